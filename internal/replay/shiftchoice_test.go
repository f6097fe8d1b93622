package replay

import (
	"testing"

	"kmpviz/algo"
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
