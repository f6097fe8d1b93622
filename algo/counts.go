package algo

// Counts is the work that a search has done.
type Counts struct {
	// Comparisons counts tests of a text character against a pattern
	// character; for the DFA, transitions.
	Comparisons int64
	// Shifts counts moves of the pattern that a comparison or a hash test follows.
	Shifts int64
	// Backups counts passes whose first comparison is further left in the text
	// than the previous comparison.
	Backups int64
	Matches int64
	// HashTests counts Rabin-Karp's tests of a window's hash, which are not
	// comparisons, and FalseHits those that were equal where the window was not.
	HashTests, FalseHits int64
}

// tests returns the comparisons and hash tests together. A race makes one of them a step.
func (c Counts) tests() int64 { return c.Comparisons + c.HashTests }

// Passes returns the number of alignments at which something is compared, or
// a hash is tested.
func (c Counts) Passes() int64 {
	if c.tests() == 0 {
		return 0
	}
	return c.Shifts + 1
}

// A Moment is a search just after one of its steps.
type Moment struct {
	Step   int64 // 0 at the start
	Event  Event
	Counts Counts
}
