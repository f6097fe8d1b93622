package quiz

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
)

// questionKinds says how to make a question of each kind, in the order in which a
// quiz with a seed asks them.
var questionKinds = []struct {
	kind  exercise.Kind
	build func(problem) Question
}{
	{exercise.Next, func(p problem) Question { return tableQuestion{p, algo.Next} }},
	{exercise.Resume, func(p problem) Question { return resumeQuestion{p} }},
	{exercise.Shift, func(p problem) Question { return shiftQuestion{p} }},
	{exercise.Nextval, func(p problem) Question { return tableQuestion{p, algo.Nextval} }},
	{exercise.Comparisons, func(p problem) Question { return comparisonsQuestion{p} }},
	{exercise.MaxShift, func(p problem) Question { return maxShiftQuestion{p} }},
	{exercise.DFA, func(p problem) Question { return dfaQuestion{p, p.firstMismatch().j} }},
	{exercise.Passes, func(p problem) Question { return PassesQuestion{p} }},
	{exercise.Period, func(p problem) Question { return newPeriodQuestion(p) }},
}

// Kinds returns the kinds that a quiz or a worksheet can ask.
func Kinds() []exercise.Kind {
	var kinds []exercise.Kind
	for _, entry := range questionKinds {
		kinds = append(kinds, entry.kind)
	}
	return kinds
}

// newQuestion makes a question of one of the [Kinds].
func newQuestion(kind exercise.Kind, p problem) Question {
	return questionKinds[slices.Index(Kinds(), kind)].build(p)
}

// KindLabel says what a kind asks for.
func KindLabel(p *locale.Printer, kind exercise.Kind) string { return p.Word("kind." + kind.String()) }

// worksheetKinds are the usual kinds of a worksheet. They must not change, since a
// teacher may need the key to an old sheet.
var worksheetKinds = []exercise.Kind{
	exercise.Next,
	exercise.Resume,
	exercise.Shift,
	exercise.Nextval,
	exercise.Comparisons,
	exercise.DFA,
}

// KindsToLearn returns every kind, each after those that it builds on.
func KindsToLearn() []exercise.Kind {
	return []exercise.Kind{
		exercise.Next,
		exercise.Shift,
		exercise.Resume,
		exercise.Period,
		exercise.Passes,
		exercise.Nextval,
		exercise.Comparisons,
		exercise.MaxShift,
		exercise.DFA,
	}
}

// UsualAmong returns those of some kinds that are usual under a convention.
func UsualAmong(kinds []exercise.Kind, c algo.Convention) []exercise.Kind {
	return slices.DeleteFunc(slices.Clone(kinds), func(kind exercise.Kind) bool { return !IsUsual(kind, c) })
}

// IsUsual reports whether a kind is asked under a convention without being chosen.
func IsUsual(kind exercise.Kind, c algo.Convention) bool {
	switch kind {
	case exercise.Nextval, exercise.MaxShift:
		// Without a sentinel, writing nextval would bring in a second convention.
		return c.HasSentinel()
	case exercise.DFA:
		// Most courses leave it out.
		return false
	default:
		return true
	}
}
