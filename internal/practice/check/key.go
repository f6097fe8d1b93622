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

// A key is a right row. The zero value is none.
type key struct {
	row
	kind   exercise.Kind
	values []int
}

// A row is what differs between the kinds of key. at is the first wrong entry.
type row interface {
	label() string // in a sentence
	name() string  // beside the values
	heads(entries int) [][]string
	entry(at int) string
	diagnosis(given, right []int, at int) string
	scene(given []int, at int) examples.Scene
	identity() identity
}

// An identity names a row in JSON.
type identity struct {
	Convention string `json:"convention,omitempty"`
	Kind       string `json:"kind"`
	Table      string `json:"table,omitempty"`
	Char       string `json:"char,omitempty"`
}

func (k key) isPMT() bool {
	table, isTable := k.row.(tableRow)
	return isTable && (table.n.Convention == algo.PMT || table.n.Convention == algo.CLRS)
}

// withOrWithoutLast adds the row that books print, which has no entry for a full match.
func withOrWithoutLast(r row, kind exercise.Kind, values []int) []key {
	return []key{{r, kind, values[:len(values)-1]}, {r, kind, values}}
}

// firstMistake says where a row goes wrong, and how that entry is worked out.
func firstMistake(n notation.Notation, r row, given, right []int, at int, working func(at int) string) string {
	length := marking.WrongLength(n, r.label(), given, right)
	if at >= min(len(given), len(right)) {
		return length
	}
	facts := locale.Args{"entry": r.entry(at), "got": strconv.Itoa(given[at]), "want": strconv.Itoa(right[at])}
	return n.Sentences(length, n.Say("check.first_wrong", facts), working(at))
}
