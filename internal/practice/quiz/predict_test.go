package quiz

import (
	"testing"

	"kmpviz/algo/exercise"
	"kmpviz/internal/replay"
)

func TestPredictionsAreDiagnosedOnlyWhereThatIsTrue(t *testing.T) {
	for _, c := range []struct {
		decision replay.Decision
		given    int
		want     string
	}{
		{replay.Decision{Kind: exercise.DFA, K: 4, Answer: 1}, 0, "A mismatch need not lead to 0: what was read may still end with a prefix."},
		{replay.Decision{Kind: exercise.DFA, K: 0, Answer: 1}, 0, ""},
		{replay.Decision{Kind: exercise.Next, K: 1, Answer: 0}, 1, "Yours is what one-based has for the same prefix, as next[2]; this is pmt."},
		{replay.Decision{Kind: exercise.Nextval, K: 1, Answer: 0, Nextval: true, NeedsSentinel: true}, -1, ""},
		{replay.Decision{Kind: exercise.Resume, K: 1, Answer: 0}, -1, ""},
	} {
		if got := (Prediction{Decision: c.decision, Pattern: patternOf("abaabc")}).Diagnosis(english, c.given); got != c.want {
			t.Errorf("%d for %+v: got %q, want %q", c.given, c.decision, got, c.want)
		}
	}
}
