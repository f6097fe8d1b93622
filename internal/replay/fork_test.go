package replay

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/test/fixture"
)

// Sliding teaches that the right place is the first that fits, so that must be
// what the algorithms do.
func TestTheFirstPlaceThatFitsIsTheShift(t *testing.T) {
	forks := 0
	for _, pattern := range shortStrings(5)[1:] {
		timelines := []Timeline{NewTable(fixture.Search("", pattern+pattern, algo.Options{}).Pattern(), algo.Nextval)}
		for _, text := range shortStrings(6) {
			for _, algorithm := range []algo.Algorithm{algo.KMP, algo.KMPNextval} {
				timelines = append(timelines, Search{algo.NewTrace(fixture.Search(text+"a", pattern, algo.Options{Algorithm: algorithm, All: true}))})
			}
		}
		for _, timeline := range timelines {
			FirstDecision(timeline, 0, 60, func(d Decision) bool {
				if d.Fork == nil {
					return false
				}
				f := d.Fork
				forks++
				for by := 1; by <= f.Shift; by++ {
					i, clashes := f.Clash(by)
					if clashes != (by < f.Shift) || clashes && f.Text().At(i) == f.Pattern().At(i-f.Ended.Offset-by) || by > f.Furthest() {
						t.Fatalf("%s in %s, %+v: shift %d clashes at %d: %t", f.Pattern(), f.Text(), f.Ended, by, i, clashes)
					}
				}
				return false
			})
		}
	}
	if forks == 0 {
		t.Error("no decision had a fork")
	}
}

func TestWhatIsAskedAndInWhatOrder(t *testing.T) {
	search := func(text, pattern string, a algo.Algorithm) *algo.Trace {
		return algo.NewTrace(fixture.Search(text, pattern, algo.Options{Algorithm: a}))
	}
	names := map[exercise.Kind]string{exercise.Resume: "j", exercise.Shift: "shift", exercise.Next: "f", exercise.Nextval: "f", exercise.DFA: "state", exercise.Restart: "X"}
	for want, timeline := range map[string]Timeline{
		"shift=3 j=2": Search{search("abaabaabc", "abaabc", algo.KMP)},
		"shift=1":     Search{search("xab", "ab", algo.KMP)},
		"f=0 f=0 f=1 j=0 f=0 f=1 f=2 f=3 j=1 f=2 j=0 f=0": NewTable(search("", "abacababc", algo.KMP).Search().Pattern(), algo.Next),
		"state=1 X=0 state=0 X=1 state=2":                 NewDFA(search("", "aba", algo.DFA)),
	} {
		var asked []string
		FirstDecision(timeline, 0, 100, func(d Decision) bool {
			asked = append(asked, fmt.Sprint(names[d.Kind], "=", d.Answer))
			return false
		})
		if got := strings.Join(asked, " "); got != want {
			t.Errorf("%T asks %s, want %s", timeline, got, want)
		}
	}
}
