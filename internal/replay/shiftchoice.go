package replay

import "kmpviz/algo"

// A Fork is the end of a pass, seen as a choice of where the pattern goes next.
// The right place is the first at which nothing clashes with what is known.
type Fork struct {
	*algo.Search
	Ended  algo.Pass
	Shift  int  // the one that the algorithm takes
	IsSelf bool // whether the text is the pattern, and the table is being built
}

// I returns the text position just past what has matched.
func (f Fork) I() int { return f.Ended.Offset + f.Ended.Matched() }

// Overlap returns how much of what has matched is still over the pattern after a shift.
func (f Fork) Overlap(by int) int { return max(f.Ended.Matched()-by, 0) }

// Furthest returns the longest shift worth trying.
func (f Fork) Furthest() int {
	if f.IsSelf {
		return f.Ended.Matched()
	}
	return f.Ended.Matched() + 1
}

// AvoidsFailed reports whether a place must also not try the failed character again.
func (f Fork) AvoidsFailed() bool {
	return f.Options().Algorithm.TableKind() == algo.Nextval && f.Ended.Outcome == algo.Mismatch
}

// Clash returns the first text position at which a shift is known to fail.
func (f Fork) Clash(by int) (i int, clashes bool) {
	if i, ok := f.RuledOut(f.Ended, f.Ended.Offset+by); ok && i < f.I() {
		return i, true
	}
	// Of the text at i, the tables know only that it isn't the character that failed.
	p, k := f.Pattern(), f.Ended.Matched()
	return f.I(), f.AvoidsFailed() && by <= k && p.Canonical(p.At(k)) == p.Canonical(p.At(k-by))
}
