package replay

import "kmpviz/algo"

// A LoopCost counts the turns of a textbook's loop, which has this shape:
//
//	if j == -1 || T[i] == P[j] { i++; j++ } else { j = next[j] }
type LoopCost struct {
	Comparisons int64 // turns that compare two characters
	BeforeStart int64 // turns that find j before the pattern's start, and only move on
}

// Turns returns the number of all turns, which some exams call the comparisons.
func (c LoopCost) Turns() int64 { return c.Comparisons + c.BeforeStart }

// NextCost returns the cost of building next as far as a convention prints it.
// For abaabc that is 7 comparisons and 3 other turns up to f[m], but 5 and 2 in a
// book that stops an entry sooner.
func NextCost(p *algo.Pattern, c algo.Convention) LoopCost {
	_, lastEntry := c.Entries(p.Len())

	var cost LoopCost
	for step := range p.TableSteps(algo.Next) {
		if step.Entry > lastEntry {
			break
		}
		if step.Action == algo.TableCompare {
			cost.Comparisons++
		} else if step.J < 0 {
			cost.BeforeStart++
		}
	}
	return cost
}

// SearchCost returns the cost of a finished search by next or nextval. It works
// from the counts and the last pass alone, so that a long search isn't run again.
func SearchCost(s *algo.Search, counts algo.Counts, last algo.Pass) LoopCost {
	// Each pass before the last ended in a match or in one mismatch.
	earlierMatches := counts.Matches
	if last.Outcome == algo.Found {
		earlierMatches--
	}
	earlierMismatches := counts.Shifts - earlierMatches
	earlierEqual := counts.Comparisons - int64(last.Comparisons) - earlierMismatches

	// The loop moves i on only at an equal pair or from before the start. So the
	// moves that equal pairs don't account for were made from before the start.
	iAtLastPass := int64(last.Offset + last.Known)
	beforeStart := iAtLastPass - earlierEqual
	if endsBeforeStart(s, last) {
		beforeStart++
	}

	return LoopCost{Comparisons: counts.Comparisons, BeforeStart: beforeStart}
}

// endsBeforeStart reports whether the loop takes a turn from before the start
// after its last pass. If no pass may overhang, the loop's test ends it sooner.
func endsBeforeStart(s *algo.Search, last algo.Pass) bool {
	options := s.Options()
	if last.Outcome != algo.Mismatch || options.NoOverhang {
		return false
	}

	f := s.Pattern().Table(options.Algorithm.TableKind())
	return f[last.Last] < 0
}
