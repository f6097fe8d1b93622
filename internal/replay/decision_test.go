package replay

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/test/fixture"
)

func TestWhatIsAskedAndInWhatOrder(t *testing.T) {
	toFirstMatch := func(text, pattern string) Timeline {
		return Search{algo.NewTrace(fixture.Search(text, pattern, algo.Options{}))}
	}
	names := map[exercise.Kind]string{
		exercise.Resume:  "j",
		exercise.Shift:   "shift",
		exercise.Next:    "f",
		exercise.DFA:     "state",
		exercise.Restart: "X",
	}

	cases := []struct {
		timeline Timeline
		want     string
	}{
		{toFirstMatch("abaabaabc", "abaabc"), "shift=3 j=2"},
		{toFirstMatch("xab", "ab"), "shift=1"},
		{toFirstMatch("ax", "ab"), "shift=1 j=0"},
		{NewTable(fixture.Pattern("abacababc"), algo.Next), "f=0 f=0 f=1 j=0 f=0 f=1 f=2 f=3 j=1 f=2 j=0 f=0"},
		{NewDFA(traceOf("", "aba", algo.DFA)), "state=1 X=0 state=0 X=1 state=2"},
	}

	for _, c := range cases {
		var asked []string
		FirstDecision(c.timeline, 0, 100, func(d Decision) bool {
			asked = append(asked, fmt.Sprint(names[d.Kind], "=", d.Answer))
			return false
		})
		if got := strings.Join(asked, " "); got != c.want {
			t.Errorf("%T asks %s, want %s", c.timeline, got, c.want)
		}
	}
}

func TestFirstDecisionKeepsToItsRange(t *testing.T) {
	// Step 6 is the first mismatch, and step 7 the only fallback.
	timeline := Search{algo.NewTrace(fixture.Search("abaabaabc", "abaabc", algo.Options{}))}
	isResume := func(d Decision) bool { return d.Kind == exercise.Resume }

	cases := []struct {
		after int64
		until int64
		found bool
	}{
		{0, 6, false},
		{0, 7, true},
		{6, 7, true},
		{7, 100, false},
	}

	for _, c := range cases {
		d, at, found := FirstDecision(timeline, c.after, c.until, isResume)
		if found != c.found || (found && (at != 6 || !isResume(d))) {
			t.Errorf("after %d and until %d: %t, a %s at %d", c.after, c.until, found, d.Kind, at)
		}
	}
}
