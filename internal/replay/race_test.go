package replay

import (
	"strings"
	"testing"

	"kmpviz/algo"
)

func raceOfAll(text, pattern string) Race {
	var searches []*algo.Search
	for _, algorithm := range algo.Algorithms() {
		searches = append(searches, traceOf(text, pattern, algorithm).Search())
	}
	return NewRace(searches...)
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
			for _, runner := range race.At(step).Runners {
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

	last, final := Race{Traces: []*algo.Trace{finished, unfinished}}.Last()
	if want := unfinished.Indexed().Counts.Comparisons; last != want || final {
		t.Errorf("the race is known to step %d (%t), want %d", last, final, want)
	}
}

func TestWhichRunnersAreFeatured(t *testing.T) {
	for _, c := range []struct {
		runners           []algo.Algorithm
		subject, baseline int
	}{
		{runners: []algo.Algorithm{algo.Sunday}},
		{runners: []algo.Algorithm{algo.Naive, algo.KMP, algo.DFA}, subject: 1},
		{runners: []algo.Algorithm{algo.Sunday, algo.Naive}, baseline: 1},
		{runners: []algo.Algorithm{algo.KMP, algo.DFA, algo.Sunday}, subject: 2},
	} {
		var race Race
		for _, algorithm := range c.runners {
			race.Traces = append(race.Traces, traceOf("ab", "b", algorithm))
		}
		if subject, baseline := race.Featured(); subject != c.subject || baseline != c.baseline {
			t.Errorf("%+v: got %d and %d", c, subject, baseline)
		}
	}
}
