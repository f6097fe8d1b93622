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
	return func(yield func(ColumnStep) bool) { buildAutomaton(p, yield) }
}

// buildAutomaton returns nil if yield stops it.
func buildAutomaton(p *Pattern, yield func(ColumnStep) bool) *Automaton {
	m := p.Len()
	a := &Automaton{p, make([][]edge, m+1), make([]int, m+1)}
	for j, x := 0, 0; j <= m; j++ {
		a.columns[j], a.restart[j] = a.columns[x], x
		if !yield(ColumnStep{Action: ColumnCopy, J: j, X: x}) {
			return nil
		}
		if j == m {
			break
		}
		c := p.compared.symbols[j]
		column := append(make([]edge, 0, len(a.columns[j])+1), edge{c, j + 1})
		for _, copied := range a.columns[j] {
			if copied.on != c {
				column = append(column, copied)
			}
		}
		a.columns[j] = column
		if !yield(ColumnStep{Action: ColumnMatch, J: j, X: x, To: j + 1}) {
			return nil
		}
		if j > 0 { // X reads the pattern without its first character
			from := x
			if x = a.follow(x, c); !yield(ColumnStep{Action: ColumnAdvance, J: j, X: from, To: x}) {
				return nil
			}
		}
	}
	return a
}
