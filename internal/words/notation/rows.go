package notation

import (
	"fmt"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/locale"
)

// Numbers writes values with spaces between them.
func Numbers(values []int) string { return strings.Trim(fmt.Sprint(values), "[]") }

// Row returns a row of a printed table: a label and then values.
func Row(label string, values []int) []string {
	row := []string{label}
	for _, value := range values {
		row = append(row, strconv.Itoa(value))
	}
	return row
}

// PositionRow returns a row that numbers the first count positions.
func (n Notation) PositionRow(label string, count int) []string {
	row := []string{label}
	for position := range count {
		row = append(row, n.Position(position))
	}
	return row
}

// CharRow returns a row of a text's characters.
func (n Notation) CharRow(label string, text *algo.Text) []string {
	row := []string{label}
	for i := range text.Len() {
		row = append(row, n.Glyphs.Char(text.At(i)))
	}
	return row
}

// HeaderRows returns the two rows that go above a table with the given number of
// entries: the positions, and the pattern's characters.
func (n Notation) HeaderRows(pattern *algo.Text, entries int) [][]string {
	return [][]string{
		n.PositionRow("j", max(entries, pattern.Len())),
		n.CharRow(n.Word("row.pattern"), pattern),
	}
}

// Shifts returns how far a mismatch at each j slides the pattern, which is the
// same in every convention. By nextval, aabaab has 1 2 1 4 5 4.
func Shifts(pattern *algo.Pattern, kind algo.TableKind) []int {
	f := pattern.Table(kind)

	shifts := make([]int, pattern.Len())
	for j := range shifts {
		shifts[j] = j - f[j]
	}
	return shifts
}

// ShiftsName labels a row of [Shifts].
func (n Notation) ShiftsName(kind algo.TableKind) string {
	return n.Say("row.shifts", locale.Args{"kind": kind.String()})
}

// ShiftKey writes the character that an entry of a shift table is for. The last
// entry, written *, is for all characters that are not in the pattern.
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
