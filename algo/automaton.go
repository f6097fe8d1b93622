package algo

import (
	"iter"
	"slices"
)

// An Automaton is a pattern's DFA. State j, from 0 to m, means that the last j
// characters read are the pattern's first j. For ABABAC:
//
//	state    0 1 2 3 4 5 6
//	A        1 1 3 1 5 1 1
//	B        0 2 0 4 0 4 0
//	C        0 0 0 0 0 6 0
//	restart  0 0 0 1 2 3 0
//
// Only the edges that lead to a state other than 0 are kept. There are at most
// about 2m of them, where the whole table could have m² cells.
type Automaton struct {
	pattern *Pattern
	columns [][]edge // by state
	restart []int
}

type edge struct {
	on symbol // of the pattern
	to int
}

// Alphabet returns the pattern's distinct characters, sorted. Every other
// character leads to state 0.
func (a *Automaton) Alphabet() []string { return slices.Sorted(a.pattern.compared.Alphabet()) }

// Next returns the state that reading char leads to.
func (a *Automaton) Next(state int, char string) int {
	return a.follow(state, a.pattern.symbolFor(char))
}

// Restart returns the state X whose column the given state's was copied from:
// the length of the longest border of P[:state].
func (a *Automaton) Restart(state int) int { return a.restart[state] }

// Edges yields each character that leads from state to a state other than 0,
// with that state, highest first.
func (a *Automaton) Edges(state int) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for _, e := range a.columns[state] {
			if !yield(a.pattern.compared.alphabet[e.on], e.to) {
				return
			}
		}
	}
}

func (a *Automaton) follow(state int, c symbol) int {
	for _, e := range a.columns[state] {
		if e.on == c {
			return e.to
		}
	}
	return 0
}

// A ColumnAction is what a [ColumnStep] does.
type ColumnAction uint8

// The actions of DFA construction, in the order that each column takes them.
const (
	ColumnCopy    ColumnAction = iota // column J is copied from column X; column 0 is zeroed
	ColumnMatch                       // P[J] now leads from state J to J+1
	ColumnAdvance                     // X reads P[J] and becomes To
)

// A ColumnStep is one step in building the DFA.
type ColumnStep struct {
	Action ColumnAction
	J      int // the column being built
	X      int // its restart state
	To     int
}

// ColumnSteps yields the construction of the DFA, column by column.
func (p *Pattern) ColumnSteps() iter.Seq[ColumnStep] {
	return func(yield func(ColumnStep) bool) { buildAutomaton(p, untilStopped(yield)) }
}

// buildAutomaton fills in one state's column after another.
//
// In state j, a character that isn't P[j] ends the match at this alignment. The
// next candidate is the longest border of P[:j], just as in KMP, so state j does
// with that character whatever the border's state does. That is the restart
// state x, and column j is a copy of column x in which P[j] leads on to j+1.
func buildAutomaton(p *Pattern, record func(ColumnStep)) *Automaton {
	m := p.Len()
	a := &Automaton{pattern: p, columns: make([][]edge, m+1), restart: make([]int, m+1)}

	x := 0
	for j := 0; j <= m; j++ {
		a.restart[j] = x
		a.columns[j] = a.columns[x]
		record(ColumnStep{Action: ColumnCopy, J: j, X: x})

		// The last state has matched everything, so no character leads on from it.
		if j == m {
			break
		}

		c := p.compared.symbols[j]
		a.columns[j] = withEdge(a.columns[j], edge{on: c, to: j + 1})
		record(ColumnStep{Action: ColumnMatch, J: j, X: x, To: j + 1})

		// A border is shorter than the whole, so x reads the pattern without its first character.
		if j > 0 {
			next := a.follow(x, c)
			record(ColumnStep{Action: ColumnAdvance, J: j, X: x, To: next})
			x = next
		}
	}
	return a
}

// withEdge returns a copy of a column in which an edge comes first, and replaces
// any other on the same character.
func withEdge(column []edge, added edge) []edge {
	edges := []edge{added}
	for _, e := range column {
		if e.on != added.on {
			edges = append(edges, e)
		}
	}
	return edges
}
