package marking

import (
	"cmp"
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// EntrySlip says what is wrong with a number given for f[k], or returns "" if it can't tell.
// It speaks only of the reader's own table, and doesn't state the right entry.
func EntrySlip(n notation.Notation, pattern *algo.Pattern, k, given int) string {
	return cmp.Or(writingSlip(n, pattern, k, given), methodSlip(n, pattern, k, given))
}

// writingSlip is for the right border, written without the 1 that the convention adds or takes off.
func writingSlip(n notation.Notation, pattern *algo.Pattern, k, given int) string {
	isBareLength := n.Kind == algo.Next && k > 0 && given == pattern.Table(algo.Next)[k]
	added := n.Convention.Value(0)

	switch {
	case !isBareLength || added == 0:
		return ""
	case added < 0:
		return n.Word("slip.not_subtracted")
	case hasBorderOf(pattern, k, given-added) || grewAfterFallback(pattern, k):
		return "" // a slip in the method is likelier
	default:
		return n.Word("slip.not_added")
	}
}

// methodSlip is for a wrong border.
func methodSlip(n notation.Notation, pattern *algo.Pattern, k, given int) string {
	if k == 0 {
		return n.Say("slip.first_entry", locale.Args{"entry": n.Entry(0)})
	}

	// No character follows the whole pattern, so there nextval is the same as next.
	if n.Kind == algo.Nextval && k < pattern.Len() {
		return Diagnose(given, BorderMistakes(n, pattern, k, n.Convention.Value))
	}

	f := pattern.Table(algo.Next)
	length := given - n.Convention.Value(0)

	switch {
	case length < 0:
		return n.Say("slip.too_small", locale.Args{"least": n.Value(0)})
	case grewAfterFallback(pattern, k) && length == f[k]-1 && !hasBorderOf(pattern, k, length):
		return n.Say("slip.not_grown", locale.Args{"p": n.P(pattern, k-1)})
	case f[k-1] > 0 && length == f[k-1]+1:
		return n.Say("slip.cannot_grow", locale.Args{"pi": n.P(pattern, k-1), "pj": n.P(pattern, f[k-1])})
	default:
		return BorderSlip(n, pattern, k, length)
	}
}

// grewAfterFallback reports whether f[k] comes from a shorter border than f[k-1], which then grew.
func grewAfterFallback(pattern *algo.Pattern, k int) bool {
	f := pattern.Table(algo.Next)
	return 0 < f[k] && f[k] <= f[k-1]
}

// BorderSlip says why a length is not that of the longest border of the first k characters.
func BorderSlip(n notation.Notation, pattern *algo.Pattern, k, length int) string {
	facts := locale.Args{"prefix": n.Prefix(pattern, k)}

	switch {
	case length < 0:
		return n.Say("slip.too_small", locale.Args{"least": "0"})
	case length == 0:
		return n.Say("slip.has_border", facts)
	case length >= k:
		return n.Say("slip.whole", facts)
	case hasBorderOf(pattern, k, length):
		return n.Say("slip.shorter", locale.Args{"border": n.Prefix(pattern, length)})
	default:
		facts["start"] = n.Prefix(pattern, length)
		facts["end"] = n.Quote(pattern.Slice(k-length, k))
		return n.Say("slip.no_border", facts)
	}
}

func hasBorderOf(pattern *algo.Pattern, k, length int) bool {
	return length > 0 && slices.Contains(pattern.Borders(k), length)
}

// ShiftSlip says whether a wrong shift, where borders decide it, is too short or too long.
func ShiftSlip(n notation.Notation, given, right int) string {
	switch {
	case given < 1:
		return n.Word("slip.no_shift")
	case given < right:
		return n.Word("slip.short_shift")
	default:
		return n.Word("slip.long_shift")
	}
}
