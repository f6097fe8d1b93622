package check

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
)

// A shiftRow says how far a table shifts the pattern. Its column j is for a
// mismatch after j characters have matched.
type shiftRow struct {
	n       notation.Notation
	pattern *algo.Pattern
	table   algo.TableKind
}

// shiftKeys returns the keys for the shifts by each of some tables.
func shiftKeys(n notation.Notation, pattern *algo.Pattern, tables ...algo.TableKind) []key {
	m := pattern.Len()

	var keys []key
	for _, table := range tables {
		afterMatch := m - pattern.Table(table)[m]
		shifts := append(notation.Shifts(pattern, table), afterMatch)

		row := shiftRow{n: n, pattern: pattern, table: table}
		keys = append(keys, keysWithAndWithoutLast(row, exercise.Shift, shifts)...)
	}
	return keys
}

func (s shiftRow) label() string { return s.n.ShiftsName(s.table) }

func (s shiftRow) shortLabel() string { return s.label() }

func (s shiftRow) toJSON() rowJSON {
	return rowJSON{Kind: exercise.Shift.String(), Table: s.table.String()}
}

func (s shiftRow) heads(count int) [][]string { return s.n.HeaderRows(s.pattern.Text, count) }

func (s shiftRow) entry(j int) string {
	return s.n.Say("check.shift_at", locale.Args{"j": s.n.Position(j)})
}

func (s shiftRow) diagnosis(given, right []int, j int) string {
	return firstMistake(s.n, s, given, right, j, s.working)
}

func (s shiftRow) working(j int) string {
	resume := s.pattern.Table(s.table)[j]
	facts := locale.Args{
		"k":    strconv.Itoa(j),
		"b":    strconv.Itoa(resume),
		"by":   strconv.Itoa(j - resume),
		"kind": s.table.String(),
	}

	if resume < 0 {
		return s.n.Say("check.shift_past", facts)
	}
	return s.n.Say("check.shift_by_border", facts)
}

func (s shiftRow) scene(_ []int, j int) examples.Scene {
	// No mismatch can come after the pattern's last character, so that one is shown instead.
	j = min(j, s.pattern.Len()-1)

	scene := marking.MismatchScene(s.pattern, s.table, j)
	scene.Convention = &s.n.Convention
	return scene
}
