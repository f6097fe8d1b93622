package replay

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

var edgeCases = []struct{ text, pattern string }{
	{"abaabaabcabaabc", "abaabc"},
	{"aaabaaacaaa", "aaac"},
	{"aaaa", "a"},
	{"ab", "abc"},
	{"", "ab"},
}

// searchingTimelines returns a timeline of each kind that searches a text.
func searchingTimelines(text, pattern string, all bool) []Timeline {
	trace := func(algorithm algo.Algorithm) *algo.Trace {
		return algo.NewTrace(fixture.Search(text, pattern, algo.Options{Algorithm: algorithm, All: all}))
	}

	timelines := []Timeline{NewDFA(trace(algo.DFA)), Race{Traces: []*algo.Trace{trace(algo.KMP), trace(algo.Naive)}}}
	for _, algorithm := range algo.Algorithms() {
		timelines = append(timelines, Search{trace(algorithm)})
	}
	return timelines
}

func TestPartsHoldTheirStepsAndNoDecisionIsPassedOver(t *testing.T) {
	for _, c := range edgeCases {
		pattern := fixture.Pattern(c.pattern)
		timelines := []Timeline{NewBorders(pattern), NewTable(pattern, algo.Nextval)}
		timelines = append(timelines, searchingTimelines(c.text, c.pattern, true)...)
		timelines = append(timelines, searchingTimelines(c.text, c.pattern, false)...)

		for _, timeline := range timelines {
			last := lastStep(timeline)
			for step := range last {
				name := fmt.Sprintf("%v, %T, step %d", c, timeline, step)

				part := timeline.Part(step)
				start := timeline.PartStart(part)
				next := timeline.PartStart(part + 1)
				if start > step || next <= step {
					t.Errorf("%s is in a part from %d to %d", name, start, next)
				}

				for skipped := step + 1; skipped <= last && skipped < timeline.NextCandidate(step); skipped++ {
					if d := timeline.Decisions(skipped); d != nil {
						t.Errorf("%s passes over %+v", name, d)
					}
				}
			}

			if beyond := timeline.MatchStep(1000); beyond != last {
				t.Errorf("%v, %T: a match beyond the last is at %d, not at %d", c, timeline, beyond, last)
			}
			if beyond := timeline.PartStart(1000); beyond != last {
				t.Errorf("%v, %T: a part beyond the last starts at %d, not at %d", c, timeline, beyond, last)
			}
		}
	}
}

func TestEachMatchIsCountedFromItsOwnStep(t *testing.T) {
	checked := 0

	for text, pattern := range fixture.RandomPairs(50) {
		var total int64
		for offset := range len(text) {
			if strings.HasPrefix(text[offset:], pattern) {
				total++
			}
		}

		for _, timeline := range searchingTimelines(text, pattern, true) {
			last := lastStep(timeline)
			if timeline.Matches(0) != 0 || timeline.Matches(last) != total || timeline.MatchStep(total+1) != last {
				t.Fatalf("%T finds %s in %s %d times, want %d", timeline, pattern, text, timeline.Matches(last), total)
			}

			for n := int64(1); n <= total; n++ {
				checked++
				if step := timeline.MatchStep(n); timeline.Matches(step) != n || timeline.Matches(step-1) != n-1 {
					t.Fatalf("%T finds match %d of %s in %s at step %d", timeline, n, pattern, text, step)
				}
			}
		}
	}

	if checked == 0 {
		t.Error("nothing matched")
	}
}
