package replay

import (
	"testing"

	"kmpviz/algo"
)

func TestTheRaceEndsOnTheCountsOfEachSearch(t *testing.T) {
	for _, s := range searches {
		var race Race
		for _, trace := range traces(t, s[0], s[1], true) {
			race.Traces = append(race.Traces, trace)
		}
		for complete := false; !complete; {
			complete = race.Index(3)
		}
		last, _ := race.Last()
		for _, trace := range race.Traces {
			if end := trace.AtComparison(last); end.Event.Kind != algo.Done || end.Counts != trace.Search().Count() {
				t.Errorf("%v: %s ends at %+v", s, trace.Search().Options().Algorithm, end)
			}
		}
	}
}
