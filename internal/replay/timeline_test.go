package replay

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
)

func traces(t *testing.T, text, pattern string, all bool) map[algo.Algorithm]*algo.Trace {
	t.Helper()
	p, err := algo.NewPattern(pattern)
	if err != nil {
		t.Fatal(err)
	}
	byAlgorithm := map[algo.Algorithm]*algo.Trace{}
	for _, a := range algo.Algorithms() {
		byAlgorithm[a] = algo.NewTrace(algo.NewSearch(algo.NewText(text), p, algo.Options{Algorithm: a, All: all}))
	}
	return byAlgorithm
}

var searches = [][2]string{{"abaabaabcabaabc", "abaabc"}, {"aaabaaacaaa", "aaac"}, {"aaaa", "a"}, {"ab", "abc"}, {"", "ab"}}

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

func TestPartsHoldTheirStepsAndNoDecisionIsPassedOver(t *testing.T) {
	for k, s := range append(searches, searches...) {
		all := traces(t, s[0], s[1], k < len(searches))
		pattern := all[algo.KMP].Search().Pattern()
		timelines := []Timeline{NewBorders(pattern), NewTable(pattern, algo.Nextval), NewDFA(all[algo.DFA]), Race{[]*algo.Trace{all[algo.KMP], all[algo.Naive]}}}
		for _, trace := range all {
			timelines = append(timelines, Search{trace})
		}
		for _, timeline := range timelines {
			timeline.Index(1000)
			last, _ := timeline.Last()
			for step := range last {
				name, part := fmt.Sprintf("%v, %T, step %d", s, timeline, step), timeline.Part(step)
				if start, next := timeline.PartStart(part), timeline.PartStart(part+1); start > step || next <= step {
					t.Errorf("%s is in a part from %d to %d", name, start, next)
				}
				for skipped := step + 1; skipped <= last && skipped < timeline.NextCandidate(step); skipped++ {
					if d := timeline.Decisions(skipped); d != nil {
						t.Errorf("%s passes over %+v", name, d)
					}
				}
			}
		}
	}
}

func TestIndexToGoesNoFurtherThanItMust(t *testing.T) {
	timeline := Search{traces(t, strings.Repeat("a", 10_000), "ab", true)[algo.KMP]}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if last, _, err := IndexTo(cancelled, timeline, 1000); last != 0 || !errors.Is(err, context.Canceled) {
		t.Errorf("once cancelled, it reached %d (%v)", last, err)
	}
	if last, final, err := IndexTo(t.Context(), timeline, 1000); last < 1000 || final || err != nil {
		t.Errorf("asked for 1000, it reached %d (final %t, %v)", last, final, err)
	}
	if last, final, err := IndexTo(t.Context(), timeline, 1<<40); last != 39_998 || !final || err != nil {
		t.Errorf("asked for too much, it reached %d (final %t, %v)", last, final, err)
	}
}
