package quiz

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
)

// A recipe makes the questions of one kind.
type recipe struct {
	kind exercise.Kind
	ask  func(given) Question
}

// recipes are in the order in which a quiz asks them.
var recipes = []recipe{
	{exercise.Next, func(g given) Question { return tableQuestion{g, algo.Next} }},
	{exercise.Resume, func(g given) Question { return resumeQuestion{g} }},
	{exercise.Shift, func(g given) Question { return shiftQuestion{g} }},
	{exercise.Nextval, func(g given) Question { return tableQuestion{g, algo.Nextval} }},
	{exercise.Comparisons, func(g given) Question { return comparisonsQuestion{g} }},
	{exercise.MaxShift, func(g given) Question { return maxShiftQuestion{g} }},
	{exercise.DFA, func(g given) Question { return columnQuestion{g, peak(g.Pattern())} }},
}

// Kinds returns the kinds that a quiz or a worksheet can ask.
func Kinds() []exercise.Kind {
	var kinds []exercise.Kind
	for _, r := range recipes {
		kinds = append(kinds, r.kind)
	}
	return kinds
}

// ask makes a question of one of those kinds.
func ask(kind exercise.Kind, g given) Question {
	return recipes[slices.Index(Kinds(), kind)].ask(g)
}

// Label says what a kind asks for.
func Label(p *locale.Printer, kind exercise.Kind) string { return p.Word("kind." + kind.String()) }

// worksheetKinds must not change: a teacher may need the key to an old sheet.
var worksheetKinds = []exercise.Kind{
	exercise.Next,
	exercise.Resume,
	exercise.Shift,
	exercise.Nextval,
	exercise.Comparisons,
	exercise.DFA,
}

// kindsFor returns the kinds that suit a convention.
func kindsFor(c algo.Convention) []exercise.Kind {
	return slices.DeleteFunc(Kinds(), func(kind exercise.Kind) bool {
		switch kind {
		case exercise.Nextval, exercise.MaxShift:
			// Writing nextval would bring in a second convention.
			return !c.HasSentinel()
		case exercise.DFA:
			// The books that count from 1 don't teach it.
			return c == algo.OneBased
		default:
			return false
		}
	})
}
