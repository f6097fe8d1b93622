package replay

import (
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/test/fixture"
)

func TestEachPrefixIsAskedForAndThenTheTableIsConverted(t *testing.T) {
	for _, pattern := range fixture.AllStrings("ab", 6) {
		timeline := NewBorders(fixture.Pattern(pattern))
		f := tableOf(pattern, algo.Next)
		m := int64(len(pattern))

		decisions := allDecisions(timeline)
		if len(decisions) != len(pattern) || lastStep(timeline) != 2*m+3 {
			t.Fatalf("%s has %d decisions in %d steps", pattern, len(decisions), lastStep(timeline))
		}

		for index, d := range decisions {
			k := index + 1
			want := Decision{Kind: exercise.Border, K: k, Answer: f[k], Reveal: int64(2 * k)}
			if d.Decision != want || d.step != want.Reveal-1 || timeline.PartStart(int64(k)) != d.step {
				t.Fatalf("%s asks %+v, want %+v", pattern, d, want)
			}
			if shown, conversion := timeline.At(d.Reveal); shown.Prefix != k || !shown.Picked || conversion != 0 {
				t.Fatalf("%s reveals f[%d] by %+v, %d", pattern, k, shown, conversion)
			}
		}

		for index, want := range []Conversion{MoveEntries, ChangeValues, AllConventions} {
			past := int64(index + 1)
			if _, got := timeline.At(2*m + past); got != want || timeline.Part(2*m+past) != m+past {
				t.Fatalf("%s has conversion %d in place of %d", pattern, got, want)
			}
		}
	}
}
