package replay

import (
	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/replay/profile"
)

// A Search is the timeline with one step for each event of a trace.
type Search struct{ Trace *algo.Trace }

// At returns the search just after a step.
func (s Search) At(step int64) Snapshot { return newSnapshot(s.Trace, s.Trace.At(step)) }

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

// NextCandidate implements [Timeline].
func (s Search) NextCandidate(after int64) int64 {
	if profile.Of(s.Trace.Search()).Shifting == profile.ByState {
		return after + 1 // the DFA decides at every character
	}

	// The others decide only at the shift that begins a pass, or the fallback before it.
	nextShift := s.PartStart(s.Part(after) + 1)
	return max(after+1, nextShift-1)
}

// Decisions implements [Timeline].
func (s Search) Decisions(step int64) []Decision {
	event := s.Trace.At(step).Event
	shifting := profile.Of(s.Trace.Search()).Shifting

	switch {
	case event.Kind == algo.Transition:
		// The next state settles the shift too, so that isn't asked for.
		return []Decision{s.transitionDecision(event, step)}
	case event.Kind == algo.Fallback && shifting == profile.ByBorder:
		return s.fallbackDecisions(step)
	case event.Kind == algo.Shift && shifting == profile.ByOne:
		return []Decision{s.backupDecision(event, step)}
	case event.Kind == algo.Shift && shifting == profile.ByRules:
		return []Decision{{Kind: exercise.Shift, Answer: event.By, Reveal: step}}
	case event.Kind == algo.Shift && shifting == profile.ByRolling:
		return []Decision{s.hashDecision(event, step)}
	default:
		return nil
	}
}

func (s Search) transitionDecision(transition algo.Event, step int64) Decision {
	return Decision{
		Kind:   exercise.DFA,
		K:      transition.J,
		Char:   s.Trace.Search().Text().At(transition.I),
		Answer: transition.To,
		Reveal: step,
	}
}

func (s Search) backupDecision(shift algo.Event, step int64) Decision {
	return Decision{
		Kind:   exercise.Backup,
		K:      s.Trace.At(step - 1).Event.I,
		Answer: shift.I,
		Reveal: step,
	}
}

func (s Search) hashDecision(shift algo.Event, step int64) Decision {
	before := s.Trace.Search().RollingHash().At(shift.Offset() - 1)
	return Decision{
		Kind:   exercise.Hash,
		Window: before,
		Answer: int(before.Next().Value),
		Reveal: step,
	}
}

// fallbackDecisions asks for the shift and then for j. Both are asked before the
// fallback is shown, because its border would give them away.
func (s Search) fallbackDecisions(step int64) []Decision {
	now := s.At(step)
	fallback := now.Event
	isNextval := now.Options().Algorithm.TableKind() == algo.Nextval
	choice := &ShiftChoice{Search: now.Search, Ended: now.Pass, Shift: fallback.J - fallback.To}

	// If the text has run out, no shift follows.
	shiftFollows := s.Trace.At(step+1).Event.Kind == algo.Shift
	reveal := step
	if shiftFollows {
		reveal = step + 1
	}

	decision := func(kind exercise.Kind, answer int) Decision {
		return Decision{
			Kind:          kind,
			Nextval:       isNextval,
			NeedsSentinel: isNextval,
			K:             fallback.J,
			Answer:        answer,
			Choice:        choice,
			Reveal:        reveal,
		}
	}

	var decisions []Decision
	if shiftFollows {
		decisions = append(decisions, decision(exercise.Shift, choice.Shift))
	}
	if fallback.J > 0 {
		decisions = append(decisions, decision(exercise.Resume, fallback.To))
	}
	return decisions
}
