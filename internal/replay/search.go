package replay

import (
	"kmpviz/algo"
	"kmpviz/internal/profile"
)

// A Search has one step for each event of a trace.
type Search struct{ Trace *algo.Trace }

// At returns the search just after a step.
func (s Search) At(step int64) Snapshot { return snapshot(s.Trace, s.Trace.At(step)) }

// Last implements [Timeline].
func (s Search) Last() (int64, bool) {
	reached := s.Trace.Indexed()
	return reached.Step, reached.Event.Kind == algo.Done
}

// Index implements [Timeline].
func (s Search) Index(steps int64) bool { return s.Trace.Index(steps) }

// Part implements [Timeline].
func (s Search) Part(step int64) int64 { return s.Trace.At(step).Counts.Shifts + 1 }

// PartStart implements [Timeline].
func (s Search) PartStart(part int64) int64 { return s.Trace.AtPass(part).Step }

// Matches implements [Timeline].
func (s Search) Matches(step int64) int64 { return s.Trace.At(step).Counts.Matches }

// MatchStep implements [Timeline].
func (s Search) MatchStep(n int64) int64 { return s.Trace.AtMatch(n).Step }

// Decision implements [Timeline].
func (s Search) Decision(step int64) (Decision, bool) {
	e, search := s.Trace.At(step).Event, s.Trace.Search()
	shifts := profile.Of(search).Shifts
	d := Decision{Reveal: step, Nextval: search.Options().Algorithm.TableKind() == algo.Nextval, I: e.I}
	d.NeedsSentinel = d.Nextval
	switch {
	case e.Kind == algo.Transition:
		d.Kind, d.K, d.Answer = NextState, e.J, e.To
	case shifts == profile.ByState: // the state, already asked for, settles the shift
		return d, false
	case e.Kind == algo.Fallback && e.J > 0:
		d.Kind, d.K, d.Answer = ResumeJ, e.J, e.To
	case e.Kind != algo.Shift:
		return d, false
	case shifts == profile.ByOne:
		d.Kind, d.K, d.Answer = ResumeI, s.Trace.At(step-1).Event.I, e.I
	case shifts == profile.ByRules:
		d.Kind, d.K, d.Answer = ShiftBy, -1, e.By
	default:
		d.Kind, d.K, d.Answer = ShiftBy, s.Trace.At(step-1).Event.To, e.By
	}
	return d, true
}

// NextCandidate implements [Timeline]. Only the DFA decides anything before the
// fallback and the shift that end a pass.
func (s Search) NextCandidate(after int64) int64 {
	if profile.Of(s.Trace.Search()).Shifts == profile.ByState {
		return after + 1
	}
	return max(after+1, s.PartStart(s.Part(after)+1)-1)
}
