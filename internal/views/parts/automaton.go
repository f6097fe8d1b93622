package parts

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
	X       int  // the restart state to mark, or -1
	Taken   Edge // the one in use; its Char is empty if there is none
}

// An Edge is a transition.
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

// Running returns the whole automaton at a step of its run.
func Running(s replay.Snapshot) Automaton {
	a := Automaton{Pattern: s.Pattern(), Built: s.Pattern().Len() + 1, State: s.Event.J, X: -1}
	e := s.Event
	if e.Kind == algo.Done {
		e = s.Trace.At(s.Step - 1).Event
		a.State = e.J
	}
	if e.Kind == algo.Transition || e.Kind == algo.Fallback {
		a.State = e.To
	}
	if s.Event.Kind == algo.Transition {
		a.Taken = Edge{s.Text().At(e.I), e.J, e.To}
	}
	return a
}

// BackEdges returns those of the current state, but for any that lead to 0.
func (a Automaton) BackEdges() (edges []Edge) {
	column, exists := a.source(a.State)
	if !exists || a.Built == 0 {
		return nil
	}
	for char, to := range a.Pattern.Automaton().Edges(column) {
		if to <= a.State {
			edges = append(edges, Edge{char, a.State, to})
		}
	}
	return edges
}
