package answer

import (
	"strconv"
	"strings"
	"unicode"

	"kmpviz/internal/locale"
)

// A Row is a run of numbers, and the words that name it.
type Row struct {
	Label  Label
	fields []string // as they were separated; one may be several entries run together
}

// patternHeading matches the label of a table's line that spells out the pattern.
var patternHeading = lazyRegexp(`(?i)^[^\pL]*` +
	`(?:[PST]|pat(?:tern)?|string|char(?:acter)?s?|模式字?串(?: ?[PT])?|字符串?|字元)` +
	`(?:\[\w?\])?[^\pL]*$`)

// Read finds the one row in an answer. The row may be pasted with the heads of its
// table, or may give each entry by name: next[1] = 0, next[2] = 1.
func Read(typed string) (Row, error) {
	text, remarks := cutRemarks(normalize(typed))
	rows, err := splitRows(text)
	if err != nil {
		return Row{}, err
	}

	rows = restoreLabelNumbers(rows)
	rows = dropHeads(rows)
	row, err := joinRows(rows)

	// A remark may say what the label doesn't, as in "0 1 1 # nextval".
	row.Label = lastLine(row.Label)
	if !row.Label.namesKind() {
		row.Label += Label(" " + remarks)
	}
	return row, err
}

// hasEqualsOrColon reports whether the label is parted from the numbers by = or a colon.
func (r Row) hasEqualsOrColon() bool { return strings.ContainsAny(string(r.Label), "=:") }

func (r Row) hasOneField() bool { return len(r.fields) == 1 }

func (r Row) startsLine() bool { return strings.Contains(string(r.Label), "\n") }

// isOneNumber reports whether the row is too short to be entries run together.
func (r Row) isOneNumber() bool {
	const longestNumber = len("-1")
	return r.hasOneField() && len(r.fields[0]) <= longestNumber
}

// restoreLabelNumbers puts lone numbers back into the label of the last row.
// For example, "Table 1: 0 0 1" is split into two rows, but is meant as one.
func restoreLabelNumbers(rows []Row) []Row {
	last := rows[len(rows)-1]
	if !last.hasEqualsOrColon() || last.isOneNumber() {
		return rows
	}

	earlier := rows[:len(rows)-1]
	for len(earlier) > 0 {
		previous := earlier[len(earlier)-1]
		if !previous.hasOneField() || previous.hasEqualsOrColon() {
			break
		}
		last.Label = previous.Label + Label(previous.fields[0]) + last.Label
		earlier = earlier[:len(earlier)-1]
	}
	return append(earlier, last)
}

// dropHeads leaves out the lines of positions and of the pattern above a row.
func dropHeads(rows []Row) []Row {
	for len(rows) > 1 && rows[0].isHead() && rows[1].startsLine() {
		rows = rows[1:]
	}
	return rows
}

func (r Row) isHead() bool {
	if r.hasOneField() {
		return false
	}
	return r.isRuler() || patternHeading().MatchString(string(lastLine(r.Label)))
}

// isRuler reports whether the row only numbers positions, from 0 or from 1.
func (r Row) isRuler() bool {
	base := 0
	if r.fields[0] == "1" {
		base = 1
	}

	for k, field := range r.fields {
		if field != strconv.Itoa(base+k) {
			return false
		}
	}

	// The table of aaaa is 0 1 2 3 too.
	return !r.Label.namesKind()
}

// joinRows joins entries that are named one by one, as in "i = 5, j = 2". In any
// other case there must be only one row. With an error, it still returns the first
// row, whose label may show that the answer is to be read by [ReadTransitions].
func joinRows(rows []Row) (Row, error) {
	joined := rows[0]
	for _, row := range rows[1:] {
		isNamed := row.hasEqualsOrColon() || row.Label.namesVariable()

		switch {
		case isNamed && row.hasOneField() && rows[0].hasOneField():
			joined.fields = append(joined.fields, row.fields...)
		case isNamed || row.startsLine():
			return joined, locale.Fail("answer.several_rows", nil)
		default:
			// What was taken for a label is a word among the entries: 0 one 1 2.
			return joined, notNumberError(strings.TrimFunc(string(row.Label), isSeparator))
		}
	}
	return joined, nil
}

// lastLine returns a label from the start of its last line that has a word on it.
func lastLine(label Label) Label {
	lastLetter := max(strings.LastIndexFunc(string(label), unicode.IsLetter), 0)
	lineStart := strings.LastIndex(string(label[:lastLetter]), "\n") + 1
	return label[lineStart:]
}
