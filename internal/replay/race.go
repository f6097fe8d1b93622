package replay

import (
	"math"

	"kmpviz/algo"
)

// A Race has one step for each comparison or hash test: every runner makes one
// on each. Its parts and matches are the first runner's.
type Race struct{ Traces []*algo.Trace }

// At returns each runner once it has made that many.
func (r Race) At(step int64) []Snapshot {
	runners := make([]Snapshot, len(r.Traces))
	for k, trace := range r.Traces {
		runners[k] = snapshot(trace, trace.AtComparison(step))
	}
	return runners
}

// Last implements [Timeline].
func (r Race) Last() (int64, bool) {
	longest, known := int64(0), int64(math.MaxInt64)
	for _, trace := range r.Traces {
		reached := trace.Indexed()
		longest = max(longest, Work(reached.Counts))
		if reached.Event.Kind != algo.Done {
			known = min(known, Work(reached.Counts))
		}
	}
	return min(longest, known), known == math.MaxInt64
}

// Index implements [Timeline].
func (r Race) Index(steps int64) bool {
	complete := true
	for _, trace := range r.Traces {
		complete = trace.Index(steps) && complete
	}
	return complete
}

// Part implements [Timeline].
func (r Race) Part(step int64) int64 { return r.Traces[0].AtComparison(step).Counts.Passes() }

// PartStart implements [Timeline].
func (r Race) PartStart(part int64) int64 {
	if part < 1 {
		return 0
	}
	return r.tick(r.Traces[0].AtPass(part), 1)
}

// Matches implements [Timeline].
func (r Race) Matches(step int64) int64 { return r.Traces[0].AtComparison(step).Counts.Matches }

// MatchStep implements [Timeline].
func (r Race) MatchStep(n int64) int64 { return r.tick(r.Traces[0].AtMatch(n), 0) }

func (r Race) tick(at algo.Moment, later int64) int64 {
	if at.Event.Kind == algo.Done {
		last, _ := r.Last()
		return max(last, Work(at.Counts))
	}
	return Work(at.Counts) + later
}

// Decisions implements [Timeline]. A race asks nothing.
func (Race) Decisions(int64) []Decision { return nil }

// NextCandidate implements [Timeline].
func (Race) NextCandidate(int64) int64 { return math.MaxInt64 }
