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

func foldCase(char string) string { return strings.Map(foldRune, char) }

// foldRune returns the same code point for every case of a letter. It prefers
// lower case, which is what Rabin-Karp then hashes.
func foldRune(r rune) rune {
	// SimpleFold goes round all the cases of a letter, such as K, k and the Kelvin sign.
	least := r
	for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
		least = min(least, other)
	}

	// ToLower may give a letter that folding keeps apart, as it gives i for İ.
	if lower := unicode.ToLower(least); strings.EqualFold(string(lower), string(least)) {
		return lower
	}
	return least
}
