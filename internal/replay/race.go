package replay

import (
	"math"
	"slices"

	"kmpviz/algo"
)

// A Race is the timeline of several searches side by side. At each step, every
// runner makes one comparison or hash test. The parts and the matches are those
// of the first runner.
type Race struct {
	Traces    []*algo.Trace
	shiftMaps []*ShiftMap
}

// NewRace returns the race of searches of one text for one pattern.
func NewRace(searches ...*algo.Search) Race {
	var race Race
	for _, search := range searches {
		trace := algo.NewTrace(search)
		race.Traces = append(race.Traces, trace)
		race.shiftMaps = append(race.shiftMaps, NewShiftMap(trace))
	}
	return race
}

// Work returns all that a search has tested, which is its time in a race.
func Work(c algo.Counts) int64 { return c.Comparisons + c.HashTests }

// Featured returns the indices of the two runners whose shifts are set against each
// other. They are KMP and naive search, where those run, and otherwise the last and the first.
func (r Race) Featured() (subject, baseline int) {
	indexOf := func(algorithm algo.Algorithm) int {
		runsIt := func(t *algo.Trace) bool { return t.Search().Options().Algorithm == algorithm }
		return slices.IndexFunc(r.Traces, runsIt)
	}
	last := len(r.Traces) - 1
	kmp := indexOf(algo.KMP)
	baseline = max(indexOf(algo.Naive), 0)

	switch {
	case kmp >= 0 && kmp != baseline:
		return kmp, baseline
	case baseline == last:
		return 0, baseline
	default:
		return last, baseline
	}
}

// LongestShifts returns the offsets from which the featured runner made its longest
// shifts, longest first. It completes that runner's index.
func (r Race) LongestShifts() []int {
	subject, _ := r.Featured()

	var starts []int
	for _, shift := range r.Traces[subject].LongestShifts() {
		starts = append(starts, shift.Offset()-shift.By)
	}
	return starts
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
