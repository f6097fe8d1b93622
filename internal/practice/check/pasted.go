package check

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kmpviz/internal/input"
	"kmpviz/internal/words/notation"
)

// readingOfPaste finds the pattern among the rows of a table that was pasted whole, so
// that its first line came as the pattern and the rest as the answer. It reports false
// unless some line spells a pattern that the table's length fits.
func readingOfPaste(n notation.Notation, request Request) (reading, bool) {
	lines := strings.Split(strings.Join(request.Words, "\n"), "\n")

	for k, line := range lines {
		if strings.ContainsFunc(line, unicode.IsDigit) {
			continue
		}

		others := strings.Join(slices.Concat(lines[:k], lines[k+1:]), "\n")
		for _, pattern := range patternsIn(line) {
			r, err := newReading(n, request, pattern, []string{others})
			if err == nil && r.lengthFits() {
				r.isTidied = true
				return r, true
			}
		}
	}
	return reading{}, false
}

// patternsIn returns what a line such as `S a b c` or `pat[] = "abc";` may spell, the likelier first.
func patternsIn(line string) []string {
	if _, value, isNamed := strings.Cut(input.Normalize(line), "="); isNamed {
		line = value
	}

	cells := strings.FieldsFunc(line, partsCells)
	if len(cells) < 2 {
		return cells
	}

	first := cells[0]
	rest := strings.Join(cells[1:], "")
	isUsualName := strings.ContainsAny(first, "SPT")

	switch {
	case utf8.RuneCountInString(first) > 1, isUsualName && rest == strings.ToLower(rest):
		return []string{rest}
	case isUsualName: // it may be a letter of the pattern, as in T A C G
		return []string{first + rest, rest}
	default:
		return []string{first + rest}
	}
}

func partsCells(r rune) bool {
	return unicode.IsSpace(r) || input.IsQuote(r) || strings.ContainsRune("|,;:：，{}", r)
}
