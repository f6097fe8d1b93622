package replay

import (
	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/replay/profile"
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

// Decisions implements [Timeline].
func (s Search) Decisions(step int64) []Decision {
	e, search := s.Trace.At(step).Event, s.Trace.Search()
	d := Decision{Reveal: step}
	switch shifts := profile.Of(search).Shifts; {
	case e.Kind == algo.Transition: // which settles the shift too
		d.Kind, d.K, d.Char, d.Answer = exercise.DFA, e.J, search.Text().At(e.I), e.To
	case e.Kind == algo.Fallback && shifts == profile.ByBorder:
		return s.atFallback(s.At(step))
	case e.Kind == algo.Shift && shifts == profile.ByOne:
		d.Kind, d.K, d.Answer = exercise.Backup, s.Trace.At(step-1).Event.I, e.I
	case e.Kind == algo.Shift && shifts == profile.ByRules:
		d.Kind, d.Answer = exercise.Shift, e.By
	case e.Kind == algo.Shift && shifts == profile.ByRolling:
		d.Kind, d.Window = exercise.Hash, search.RollingHash().At(e.Offset()-1)
		d.Answer = int(d.Window.Next().Value)
	default:
		return nil
	}
	return []Decision{d}
}

// atFallback asks for the shift and then for j, both before the border is shown.
func (s Search) atFallback(now Snapshot) (decisions []Decision) {
	e, isNextval := now.Event, now.Options().Algorithm.TableKind() == algo.Nextval
	d := Decision{Nextval: isNextval, NeedsSentinel: isNextval, K: e.J, Fork: &Fork{Search: now.Search, Ended: now.Pass, Shift: e.J - e.To}, Reveal: now.Step}
	if s.Trace.At(now.Step+1).Event.Kind == algo.Shift {
		d.Kind, d.Answer, d.Reveal = exercise.Shift, d.Fork.Shift, now.Step+1
		decisions = append(decisions, d)
	}
	if e.J > 0 {
		d.Kind, d.Answer = exercise.Resume, e.To
		decisions = append(decisions, d)
	}
	return decisions
}

// NextCandidate implements [Timeline]. Only the DFA decides anything before the
// fallback and the shift that end a pass.
func (s Search) NextCandidate(after int64) int64 {
	if profile.Of(s.Trace.Search()).Shifts == profile.ByState {
		return after + 1
	}
	return max(after+1, s.PartStart(s.Part(after)+1)-1)
}
