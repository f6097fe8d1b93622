package algo

import "slices"

// A byCharacter is a table with a value for each character of the pattern, and
// one for all others.
type byCharacter struct {
	search *Search
	values []int      // by pattern symbol, after one for [absent]
	shown  ShiftTable // with no Values yet
}

// newByCharacter returns a table in which every character has the same value.
func newByCharacter(s *Search, shown ShiftTable, value int) byCharacter {
	shown.Chars = s.pattern.automaton.Alphabet()
	return byCharacter{s, slices.Repeat([]int{value}, 1+len(shown.Chars)), shown}
}

// lastOccurrences returns where each character last occurs in the pattern, or
// -1. For abaabc: a 3, b 4, c 5.
func lastOccurrences(s *Search) byCharacter {
	last := newByCharacter(s, ShiftTable{Name: "last", HoldsPositions: true}, -1)
	for j := range s.p {
		last.set(j, j)
	}
	return last
}

// set gives a value to the character P[j].
func (b *byCharacter) set(j, value int) { b.values[b.search.p[j]-absent] = value }

// of returns the value of the character T[i].
func (b *byCharacter) of(i int) int { return b.values[b.search.inPattern[b.search.t[i]]-absent] }

func (b *byCharacter) table() ShiftTable {
	table := b.shown
	table.Chars = slices.Clone(table.Chars)
	for _, char := range table.Chars {
		table.Values = append(table.Values, b.values[b.search.pattern.symbolFor(char)-absent])
	}
	table.Values = append(table.Values, b.values[0])
	return table
}

// entry returns the index of T[i] among the table's values.
func (b *byCharacter) entry(i int) int {
	if entry, ok := slices.BinarySearch(b.shown.Chars, b.search.pattern.Canonical(b.search.text.At(i))); ok {
		return entry
	}
	return len(b.shown.Chars)
}
