package algo

// Counts is the work that a search has done.
type Counts struct {
	// Comparisons counts tests of a text character against a pattern
	// character; for the DFA, transitions.
	Comparisons int64
	// Shifts counts moves of the pattern that a comparison or a hash test follows.
	Shifts int64
	// Backups counts passes whose first comparison is left of the one before it.
	Backups int64
	Matches int64
	// HashTests counts Rabin-Karp's tests of a window's hash, which are not
	// comparisons, and FalseHits those that were equal where the window was not.
	HashTests, FalseHits int64
}

// ticks returns the time on a race's clock.
func (c Counts) ticks() int64 { return c.Comparisons + c.HashTests }

// Passes returns the number of alignments at which something is compared, or
// a hash is tested.
func (c Counts) Passes() int64 {
	if c.ticks() == 0 {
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

// A tally keeps a moment's step and counts as runs go by.
type tally struct {
	Moment
	lastRead int // the text position of the latest comparison
}

func (t *tally) add(r run) {
	t.Step++
	switch r.kind {
	case Compare:
		t.Step += int64(r.amount)
		t.Counts.Comparisons += int64(r.amount)
		fallthrough
	case Transition:
		t.Counts.Comparisons++
		t.lastRead = r.i
	case Shift:
		t.Counts.Shifts++
		if r.i < t.lastRead && t.Counts.HashTests == 0 { // with hashes, it may compare nothing
			t.Counts.Backups++
		}
	case Hash:
		t.Counts.HashTests++
		if r.i < t.lastRead && r.equal {
			t.Counts.Backups++
		}
	case FalseHit:
		t.Counts.FalseHits++
	case Match:
		t.Counts.Matches++
	default:
	}
}
