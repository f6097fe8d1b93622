package panels

import (
	"kmpviz/algo"
	"kmpviz/internal/replay"
)

// An Automaton is a pattern's DFA as far as it is built, with the cell in use.
type Automaton struct {
	Pattern *algo.Pattern
	Built   int  // the columns that are whole
	Copied  bool // whether the next is there too, as a copy of its restart state's
	State   int
	X       int   // the restart state, while it is being built; otherwise -1
	Taken   *Edge // the one in use, if any
}

// An Edge is a transition. One with no Char is the restart after a match.
type Edge struct {
	Char     string
	From, To int
}

// source returns the state whose finished column a state's now equals.
func (a Automaton) source(state int) (column int, exists bool) {
	if state < a.Built {
		return state, true
	}
	return a.Pattern.Automaton().Restart(state), state == a.Built && a.Copied
}

// next returns a cell of the table as it stands.
func (a Automaton) next(state int, char string) int {
	if a.Built == 0 {
		return 0
	}
	column, _ := a.source(state)
	return a.Pattern.Automaton().Next(column, char)
}

// Running returns the whole automaton at a step of its run. A step that moves
// no state keeps the edge that led to it.
func Running(s replay.Snapshot) Automaton {
	a := Automaton{Pattern: s.Pattern(), Built: s.Pattern().Len() + 1, X: -1}
	e := s.Event
	for step := s.Step - 1; e.Kind == algo.Shift || e.Kind == algo.Match || e.Kind == algo.Done; step-- {
		e = s.Trace.At(step).Event
	}
	if e.Kind != algo.Start {
		a.State, a.Taken = e.To, &Edge{From: e.J, To: e.To}
	}
	if e.Kind == algo.Transition {
		a.Taken.Char = s.Pattern().Canonical(s.Text().At(e.I))
	}
	return a
}

// BackEdges returns those of a state as it stands, but for any that lead to 0.
func (a Automaton) BackEdges(state int) (edges []Edge) {
	column, exists := a.source(state)
	if !exists || a.Built == 0 {
		return nil
	}
	for char, to := range a.Pattern.Automaton().Edges(column) {
		if to <= state {
			edges = append(edges, Edge{char, state, to})
		}
	}
	return edges
}
