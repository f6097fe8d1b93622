package algo

import "slices"

// A charTable has a value for each character of the pattern, and one for all others.
type charTable struct {
	search *Search
	values []int      // see [charTable.slot]
	header ShiftTable // the table as callers see it, but without its Values
}

// newCharTable returns a table in which every character has the same value.
func newCharTable(s *Search, header ShiftTable, value int) charTable {
	header.Chars = s.pattern.automaton.Alphabet()
	values := slices.Repeat([]int{value}, 1+len(header.Chars))
	return charTable{s, values, header}
}

// lastOccurrences returns where each character last occurs in the pattern, or
// -1. For abaabc: a 3, b 4, c 5.
func lastOccurrences(s *Search) charTable {
	last := newCharTable(s, ShiftTable{Name: "last", HoldsPositions: true}, -1)
	for j := range s.p {
		last.set(j, j)
	}
	return last
}

// slot returns where a symbol of the pattern keeps its value. [absent] is -1, and so comes first.
func (t *charTable) slot(c symbol) *int { return &t.values[c+1] }

// set gives a value to the character P[j].
func (t *charTable) set(j, value int) { *t.slot(t.search.p[j]) = value }

// of returns the value of the character T[i].
func (t *charTable) of(i int) int { return *t.slot(t.search.t.at(i)) }

func (t *charTable) table() ShiftTable {
	table := t.header
	table.Chars = slices.Clone(table.Chars)

	for _, char := range table.Chars {
		table.Values = append(table.Values, *t.slot(t.search.pattern.symbolFor(char)))
	}
	table.Values = append(table.Values, *t.slot(absent))
	return table
}

// entry returns the index of T[i] among the Values of [charTable.table].
func (t *charTable) entry(i int) int {
	char := t.search.pattern.Canonical(t.search.text.At(i))
	if entry, isInPattern := slices.BinarySearch(t.header.Chars, char); isInPattern {
		return entry
	}
	return len(t.header.Chars)
}
