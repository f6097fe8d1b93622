package algo

import "slices"

// A ShiftTable is a table of an algorithm that shifts by rules of its own
// rather than by borders, such as Boyer-Moore.
type ShiftTable struct {
	Name string // as pseudocode calls it
	// Chars are the keys, and Values has one more entry, for all other
	// characters. Without Chars, Values is indexed by pattern position.
	Chars  []string
	Values []int
	// HoldsPositions tells pattern positions, which a one-based convention
	// renumbers, from distances.
	HoldsPositions bool
}

// A Rule is one such rule's proposal for the shift after a pass.
type Rule struct {
	Name  string // such as "bad-character"
	Shift int
	// Table and Entry locate the value used, within [Search.ShiftTables].
	// Table is -1 if there is none.
	Table, Entry int
	I            int // the text position that the rule looks at, or -1
}

// A ruled matcher explains its shifts as rules, so that callers can show it
// without knowing which algorithm it is.
type ruled interface {
	shiftTables() []ShiftTable
	rules(ended Pass) []Rule
}

// ShiftTables returns the algorithm's tables, or nil if it has no rules.
func (s *Search) ShiftTables() []ShiftTable {
	if r, ok := s.matcher.(ruled); ok {
		return r.shiftTables()
	}
	return nil
}

// Rules returns what each of the algorithm's rules proposes after a pass that
// a shift follows. The largest proposal is the shift.
func (s *Search) Rules(ended Pass) []Rule {
	if r, ok := s.matcher.(ruled); ok {
		return r.rules(ended)
	}
	return nil
}

// lastOccurrences holds where each character last occurs in the pattern, or
// -1. For abaabc: a 3, b 4, c 5.
type lastOccurrences struct {
	search *Search
	last   []int // by pattern symbol, after one for [absent]
	chars  []string
}

func newLastOccurrences(s *Search) lastOccurrences {
	last := make([]int, 1+len(s.pattern.compared.alphabet))
	last[0] = -1
	for j, c := range s.p {
		last[c-absent] = j
	}
	return lastOccurrences{s, last, s.pattern.automaton.Alphabet()}
}

// of returns the last position in the pattern of the character T[i].
func (l *lastOccurrences) of(i int) int { return l.last[l.search.inPattern[l.search.t[i]]-absent] }

func (l *lastOccurrences) table() ShiftTable {
	table := ShiftTable{Name: "last", Chars: slices.Clone(l.chars), HoldsPositions: true}
	for _, char := range l.chars {
		table.Values = append(table.Values, l.last[l.search.pattern.symbolFor(char)-absent])
	}
	table.Values = append(table.Values, -1)
	return table
}

// entry returns the index of T[i] among the table's values.
func (l *lastOccurrences) entry(i int) int {
	if entry, ok := slices.BinarySearch(l.chars, l.search.pattern.Canonical(l.search.text.At(i))); ok {
		return entry
	}
	return len(l.chars)
}
