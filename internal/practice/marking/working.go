package marking

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// EntryWorking shows how f[k] is worked out, in the notation's kind of table.
func EntryWorking(n notation.Notation, pattern *algo.Pattern, k int) string {
	if k == 0 {
		given := pattern.Table(n.Kind)[0]
		return n.Say("working.given", locale.Args{"entry": n.Entry(0), "value": n.Value(given)})
	}

	// No character follows the whole pattern, so there nextval is the same as next.
	if n.Kind == algo.Next || k == pattern.Len() {
		return nextWorking(n, pattern, k)
	}
	return n.Sentences(nextWorking(n, pattern, k), nextvalWorking(n, pattern, k))
}

// nextWorking shows the border that decides next's f[k].
func nextWorking(n notation.Notation, pattern *algo.Pattern, k int) string {
	next := n.With(n.Convention, algo.Next)
	border := pattern.Table(algo.Next)[k]
	facts := locale.Args{"prefix": n.Prefix(pattern, k), "is": next.EntryIs(k, border)}

	if border == 0 {
		return n.Say("working.no_border", facts)
	}
	facts["border"] = n.Prefix(pattern, border)
	return n.Say("working.border", facts)
}

// nextvalWorking shows the comparison that derives nextval's f[k] from next's.
func nextvalWorking(n notation.Notation, pattern *algo.Pattern, k int) string {
	border := pattern.Table(algo.Next)[k]
	facts := locale.Args{
		"pi":     n.P(pattern, k),
		"pj":     n.P(pattern, border),
		"entry":  n.Entry(k),
		"source": n.Entry(border),
		"value":  n.Value(pattern.Table(algo.Nextval)[k]),
	}

	if pattern.Canonical(pattern.At(k)) == pattern.Canonical(pattern.At(border)) {
		return n.Say("working.inherit", facts)
	}
	return n.Say("working.keep", facts)
}
