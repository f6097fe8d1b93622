package replay

import (
	"math"

	"kmpviz/algo"
)

// A Race is the timeline of several searches side by side. At each step, every
// runner makes one comparison or hash test. The parts and the matches are those
// of the first runner.
type Race struct{ Traces []*algo.Trace }

// Work returns all that a search has tested, which is its time in a race.
func Work(c algo.Counts) int64 { return c.Comparisons + c.HashTests }

// At returns each runner just after a step.
func (r Race) At(step int64) []Snapshot {
	runners := make([]Snapshot, len(r.Traces))
	for k, trace := range r.Traces {
		runners[k] = newSnapshot(trace, trace.AtComparison(step))
	}
	return runners
}

// Last implements [Timeline]. A step is known once every runner has been indexed
// as far as that step, or to its own end.
func (r Race) Last() (int64, bool) {
	var longest int64
	leastIndexed := int64(math.MaxInt64) // among the runners whose end isn't known
	final := true

	for _, trace := range r.Traces {
		reached := trace.Indexed()
		longest = max(longest, Work(reached.Counts))
		if reached.Event.Kind != algo.Done {
			leastIndexed = min(leastIndexed, Work(reached.Counts))
			final = false
		}
	}
	return min(longest, leastIndexed), final
}

// Index implements [Timeline].
func (r Race) Index(steps int64) bool {
	allComplete := true
	for _, trace := range r.Traces {
		complete := trace.Index(steps)
		allComplete = allComplete && complete
	}
	return allComplete
}

// Part implements [Timeline].
func (r Race) Part(step int64) int64 { return r.Traces[0].AtComparison(step).Counts.Passes() }

// PartStart implements [Timeline].
func (r Race) PartStart(part int64) int64 {
	if part < 1 {
		return 0
	}

	begun := r.Traces[0].AtPass(part)
	if begun.Event.Kind == algo.Done {
		return r.end(begun)
	}
	// A shift takes no step in a race, so a pass starts with its first test.
	return Work(begun.Counts) + 1
}

// Matches implements [Timeline].
func (r Race) Matches(step int64) int64 { return r.Traces[0].AtComparison(step).Counts.Matches }

// MatchStep implements [Timeline].
func (r Race) MatchStep(n int64) int64 {
	match := r.Traces[0].AtMatch(n)
	if match.Event.Kind == algo.Done {
		return r.end(match)
	}
	return Work(match.Counts)
}

// end returns the race's last known step, given the first runner's last moment.
// That moment may lie beyond what has been indexed.
func (r Race) end(firstRunnerDone algo.Moment) int64 {
	last, _ := r.Last()
	return max(last, Work(firstRunnerDone.Counts))
}

// Decisions implements [Timeline]. A race asks nothing.
func (Race) Decisions(int64) []Decision { return nil }

// NextCandidate implements [Timeline].
func (Race) NextCandidate(int64) int64 { return math.MaxInt64 }
