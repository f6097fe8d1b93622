package replay

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

// A Decision is a choice that an algorithm is about to make. Its Answer is, by kind:
//
//	Next, Nextval  entry K of that table, as [algo.Pattern.Table] gives it
//	Border         the length of the longest border of P[:K]
//	Shift          how far the pattern moves
//	Resume         where j resumes once K characters have matched
//	Backup         where naive search puts i, which was at K
//	Comparisons    how many the whole search makes
//	DFA            where state K goes on reading Char
//	Restart        what the restart state K becomes on reading Char
//	Hash           what the hash of the Window rolls on to
//
// Positions count from 0, whatever the reader's convention.
type Decision struct {
	Kind   exercise.Kind
	Answer int
	Reveal int64 // the step that shows the answer

	// What the question is about. The list above says what K is for each kind.
	K      int
	Char   string
	Window algo.Window
	Choice *ShiftChoice // set if borders decide the answer

	// Nextval is set if the answer comes from the nextval table.
	Nextval bool
	// NeedsSentinel is set if nextval is on screen. The question must then be put
	// in a convention that can write nextval, even if it is about next.
	NeedsSentinel bool
}

// Slides reports whether the learner can answer by sliding the pattern. In a search
// that holds for the shift but not for j, which is asked for after the slide.
func (d Decision) Slides() bool {
	return d.Choice != nil && (d.Kind == exercise.Shift || d.Choice.IsSelf)
}

// FirstDecision returns the first wanted decision among the steps that come after
// one step, up to and including another. It also returns the step at which to ask,
// which is the one before the decision's.
func FirstDecision(t Timeline, after, until int64, isWanted func(Decision) bool) (d Decision, at int64, found bool) {
	for step := t.NextCandidate(after); step <= until; step = t.NextCandidate(step) {
		decisions := t.Decisions(step)
		if k := slices.IndexFunc(decisions, isWanted); k >= 0 {
			return decisions[k], step - 1, true
		}
	}
	return Decision{}, 0, false
}
