package notation

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
)

// Row returns a row of a printed table: a label and then values.
func Row(label string, values []int) []string {
	row := []string{label}
	for _, value := range values {
		row = append(row, strconv.Itoa(value))
	}
	return row
}

// Ruler returns a row that numbers so many positions.
func (n Notation) Ruler(label string, count int) []string {
	row := []string{label}
	for position := range count {
		row = append(row, n.Position(position))
	}
	return row
}

// Chars returns a row of a text's characters.
func (n Notation) Chars(label string, text *algo.Text) []string {
	row := []string{label}
	for i := range text.Len() {
		row = append(row, n.Glyphs.Char(text.At(i)))
	}
	return row
}

// Heads returns the rows that go above a table of so many entries.
func (n Notation) Heads(pattern *algo.Text, entries int) [][]string {
	return [][]string{n.Ruler("j", max(entries, pattern.Len())), n.Chars(n.Word("row.pattern"), pattern)}
}

// Shifts returns how far a mismatch at each j slides the pattern, which is the
// same in every convention. By nextval, aabaab has 1 2 1 4 5 4.
func Shifts(p *algo.Pattern, kind algo.TableKind) (shifts []int) {
	for j, resume := range p.Table(kind)[:p.Len()] {
		shifts = append(shifts, j-resume)
	}
	return shifts
}

// ShiftsName labels a row of [Shifts].
func (n Notation) ShiftsName(kind algo.TableKind) string {
	return n.Say("row.shifts", locale.Args{"kind": kind.String()})
}

// ShiftKey writes what an entry of a table by character is for. The last is
// for all characters that are not in the pattern.
func (n Notation) ShiftKey(table algo.ShiftTable, entry int) string {
	if entry == len(table.Chars) {
		return "*"
	}
	return n.Glyphs.Char(table.Chars[entry])
}

// ShiftValue writes an entry of a shift table.
func (n Notation) ShiftValue(table algo.ShiftTable, entry int) string {
	if table.HoldsPositions {
		return n.Position(table.Values[entry])
	}
	return strconv.Itoa(table.Values[entry])
}
