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

type shiftRow struct {
	n       notation.Notation
	pattern *algo.Pattern
	table   algo.TableKind
}

func shiftKeys(n notation.Notation, pattern *algo.Pattern, tables ...algo.TableKind) (keys []key) {
	for _, table := range tables {
		afterMatch := pattern.Len() - pattern.Table(table)[pattern.Len()]
		keys = append(keys, withOrWithoutLast(shiftRow{n, pattern, table}, exercise.Shift, append(notation.Shifts(pattern, table), afterMatch))...)
	}
	return keys
}

func (s shiftRow) label() string                { return s.n.ShiftsName(s.table) }
func (s shiftRow) name() string                 { return s.label() }
func (s shiftRow) heads(entries int) [][]string { return s.n.Heads(s.pattern.Text, entries) }
func (s shiftRow) identity() identity {
	return identity{Kind: exercise.Shift.String(), Table: s.table.String()}
}

func (s shiftRow) entry(at int) string {
	return s.n.Say("check.shift_at", locale.Args{"j": s.n.Position(at)})
}

func (s shiftRow) diagnosis(given, right []int, at int) string {
	return firstMistake(s.n, s, given, right, at, s.working)
}

func (s shiftRow) working(at int) string {
	resume := s.pattern.Table(s.table)[at]
	facts := locale.Args{"k": strconv.Itoa(at), "b": strconv.Itoa(resume), "by": strconv.Itoa(at - resume), "kind": s.table.String()}
	if resume < 0 {
		return s.n.Say("check.shift_past", facts)
	}
	return s.n.Say("check.shift_by_border", facts)
}

func (s shiftRow) scene(_ []int, at int) examples.Scene {
	scene := marking.MismatchAt(s.pattern, s.table, min(at, s.pattern.Len()-1))
	scene.Convention = &s.n.Convention
	return scene
}
