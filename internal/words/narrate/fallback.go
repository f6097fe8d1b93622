package narrate

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/words/notation"
)

// fallback tells where the table sends j, after a mismatch or a whole match.
func fallback(n notation.Notation, s replay.Snapshot) string {
	pattern := s.Pattern()
	matched := s.Event.J
	border := s.Event.To

	switch {
	case s.Profile().Shifting == profile.ByState:
		return n.Say("search.restart", locale.Args{"b": strconv.Itoa(border)})
	case matched == pattern.Len():
		return fallbackAfterMatch(n, pattern, border)
	case matched == 0 && !n.Convention.HasSentinel():
		return n.Word("search.nothing_matched")
	case matched == 0:
		return n.Say("search.before_start", locale.Args{"lookup": n.Lookup(matched, border)})
	case border != pattern.Table(algo.Next)[matched]:
		return fallbackPastLongestBorder(n, pattern, matched, border)
	default:
		return withDetail(longestBorder(n, pattern, matched, border), resumption(n, s.Event))
	}
}

func fallbackAfterMatch(n notation.Notation, pattern *algo.Pattern, border int) string {
	m := pattern.Len()
	lookup := n.Lookup(m, border)

	if border > 0 {
		return n.Say("search.overlap", locale.Args{"border": n.AsBorder().Prefix(pattern, border), "lookup": lookup})
	}
	return n.Say("search.no_overlap", locale.Args{"matched": n.Prefix(pattern, m), "lookup": lookup})
}

// fallbackPastLongestBorder tells why nextval goes further than next would.
func fallbackPastLongestBorder(n notation.Notation, pattern *algo.Pattern, matched, border int) string {
	args := locale.Args{
		"matched": n.Prefix(pattern, matched),
		"char":    n.AsCompared(false).Char(pattern.At(matched)),
		"lookup":  n.Lookup(matched, border),
	}

	if border < 0 {
		return n.Say("search.all_doomed", args)
	}
	return n.Say("search.some_doomed", args)
}

func longestBorder(n notation.Notation, pattern *algo.Pattern, matched, border int) string {
	if border == 0 {
		return n.Say("search.no_border", locale.Args{"matched": n.Prefix(pattern, matched)})
	}
	return n.Say("search.border", locale.Args{
		"border": n.AsBorder().Prefix(pattern, border),
		"b":      strconv.Itoa(border),
	})
}

// resumption tells where i and j stand after a fallback.
func resumption(n notation.Notation, e algo.Event) string {
	args := locale.Args{
		"lookup": n.Lookup(e.J, e.To),
		"i":      n.Position(e.I),
	}

	if n.LooksBack() {
		args["last"] = n.Position(e.J - 1)
		return n.Say("search.resume_before", args)
	}
	return n.Say("search.resume", args)
}
