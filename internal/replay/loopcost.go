package replay

import "kmpviz/algo"

// A LoopCost is what a textbook's loop does. Each turn either compares, or
// finds j before the pattern's start and only moves on.
type LoopCost struct{ Comparisons, BeforeStart int64 }

// Turns returns both together, which some exams call the comparisons.
func (c LoopCost) Turns() int64 { return c.Comparisons + c.BeforeStart }

// NextCost returns the cost of building next as far as a convention prints it.
// For abaabc it is 7 and 3 up to f[m], but 5 and 2 in a book that stops before.
func NextCost(p *algo.Pattern, c algo.Convention) (cost LoopCost) {
	_, last := c.Entries(p.Len())
	for step := range p.TableSteps(algo.Next) {
		switch {
		case step.Entry > last:
		case step.Action == algo.TableCompare:
			cost.Comparisons++
		case step.J < 0:
			cost.BeforeStart++
		}
	}
	return cost
}

// SearchCost returns the cost of a finished search by next or nextval, from its
// counts and its last pass. It needs no other: i moves on only at an equal pair
// or from before the start, so where i has got to tells how often it did that.
func SearchCost(s *algo.Search, counts algo.Counts, last algo.Pass) LoopCost {
	earlierMismatches := counts.Shifts - counts.Matches
	if last.Outcome == algo.Found {
		earlierMismatches++
	}
	earlierEqual := counts.Comparisons - int64(last.Comparisons) - earlierMismatches
	cost := LoopCost{counts.Comparisons, int64(last.Offset+last.Known) - earlierEqual}
	// Where no pass may overhang, the loop's test ends it before that last turn.
	if o := s.Options(); last.Outcome == algo.Mismatch && !o.NoOverhang && s.Pattern().Table(o.Algorithm.TableKind())[last.Last] < 0 {
		cost.BeforeStart++
	}
	return cost
}
