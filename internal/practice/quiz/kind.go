package quiz

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/locale"
)

// A Kind is a kind of question.
type Kind uint8

// The kinds, in the order in which a quiz asks them.
const (
	NextTable Kind = iota
	Resume
	Shift
	NextvalTable
	Comparisons
	MaxShift
	DFAColumn
)

var kinds = [...]struct {
	name string
	ask  func(given) Question
}{
	NextTable:    {"next", func(g given) Question { return tableQuestion{g, algo.Next} }},
	Resume:       {"resume", func(g given) Question { return resumeQuestion{g} }},
	Shift:        {"shift", func(g given) Question { return shiftQuestion{g} }},
	NextvalTable: {"nextval", func(g given) Question { return tableQuestion{g, algo.Nextval} }},
	Comparisons:  {"comparisons", func(g given) Question { return comparisonsQuestion{g} }},
	MaxShift:     {"max-shift", func(g given) Question { return maxShiftQuestion{g} }},
	DFAColumn:    {"dfa", func(g given) Question { return columnQuestion{g, peak(g.Pattern())} }},
}

// Kinds returns every kind.
func Kinds() []Kind {
	all := make([]Kind, len(kinds))
	for k := range all {
		all[k] = Kind(k)
	}
	return all
}

func (k Kind) String() string { return kinds[k].name }

// Label says what the kind asks for.
func (k Kind) Label(p *locale.Printer) string { return p.Word("kind." + k.String()) }

// worksheetKinds must not change: a teacher may need the key to an old sheet.
var worksheetKinds = []Kind{NextTable, Resume, Shift, NextvalTable, Comparisons, DFAColumn}

// kindsFor returns those that suit a convention. Where it can't write nextval,
// that would bring in a second one, and the books that count from 1 have no DFA.
func kindsFor(c algo.Convention) []Kind {
	return slices.DeleteFunc(Kinds(), func(k Kind) bool {
		return (k == NextvalTable || k == MaxShift) && !c.HasSentinel() || k == DFAColumn && c == algo.OneBased
	})
}
