package panels

import (
	"kmpviz/algo"
	"kmpviz/internal/replay"
)

// An Automaton is a pattern's DFA as far as it is built, with the edge in use.
// Its table has a column for each state.
type Automaton struct {
	Pattern *algo.Pattern
	Built   int   // how many columns are finished
	Copied  bool  // whether the next column is there too, as a copy of its restart state's
	State   int   // the current state, or the one being built
	Restart int   // the restart state while the DFA is being built, and -1 while it runs
	Taken   *Edge // the edge in use, or nil
}

// An Edge is a transition. One with no Char is the restart after a match.
type Edge struct {
	Char     string
	From, To int
}

// Running returns the whole automaton at a step of its run. A step that doesn't
// change the state, such as a shift, keeps the edge that led to that state.
func Running(s replay.Snapshot) Automaton {
	a := Automaton{Pattern: s.Pattern(), Built: s.Pattern().Len() + 1, Restart: -1}

	event := s.Event
	for step := s.Step - 1; keepsState(event.Kind); step-- {
		event = s.Trace.At(step).Event
	}
	if event.Kind == algo.Start {
		return a
	}

	a.State = event.To
	a.Taken = &Edge{From: event.J, To: event.To}
	if event.Kind == algo.Transition {
		a.Taken.Char = s.Pattern().Canonical(s.Text().At(event.I))
	}
	return a
}

func keepsState(kind algo.Kind) bool {
	return kind == algo.Shift || kind == algo.Match || kind == algo.Done
}

// BackEdges returns the edges that lead from a state to itself or to an earlier
// one, as far as they are built. Edges to state 0 are left out.
func (a Automaton) BackEdges(state int) []Edge {
	column, isShown := a.columnOf(state)
	if !isShown || a.Built == 0 {
		return nil
	}

	var edges []Edge
	for char, to := range a.Pattern.Automaton().Edges(column) {
		if to <= state {
			edges = append(edges, Edge{Char: char, From: state, To: to})
		}
	}
	return edges
}

// next returns a cell of the table, as far as that is built.
func (a Automaton) next(state int, char string) int {
	if a.Built == 0 {
		return 0
	}

	column, _ := a.columnOf(state)
	return a.Pattern.Automaton().Next(column, char)
}

// columnOf returns the column of the finished DFA that holds a state's present
// values. That is its own once it is built, and its restart state's while it is
// only a copy. Later states have no column to show yet.
func (a Automaton) columnOf(state int) (column int, isShown bool) {
	if state < a.Built {
		return state, true
	}
	return a.Pattern.Automaton().Restart(state), state == a.Built && a.Copied
}
