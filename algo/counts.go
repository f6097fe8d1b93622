package algo

// Counts is the work that a search has done.
type Counts struct {
	// Comparisons counts tests of a text character against a pattern
	// character; for the DFA, transitions.
	Comparisons int64
	// Shifts counts moves of the pattern that a comparison follows.
	Shifts int64
	// Backups counts passes that begin left of the comparison before them.
	Backups int64
	Matches int64
}

// Passes returns the number of alignments at which something is compared.
func (c Counts) Passes() int64 {
	if c.Comparisons == 0 {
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
		if r.i < t.lastRead {
			t.Counts.Backups++
		}
	case Match:
		t.Counts.Matches++
	default:
	}
}
