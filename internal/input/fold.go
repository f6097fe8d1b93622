package input

import (
	"strings"
	"unicode"

	"kmpviz/algo"
)

// IgnoringCase returns a pattern that compares by Unicode simple case folding,
// which keeps one character for one, so positions don't move.
func IgnoringCase(p *algo.Pattern) *algo.Pattern { return p.Folded(foldCase) }

// IgnoresCase reports whether a pattern came from [IgnoringCase].
func IgnoresCase(p *algo.Pattern) bool { return p.Canonical("a") == p.Canonical("A") }

// foldCase prefers lower case, whose code points Rabin-Karp then hashes.
func foldCase(char string) string {
	return strings.Map(func(r rune) rune {
		least := r
		for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
			least = min(least, other)
		}
		if lower := unicode.ToLower(least); strings.EqualFold(string(lower), string(least)) {
			return lower
		}
		return least
	}, char)
}
