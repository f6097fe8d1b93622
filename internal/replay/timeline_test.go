package replay

import (
	"fmt"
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
