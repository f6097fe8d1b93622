package replay

import (
	"kmpviz/algo"
	"kmpviz/internal/replay/profile"
)

// A Snapshot is a moment of a search, with the passes that led up to it.
type Snapshot struct {
	*algo.Search
	algo.Moment
	Trace *algo.Trace
	Pass  algo.Pass // the current one
	// Ended is the pass that the step follows from: at a Shift, the one before;
	// otherwise the current one.
	Ended algo.Pass
}

func snapshot(trace *algo.Trace, now algo.Moment) Snapshot {
	passes := trace.Passes(now, 2)
	s := Snapshot{trace.Search(), now, trace, passes[len(passes)-1], passes[len(passes)-1]}
	if now.Event.Kind == algo.Shift {
		s.Ended = passes[0]
	}
	return s
}

// Profile returns that of the search's algorithm.
func (s Snapshot) Profile() profile.Profile { return profile.Of(s.Search) }

// Lookup returns the k and the f[k] of the fallback that the step makes or
// carries out.
func (s Snapshot) Lookup() (k, to int, ok bool) {
	switch e := s.Event; {
	case e.Kind == algo.Fallback:
		return e.J, e.To, true
	case e.Kind == algo.Shift && s.Profile().Shifts == profile.ByBorder:
		return s.Ended.Matched(), s.Ended.Matched() - e.By, true
	default:
		return 0, 0, false
	}
}

// Decider returns the rule that the step's shift went by, if that looked up a
// character of the text. It may have proposed less than the least shift, 1.
func (s Snapshot) Decider() (rule algo.Rule, ok bool) {
	if s.Event.Kind != algo.Shift {
		return rule, false
	}
	for _, other := range s.Rules(s.Ended) {
		if other.Table >= 0 && (!ok || other.Shift > rule.Shift) {
			rule, ok = other, true
		}
	}
	return rule, ok && rule.I >= 0
}

// WindowHashes returns the hashes of the windows from one offset to another, both included.
func WindowHashes(hash *algo.RollingHash, first, last int) []uint64 {
	window := hash.At(first)
	values := []uint64{window.Value}
	for window.Offset < last {
		window = window.Next()
		values = append(values, window.Value)
	}
	return values
}

// Work returns all that a search has tested, which is its time in a race.
func Work(c algo.Counts) int64 { return c.Comparisons + c.HashTests }
