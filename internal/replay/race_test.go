package replay

import (
	"strings"
	"testing"

	"kmpviz/algo"
)

func raceOfAll(text, pattern string) Race {
	var race Race
	for _, algorithm := range algo.Algorithms() {
		race.Traces = append(race.Traces, traceOf(text, pattern, algorithm))
	}
	return race
}

func TestTheRaceEndsOnTheCountsOfEachSearch(t *testing.T) {
	for _, c := range edgeCases {
		race := raceOfAll(c.text, c.pattern)
		for complete := false; !complete; {
			complete = race.Index(3)
		}
		last, final := race.Last()

		var longest int64
		for _, trace := range race.Traces {
			total := trace.Search().Count()
			longest = max(longest, total.Comparisons+total.HashTests)
			if end := trace.AtComparison(last); end.Event.Kind != algo.Done || end.Counts != total {
				t.Errorf("%v: %s ends at %+v", c, trace.Search().Options().Algorithm, end)
			}
		}
		if last != longest || !final {
			t.Errorf("%v ends at step %d (%t), want %d", c, last, final, longest)
		}
	}
}

func TestEveryRunnerMakesOneTestAStep(t *testing.T) {
	for _, c := range edgeCases {
		race := raceOfAll(c.text, c.pattern)

		for step := range lastStep(race) + 1 {
			for _, runner := range race.At(step) {
				total := runner.Count()
				want := min(step, total.Comparisons+total.HashTests)
				if got := Work(runner.Counts); got != want {
					t.Errorf("%v: %s has made %d tests at step %d", c, runner.Options().Algorithm, got, step)
				}
			}
		}
	}
}

func TestARaceIsKnownOnlyAsFarAsItsLeastIndexedRunner(t *testing.T) {
	text := strings.Repeat("a", 10_000)
	finished := traceOf(text, "ab", algo.KMP)
	lastStep(Search{finished})
	unfinished := traceOf(text, "ab", algo.Naive)
	unfinished.Index(100)

	last, final := Race{[]*algo.Trace{finished, unfinished}}.Last()
	if want := unfinished.Indexed().Counts.Comparisons; last != want || final {
		t.Errorf("the race is known to step %d (%t), want %d", last, final, want)
	}
}
