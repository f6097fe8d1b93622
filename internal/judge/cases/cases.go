// Package cases chooses the strings that a program is tried on, and writes
// them as its input. They have only lower-case letters.
package cases

import (
	"slices"
	"strings"
)

// A Case is a text, and a pattern that is neither empty nor longer.
type Case struct{ Text, Pattern string }

// Size returns n + m.
func (c Case) Size() int { return len(c.Text) + len(c.Pattern) }

// Limits are the most characters that a text and a pattern may have.
type Limits struct{ N, M int }

// The range of a limit. Many online judges search for no pattern longer than
// UsualM, and the arrays of programs written for them hold no more.
const (
	LeastLimit = 20
	MostLimit  = 1_000_000
	UsualM     = 100_000
)

// Allow reports whether a case is within the limits.
func (l Limits) Allow(c Case) bool { return len(c.Text) <= l.N && len(c.Pattern) <= l.M }

// parse reads cases written as text/pattern.
func parse(list string) (cases []Case) {
	for field := range strings.FieldsSeq(list) {
		text, pattern, _ := strings.Cut(field, "/")
		cases = append(cases, Case{text, pattern})
	}
	return cases
}

// Plain returns cases on which no classic bug shows, and no two formats of
// output agree throughout: no match overlaps another or is near the text's
// end, and no partial match is given up.
func Plain() []Case {
	return parse(`
		xxabcxxabcxxx/abc     xyzabcabxyxyx/abcab  xyzzyx/abc            xabxxabxxxabxx/ab
		xxxxababxxxx/abab     xyxyxyxyx/abca       xyabcdxabcdyyyy/abcd  xxxxxabaxxx/aba
		yyycdexcdexcdeyyy/cde xxxxxxabcabcxxxxxx/abcabc`)
}

// Chosen returns cases aimed at what goes wrong in KMP, the shortest first.
func Chosen() []Case {
	chosen := slices.Concat(
		// m = 1, and m = n
		parse("a/a b/a ab/a ba/a aaa/a babab/b ab/ab ab/ba aa/aa aba/aba abb/aba aaab/aaab abab/abab"),
		// a match at either end, and one cut short by the end
		parse("abc/ab cab/ab abab/ab cca/ab ccab/abc bcc/abc zaz/z azzy/zy"),
		// overlapping matches, and runs
		parse("aaa/aa aaaaa/aaa ababa/aba aabaabaa/aabaa aabaaabaa/aabaa abaababaaba/abaaba aaaabaaaa/aaa"),
		// a match that begins within a failed one
		parse("aab/ab aaab/aab ababac/abac abaabc/aabc abaabab/abab aabaaab/aabaab abcabcabd/abcabd ababaababc/ababc"),
		// near misses, which a wrong j turns into matches
		parse("acb/ab abb/aab aabab/aab aacab/aab abba/aba abbc/abc aababz/aabz ababbabbz/ababbz abcabbcabc/abcabc aaabaab/aaab aaabab/aaab abacbab/abab abcbcd/abcd aabaacbaab/aabaab"),
		// a second fallback in the table, on which the first match depends
		parse("abacbaca/abaca aabaacabaacb/aabaacb ababaababaaa/ababaaa"),
	)
	// borders within borders: the table reaches each of these last entries by falling back
	for _, stem := range []string{"aabaaa", "abacabab", "ababacababab", "aaaaaabaaaaaaa", "abacabadabacabab", fibonacci(12), fibonacci(20)} {
		chosen = append(chosen, resumed(stem, stem+"z", border(stem)))
	}
	for _, pattern := range []string{"aabaaab", "abacabab", "ababaa", "abcabdabcabc", fibonacci(13)} {
		stem := pattern[:len(pattern)-1]
		chosen = append(chosen, resumed(stem, pattern, 0), resumed(stem, pattern, len(stem)/2), Case{pattern + pattern[1:] + pattern[2:] + "c", pattern})
	}
	chosen = append(chosen, Case{fibonacci(34), fibonacci(8)}, Case{fibonacci(89), fibonacci(19)}, Case{fibonacci(55)[1:], fibonacci(32) + "b"},
		Case{"x" + alphabet + alphabet[:25] + alphabet, alphabet})
	slices.SortStableFunc(chosen, func(a, b Case) int { return a.Size() - b.Size() })
	return chosen
}

const alphabet = "abcdefghijklmnopqrstuvwxyz"

// resumed matches a stem of the pattern, and then goes on as if only so many
// characters had. That is a match if they are a border, and else a near miss.
func resumed(stem, pattern string, kept int) Case { return Case{stem + pattern[kept:], pattern} }

// border returns the length of the longest.
func border(s string) int {
	length := len(s) - 1
	for !strings.HasSuffix(s, s[:length]) {
		length--
	}
	return length
}

// fibonacci returns the start of abaababaabaab…, which has the most fallbacks for its length.
func fibonacci(length int) string {
	shorter, longer := "a", "ab"
	for len(longer) < length {
		shorter, longer = longer, longer+shorter
	}
	return longer[:length]
}
