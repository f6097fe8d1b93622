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
