package replay

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

// DFA is the timeline that builds the automaton and then runs it. Its parts are
// the columns, followed by the passes of the run.
type DFA struct {
	Run   Search
	Steps []algo.ColumnStep // Steps[0] is step 1
	build construction
}

// NewDFA returns the timeline for a trace of the DFA algorithm.
func NewDFA(trace *algo.Trace) *DFA {
	d := &DFA{
		Run:   Search{trace},
		Steps: slices.Collect(trace.Search().Pattern().ColumnSteps()),
		build: newConstruction(),
	}

	for _, step := range d.Steps {
		beginsColumn := step.Action == algo.ColumnCopy
		d.build.addStep(beginsColumn)
	}
	return d
}

// RunStart returns the step that is step 0 of the run.
func (d *DFA) RunStart() int64 { return d.build.lastStep() + 1 }

func (d *DFA) columnCount() int64 { return d.build.Part(d.build.lastStep()) }

// hasRun reports whether there is a text to run the automaton on.
func (d *DFA) hasRun() bool { return d.Run.Trace.Search().Text().Len() > 0 }

// Last implements [Timeline].
func (d *DFA) Last() (int64, bool) {
	if !d.hasRun() {
		return d.build.Last() // there is nothing to run the automaton on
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
	return d.columnCount() + d.Run.Part(step-d.RunStart())
}

// PartStart implements [Timeline].
func (d *DFA) PartStart(part int64) int64 {
	if part <= d.columnCount() {
		return d.build.PartStart(part)
	}
	if !d.hasRun() {
		return d.build.lastStep()
	}
	return d.RunStart() + d.Run.PartStart(part-d.columnCount())
}

// Matches implements [Timeline].
func (d *DFA) Matches(step int64) int64 { return d.Run.Matches(step - d.RunStart()) }

// MatchStep implements [Timeline].
func (d *DFA) MatchStep(n int64) int64 {
	if !d.hasRun() {
		return d.build.lastStep()
	}
	return d.RunStart() + d.Run.MatchStep(n)
}

// NextCandidate implements [Timeline].
func (*DFA) NextCandidate(after int64) int64 { return after + 1 }

// Decisions implements [Timeline].
func (d *DFA) Decisions(step int64) []Decision {
	if step < d.RunStart() {
		return d.buildDecisions(step)
	}

	// The run numbers its steps from its own start.
	decisions := d.Run.Decisions(step - d.RunStart())
	for k := range decisions {
		decisions[k].Reveal = step
	}
	return decisions
}

// buildDecisions asks for one entry of each copied column, and for each move of
// the restart state.
func (d *DFA) buildDecisions(step int64) []Decision {
	if step < 1 {
		return nil
	}
	now := d.Steps[step-1]
	pattern := d.Run.Trace.Search().Pattern()

	if now.Action == algo.ColumnAdvance {
		return []Decision{{
			Kind:   exercise.Restart,
			K:      now.X,
			Char:   pattern.At(now.J),
			Answer: now.To,
			Reveal: step,
		}}
	}

	// Column 0 is not copied, but filled with zeros.
	if now.Action != algo.ColumnCopy || now.J == 0 {
		return nil
	}
	char, exists := mismatchKeepingMost(pattern.Automaton(), now.J)
	if !exists {
		return nil
	}
	return []Decision{{
		Kind:   exercise.DFA,
		K:      now.J,
		Char:   char,
		Answer: pattern.Automaton().Next(now.J, char),
		Reveal: step,
	}}
}

// mismatchKeepingMost returns the character that mismatches in a state and leads
// to the highest state. It teaches the most, since most others lead to 0.
func mismatchKeepingMost(dfa *algo.Automaton, state int) (char string, exists bool) {
	matches := func(char string) bool { return dfa.Next(state, char) > state }
	mismatches := slices.DeleteFunc(dfa.Alphabet(), matches)
	if len(mismatches) == 0 {
		return "", false
	}

	byNextState := func(a, b string) int { return dfa.Next(state, a) - dfa.Next(state, b) }
	return slices.MaxFunc(mismatches, byNextState), true
}
