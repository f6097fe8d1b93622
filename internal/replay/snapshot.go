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

	// Pass is the current pass.
	Pass algo.Pass
	// Ended is the pass that the step follows from. At a Shift, that is the pass
	// before the current one. At any other step it is the same as Pass.
	Ended algo.Pass
}

func newSnapshot(trace *algo.Trace, now algo.Moment) Snapshot {
	lastTwo := trace.Passes(now, 2)
	current := lastTwo[len(lastTwo)-1]

	ended := current
	if now.Event.Kind == algo.Shift {
		ended = lastTwo[0]
	}

	return Snapshot{
		Search: trace.Search(),
		Moment: now,
		Trace:  trace,
		Pass:   current,
		Ended:  ended,
	}
}

// Profile returns the profile of the search's algorithm.
func (s Snapshot) Profile() profile.Profile { return profile.Of(s.Search) }

// Lookup returns the table entry that the step uses, as f[k] = to. A fallback
// reads that entry, and the shift after it carries it out.
func (s Snapshot) Lookup() (k, to int, ok bool) {
	switch {
	case s.Event.Kind == algo.Fallback:
		return s.Event.J, s.Event.To, true
	case s.Event.Kind == algo.Shift && s.Profile().Shifting == profile.ByBorder:
		matched := s.Ended.Matched()
		return matched, matched - s.Event.By, true
	default:
		return 0, 0, false
	}
}

// DecidingRule returns the rule that decided the step's shift: of the rules that use a
// table, the one that proposed the most. That may be less than 1, which is the
// least shift. It reports false unless the rule looked up a character of the text.
func (s Snapshot) DecidingRule() (algo.Rule, bool) {
	if s.Event.Kind != algo.Shift {
		return algo.Rule{}, false
	}

	var best algo.Rule
	found := false
	for _, rule := range s.Rules(s.Ended) {
		usesTable := rule.Table >= 0
		if usesTable && (!found || rule.Shift > best.Shift) {
			best = rule
			found = true
		}
	}
	return best, found && best.I >= 0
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
