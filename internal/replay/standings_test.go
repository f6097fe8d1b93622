package replay

import (
	"slices"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

// offsetsOf returns where each of a search's passes stands.
func offsetsOf(search *algo.Search) []int {
	var offsets []int
	for pass := range search.Passes() {
		offsets = append(offsets, pass.Offset)
	}
	return offsets
}

func TestShiftsAreCountedToWhereTheHindmostRunnerStands(t *testing.T) {
	for text, pattern := range fixture.RandomPairs(40) {
		race := raceOfAll(text+pattern, pattern)

		for step := range lastStep(race) { // all but the last
			standings := race.At(step)
			byOffset := func(a, b Runner) int { return a.Pass.Offset - b.Pass.Offset }
			hindmost := slices.MinFunc(standings.Runners, byOffset)

			for _, runner := range standings.Runners {
				want, _ := slices.BinarySearch(offsetsOf(runner.Search), hindmost.Pass.Offset)
				if runner.CountedShifts != int64(want) {
					t.Fatalf("%q in %q, step %d: %s counts %d shifts, want %d",
						pattern, text, step, runner.Options().Algorithm, runner.CountedShifts, want)
				}
			}
		}
	}
}

func TestKMPIsNeverSeenToShiftMoreThanNaiveSearch(t *testing.T) {
	for text, pattern := range fixture.RandomPairs(200) {
		race := NewRace(traceOf(text, pattern, algo.Naive).Search(), traceOf(text, pattern, algo.KMP).Search())

		for step := range lastStep(race) + 1 {
			s := race.At(step)
			if s.Subject.CountedShifts > s.Baseline.CountedShifts || s.Baseline.IsAheadOf(s.Subject) {
				t.Fatalf("%q in %q, step %d: KMP has %d shifts at %d, and naive search %d at %d", pattern, text, step,
					s.Subject.CountedShifts, s.Subject.Pass.Offset, s.Baseline.CountedShifts, s.Baseline.Pass.Offset)
			}
		}
	}
}

func TestAShiftMapCountsAndFindsWhatWasSkipped(t *testing.T) {
	for text, pattern := range fixture.RandomPairs(30) {
		race := raceOfAll(text+pattern, pattern)

		for _, runner := range race.At(lastStep(race)).Runners {
			offsets := offsetsOf(runner.Search)
			for from := range runner.Pass.Offset + 1 {
				var skipped int64
				wantStart := -1

				for last := from; last <= runner.Pass.Offset; last++ {
					next, isTried := slices.BinarySearch(offsets, last)
					if !isTried {
						skipped++
					}
					if !isTried && wantStart < 0 {
						wantStart = offsets[next-1]
					}

					start, found := runner.FirstSkipIn(from, last+1)
					isRightStart := found == (skipped > 0) && (!found || start == wantStart)
					if runner.SkippedIn(from, last+1) != skipped || !isRightStart {
						t.Fatalf("passes at %v, from %d to %d: the first skip is at %d", offsets, from, last, start)
					}
				}
			}
		}
	}
}
