package algo

import "iter"

// An Outcome is how a [Pass] ended.
type Outcome uint8

// The outcomes of a pass.
const (
	Open     Outcome = iota // it is under way, or the text ran out
	Mismatch                // its last comparison failed
	Found                   // the whole pattern matched
	Rejected                // its hash was not the pattern's, so nothing was compared
)

// A Pass is what has been compared at one alignment of the pattern.
type Pass struct {
	Number int64 // from 1
	Offset int   // where P[0] stands in the text
	By     int   // the shift that led here; 0 for the first pass
	Backup bool  // whether it began left of the comparison before it
	// Known is how many characters at the pattern's start were known to match
	// and were not compared again.
	Known int
	// First and Last are the pattern positions of the first and the latest
	// comparison. Until one is made, both are where it will be.
	First, Last int
	Comparisons int
	Outcome     Outcome
}

// Compared reports whether the pass has tested pattern position j.
func (p Pass) Compared(j int) bool {
	return p.Comparisons > 0 && min(p.First, p.Last) <= j && j <= max(p.First, p.Last)
}

// Matched returns how many characters are known to match at this alignment.
func (p Pass) Matched() int {
	if p.Outcome == Mismatch {
		return p.Known + p.Comparisons - 1
	}
	return p.Known + p.Comparisons
}

// Passes yields each pass of the search when it is over.
func (s *Search) Passes() iter.Seq[Pass] {
	return func(yield func(Pass) bool) {
		for pass := range s.passes(s.start(), endOfTrace) {
			isEmpty := pass.Comparisons == 0 && pass.Outcome == Open
			if isEmpty || !yield(pass) {
				return
			}
		}
	}
}

// passes yields the pass that begins at from and each later one, as they
// stand at lastStep. It cannot tell whether the first is a backup, so callers
// begin at the start or one pass early.
func (s *Search) passes(from tally, lastStep int64) iter.Seq[Pass] {
	return func(yield func(Pass) bool) {
		var pass Pass
		backups := from.Counts.Backups
		rightToLeft := s.RightToLeft()

		for now, skipped := range s.moments(from) {
			// lastStep may lie among the comparisons that were skipped.
			if excess := int(now.Step - lastStep); excess > 0 && skipped > 0 {
				now = new(s.unskip(*now, excess))
				skipped -= excess
			}

			if now.Event.Kind == Start || now.Event.Kind == Shift {
				if now.Step > from.Step && !yield(pass) {
					return
				}
				pass = passBegunAt(now, rightToLeft)
			} else {
				pass.add(&now.Event, skipped)
			}

			if now.Counts.Backups > backups {
				pass.Backup = true
				backups = now.Counts.Backups
			}
			if now.Step >= lastStep {
				break
			}
		}
		yield(pass)
	}
}

// passBegunAt returns the pass that a Start or a Shift opens.
func passBegunAt(now *Moment, rightToLeft bool) Pass {
	e := now.Event
	pass := Pass{Number: now.Counts.Shifts + 1, Offset: e.Offset(), By: e.By, First: e.J, Last: e.J}
	if !rightToLeft {
		pass.Known = e.J
	}
	return pass
}

// add takes in an event of the pass, and the equal comparisons skipped just before it.
func (p *Pass) add(e *Event, skipped int) {
	switch e.Kind {
	case Compare, Transition:
		p.Last = e.J
		p.Comparisons += skipped + 1
		if !e.Equal {
			p.Outcome = Mismatch
		}
	case Match:
		p.Outcome = Found
	case Hash:
		if !e.Equal {
			p.Outcome = Rejected
		}
	default:
	}
}

// RuledOut explains why a shift after the given pass may jump over offset. It
// returns a text position that the algorithm has seen, and whose character
// differs from the one that the pattern would put there. It reports false if
// there is none, as for the offset that the shift stops at.
func (s *Search) RuledOut(ended Pass, offset int) (i int, ok bool) {
	differs := func(i int) bool {
		j := i - offset
		return 0 <= j && j < len(s.p) && !s.equal(i, j)
	}

	// The best reason is the character that the shift went by.
	for _, rule := range s.Rules(ended) {
		if differs(rule.I) {
			return rule.I, true
		}
	}

	for j := range s.p {
		wasSeen := j < ended.Known || ended.Compared(j)
		if wasSeen && differs(ended.Offset+j) {
			return ended.Offset + j, true
		}
	}
	return 0, false
}
