package replay

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

// DFA builds the automaton and then runs it.
type DFA struct {
	Run   Search
	Steps []algo.ColumnStep // from step 1
	build construction
}

// NewDFA returns the timeline for a trace of the DFA algorithm.
func NewDFA(trace *algo.Trace) *DFA {
	d := &DFA{Run: Search{trace}, Steps: slices.Collect(trace.Search().Pattern().ColumnSteps())}
	d.build.addStart()
	for _, step := range d.Steps {
		d.build.add(step.Action == algo.ColumnCopy)
	}
	return d
}

// RunStart returns the step that is step 0 of the run.
func (d *DFA) RunStart() int64 { return int64(len(d.Steps)) + 1 }

func (d *DFA) columns() int64 { return d.build.Part(d.RunStart() - 1) }

// Last implements [Timeline].
func (d *DFA) Last() (int64, bool) {
	if d.Run.Trace.Search().Text().Len() == 0 {
		return d.RunStart() - 1, true // there is nothing to run it on
	}
	last, final := d.Run.Last()
	return d.RunStart() + last, final
}

// Index implements [Timeline].
func (d *DFA) Index(steps int64) bool { return d.Run.Index(steps) }

// Part implements [Timeline].
func (d *DFA) Part(step int64) int64 {
	if step < d.RunStart() {
		return d.build.Part(step)
	}
	return d.columns() + d.Run.Part(step-d.RunStart())
}

// PartStart implements [Timeline].
func (d *DFA) PartStart(part int64) int64 {
	if part <= d.columns() {
		return d.build.PartStart(part)
	}
	return d.RunStart() + d.Run.PartStart(part-d.columns())
}

// Matches implements [Timeline].
func (d *DFA) Matches(step int64) int64 { return d.Run.Matches(step - d.RunStart()) }

// MatchStep implements [Timeline].
func (d *DFA) MatchStep(n int64) int64 { return d.RunStart() + d.Run.MatchStep(n) }

// Decisions implements [Timeline].
func (d *DFA) Decisions(step int64) []Decision {
	if step >= d.RunStart() {
		decisions := d.Run.Decisions(step - d.RunStart())
		for k := range decisions {
			decisions[k].Reveal = step
		}
		return decisions
	}
	s, pattern := d.Steps[max(step-1, 0)], d.Run.Trace.Search().Pattern()
	switch {
	case s.Action == algo.ColumnAdvance:
		return []Decision{{Kind: exercise.Restart, K: s.X, Char: pattern.At(s.J), Answer: s.To, Reveal: step}}
	case s.Action == algo.ColumnCopy && s.J > 0:
		if char, exists := tellingMismatch(pattern, s.J); exists {
			return []Decision{{Kind: exercise.DFA, K: s.J, Char: char, Answer: pattern.Automaton().Next(s.J, char), Reveal: step}}
		}
	}
	return nil
}

// tellingMismatch returns the wrong character that leaves a state with most matched.
func tellingMismatch(pattern *algo.Pattern, state int) (char string, exists bool) {
	dfa := pattern.Automaton()
	wrong := slices.DeleteFunc(dfa.Alphabet(), func(char string) bool { return dfa.Next(state, char) > state })
	if len(wrong) == 0 {
		return "", false
	}
	return slices.MaxFunc(wrong, func(a, b string) int { return dfa.Next(state, a) - dfa.Next(state, b) }), true
}

// NextCandidate implements [Timeline].
func (*DFA) NextCandidate(after int64) int64 { return after + 1 }
