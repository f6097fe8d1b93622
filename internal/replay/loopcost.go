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
	_, beforeStart := earlierPasses(counts, last)
	if endsBeforeStart(s, last) {
		beforeStart++
	}

	return LoopCost{Comparisons: counts.Comparisons, BeforeStart: beforeStart}
}

// earlierPasses returns how many of KMP's passes before the last ended in a mismatch,
// and how many of those mismatches left j before the pattern's start.
func earlierPasses(counts algo.Counts, last algo.Pass) (mismatches, beforeStart int64) {
	// Each of those passes ended in a match or in one mismatch.
	matches := counts.Matches
	if last.Outcome == algo.Found {
		matches--
	}
	mismatches = counts.Shifts - matches
	equal := counts.Comparisons - int64(last.Comparisons) - mismatches

	// The loop moves i on only at an equal pair or from before the start. So the
	// moves that equal pairs don't account for were made from before the start.
	iAtLastPass := int64(last.Offset + last.Known)
	return mismatches, iAtLastPass - equal
}

// BruteForceCost returns the comparisons that it takes to build next from its definition.
// For each prefix, that tries every length from the longest, until one is a border.
func BruteForceCost(p *algo.Pattern) int64 {
	// Trying a length is a pass of naive search over the pattern itself. A pass that
	// fails does so at the same character for every prefix that tries it.
	failedUpTo := []int64{0} // by offset, the cost of the passes from offset 1
	for pass := range algo.NewSearch(p.Text, p, algo.Options{Algorithm: algo.Naive, All: true}).Passes() {
		if pass.Offset > 0 {
			failedUpTo = append(failedUpTo, failedUpTo[pass.Offset-1]+int64(pass.Comparisons))
		}
	}

	var cost int64
	for k, border := range p.Table(algo.Next) {
		if k > 0 {
			cost += failedUpTo[k-border-1] + int64(border)
		}
	}
	return cost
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
