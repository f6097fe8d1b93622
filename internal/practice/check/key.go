package check

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/examples"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
)

// A key is one right answer: a row, and the values that it has.
type key struct {
	row
	kind   exercise.Kind
	values []int
	// remarkID is the message that explains an unusual way to write the row, or "".
	remarkID string
}

// A row is a table or one of its relatives, a row of shifts or a row of the DFA. It
// knows how to name and explain itself. Columns count from 0 in every convention.
type row interface {
	// label names the row in a sentence.
	label() string
	// shortLabel names the row beside its values.
	shortLabel() string
	// toJSON names the row for a program.
	toJSON() rowJSON

	// heads returns the rows to print above so many values.
	heads(count int) [][]string
	// entry names the value in a column.
	entry(column int) string

	// diagnosis says what is wrong with an answer, given its first wrong column.
	diagnosis(given, right []int, column int) string
	// scene shows that column being worked out.
	scene(given []int, column int) examples.Scene
}

func (k key) isTable() bool {
	_, isTable := k.row.(tableRow)
	return isTable
}

// isIn reports whether the key is a table in a convention.
func (k key) isIn(convention algo.Convention) bool {
	table, isTable := k.row.(tableRow)
	return isTable && table.n.Convention == convention
}

// hasSpareCell reports whether the key has a cell that is no entry of its table.
func (k key) hasSpareCell() bool {
	return k.remarkID == "check.spare_first" || k.remarkID == "check.spare_last"
}

// isPMT reports whether the key is the partial match table, counted from 0 or from 1.
func (k key) isPMT() bool { return k.isIn(algo.PMT) || k.isIn(algo.CLRS) }

// keysWithAndWithoutLast returns two keys for a row of m+1 values. Most books leave
// out the last value, which is for a full match.
func keysWithAndWithoutLast(r row, kind exercise.Kind, values []int) []key {
	return []key{
		{row: r, kind: kind, values: values[:len(values)-1]},
		{row: r, kind: kind, values: values},
	}
}

func keysEqualTo(given []int, keys []key) []key {
	return filter(keys, func(k key) bool { return slices.Equal(k.values, given) })
}

// filter returns the keys that pass a test.
func filter(keys []key, passes func(key) bool) []key {
	var passed []key
	for _, k := range keys {
		if passes(k) {
			passed = append(passed, k)
		}
	}
	return passed
}

// prefer returns the keys that pass a test, or all of them if none does.
func prefer(keys []key, passes func(key) bool) []key {
	if passed := filter(keys, passes); len(passed) > 0 {
		return passed
	}
	return keys
}

// firstMistake says where an answer first goes wrong, and how that entry is worked out.
func firstMistake(n notation.Notation, r row, given, right []int, column int, working func(column int) string) string {
	wrongLength := marking.WrongLength(n, r.label(), given, right)
	if column >= min(len(given), len(right)) {
		return wrongLength // every entry that both rows have is right
	}

	wrongEntry := marking.FirstWrongEntry(n, r.entry(column), given[column], right[column])
	return n.Sentences(wrongLength, wrongEntry, working(column))
}
