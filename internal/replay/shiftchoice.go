package replay

import "kmpviz/algo"

// A ShiftChoice is the choice of how far to shift the pattern at the end of a pass. The
// right shift is the shortest that doesn't clash with what is known of the text.
type ShiftChoice struct {
	*algo.Search
	Ended  algo.Pass
	Shift  int  // the shift that the algorithm takes
	IsSelf bool // whether the text is the pattern itself, as when the table is built
}

// I returns the text position just past what has matched.
func (c ShiftChoice) I() int { return c.Ended.Offset + c.Ended.Matched() }

// Overlap returns how much of what has matched is still over the pattern after a shift.
func (c ShiftChoice) Overlap(by int) int { return max(c.Ended.Matched()-by, 0) }

// Furthest returns the longest shift worth trying. A search may go on past the
// mismatch, but a table's construction asks only for a border.
func (c ShiftChoice) Furthest() int {
	if c.IsSelf {
		return c.Ended.Matched()
	}
	return c.Ended.Matched() + 1
}

// AvoidsFailedChar reports whether a shift also clashes if it would compare the
// character that has just failed again. That is what nextval adds to next.
func (c ShiftChoice) AvoidsFailedChar() bool {
	return c.Options().Algorithm.TableKind() == algo.Nextval && c.Ended.Outcome == algo.Mismatch
}

// Clash returns the first text position at which a shift is known to fail.
func (c ShiftChoice) Clash(by int) (i int, clashes bool) {
	if at, ruledOut := c.RuledOut(c.Ended, c.Ended.Offset+by); ruledOut && at < c.I() {
		return at, true
	}

	// Of the text at i, the tables know only that it isn't the character that failed.
	j := c.Ended.Matched()
	if !c.AvoidsFailedChar() || by > j {
		return c.I(), false
	}

	pattern := c.Pattern()
	failed := pattern.Canonical(pattern.At(j))
	comparedNext := pattern.Canonical(pattern.At(j - by))
	return c.I(), comparedNext == failed
}
