package marking

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// EntryWorking shows the border that decides f[k].
func EntryWorking(n notation.Notation, pattern *algo.Pattern, k int) string {
	next := n.With(n.Convention, algo.Next)
	border := pattern.Table(algo.Next)[k]
	facts := locale.Args{"prefix": n.Prefix(pattern, k), "is": next.EntryIs(k, border), "entry": n.Entry(k), "value": n.Value(pattern.Table(n.Kind)[k])}
	id := "working.no_border"
	if k == 0 {
		return n.Say("working.given", facts)
	} else if border > 0 {
		id, facts["border"] = "working.border", n.Prefix(pattern, border)
	}
	if n.Kind == algo.Next || k == pattern.Len() {
		return n.Say(id, facts)
	}
	facts["pi"], facts["pj"], facts["source"] = n.P(pattern, k), n.P(pattern, border), n.Entry(border)
	if pattern.Canonical(pattern.At(k)) == pattern.Canonical(pattern.At(border)) {
		return n.Sentences(n.Say(id, facts), n.Say("working.inherit", facts))
	}
	return n.Sentences(n.Say(id, facts), n.Say("working.keep", facts))
}
