package algo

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

// A ruleMatcher explains its shifts as rules, so that callers can show it
// without knowing which algorithm it is.
type ruleMatcher interface {
	shiftTables() []ShiftTable
	rules(ended Pass) []Rule
}

// ShiftTables returns the algorithm's tables, or nil if it has no rules.
func (s *Search) ShiftTables() []ShiftTable {
	if r, ok := s.matcher.(ruleMatcher); ok {
		return r.shiftTables()
	}
	return nil
}

// Rules returns what each of the algorithm's rules proposes after a pass that
// a shift follows. The largest proposal is the shift.
func (s *Search) Rules(ended Pass) []Rule {
	if r, ok := s.matcher.(ruleMatcher); ok {
		return r.rules(ended)
	}
	return nil
}
