package replay

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

// A Decision is a choice that an algorithm is about to make. Its Answer is, by kind:
//
//	Next, Nextval  f[K]
//	Border         the length of the longest border of P[:K]
//	Shift          how far the pattern moves
//	Resume         where j resumes once K characters have matched
//	Backup         where naive search puts i, which was at K
//	Comparisons    how many the whole search makes
//	DFA            where state K goes on reading Char
//	Restart        what the restart state K becomes on reading Char
//	Hash           what the hash of the Window rolls on to
type Decision struct {
	Kind    exercise.Kind
	Nextval bool // whether it comes from that table
	// NeedsSentinel is set where nextval is on screen, and so the convention is
	// one that can write it.
	NeedsSentinel bool
	Answer, K     int
	Char          string
	Fork          *Fork // where borders decide it
	Window        algo.Window
	Reveal        int64 // the step that shows the answer
}

// Slides reports whether it can be answered by sliding the pattern. A search's
// j can't: it is asked for once the pattern has been slid.
func (d Decision) Slides() bool { return d.Fork != nil && (d.Kind == exercise.Shift || d.Fork.IsSelf) }

// FirstDecision returns the first that is wanted after one step and up to
// another, and the step at which to ask for it.
func FirstDecision(t Timeline, after, until int64, isWanted func(Decision) bool) (d Decision, at int64, found bool) {
	for step := t.NextCandidate(after); step <= until; step = t.NextCandidate(step) {
		decisions := t.Decisions(step)
		if k := slices.IndexFunc(decisions, isWanted); k >= 0 {
			return decisions[k], step - 1, true
		}
	}
	return Decision{}, 0, false
}
