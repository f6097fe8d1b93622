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
		r, err := newReading(n, request, patternIn(line), []string{others})
		if err == nil && r.lengthFits() {
			r.isTidied = true
			return r, true
		}
	}
	return reading{}, false
}

// patternIn returns the letters of a line such as `S a b c` or `pat[] = "abc";`, without its label.
func patternIn(line string) string {
	if _, value, isNamed := strings.Cut(input.Normalize(line), "="); isNamed {
		line = value
	}

	cells := strings.FieldsFunc(line, partsCells)
	if len(cells) > 1 && isLabel(cells[0], cells[1:]) {
		cells = cells[1:]
	}
	return strings.Join(cells, "")
}

func partsCells(r rune) bool {
	return unicode.IsSpace(r) || input.IsQuote(r) || strings.ContainsRune("|,;:：，{}", r)
}

// isLabel reports whether a row's first cell names it. A single letter does if it is
// one of the usual names, and not among the other cells.
func isLabel(first string, others []string) bool {
	if utf8.RuneCountInString(first) > 1 {
		return true
	}
	return strings.ContainsAny(first, "SPTspt") && !slices.Contains(others, first)
}
