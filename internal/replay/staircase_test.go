package replay

import (
	"slices"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

// checkStaircase compares a staircase with all the stairs that there should be.
func checkStaircase(t *testing.T, got Staircase, all []Stair, latest int) {
	t.Helper()

	counts := map[Move]int64{}
	for _, stair := range all {
		counts[stair.Move]++
	}

	hasCounts := got.Climbs == counts[Climb] && got.Falls == counts[Fall] && got.Misses == counts[Miss]
	if !hasCounts || !slices.Equal(got.Latest, all[max(len(all)-latest, 0):]) {
		t.Fatalf("got %+v, want the end of %+v", got, all)
	}
	if got.Falls > got.Climbs {
		t.Fatalf("j has fallen more often than it has climbed: %+v", got)
	}
}

func TestASearchsStaircaseHasAStairForEachComparison(t *testing.T) {
	const latest = 5

	for text, pattern := range fixture.RandomPairs(100) {
		for _, algorithm := range []algo.Algorithm{algo.KMP, algo.KMPNextval} {
			steps := Search{traceOf(text, pattern, algorithm)}

			var all []Stair
			for step := range lastStep(steps) + 1 {
				now := steps.At(step)
				e := now.Event
				followsMismatch := e.Kind == algo.Fallback && e.J < len(pattern)

				switch {
				case e.Kind == algo.Compare && e.Equal:
					all = append(all, Stair{Climb, e.I, e.J + 1})
				case e.Kind == algo.Compare && e.J == 0:
					all = append(all, Stair{Miss, e.I, 0})
				case e.Kind == algo.Compare: // where it will fall to is not told yet
					all = append(all, Stair{Fall, e.I, e.J})
				case followsMismatch && e.To < 0:
					all[len(all)-1] = Stair{Miss, e.I, 0}
				case followsMismatch:
					all[len(all)-1].J = e.To
				}
				checkStaircase(t, now.Staircase(latest), all, latest)
			}
		}
	}
}

func TestTheTablesStaircaseIsThatOfThePatternSearchingItself(t *testing.T) {
	for _, pattern := range fixture.AllStrings("ab", 7) {
		table := NewTable(fixture.Pattern(pattern), algo.Nextval)
		search := Search{traceOf(pattern[1:], pattern, algo.KMP)}

		want := search.At(lastStep(search)).Staircase(100).Latest
		for k := range want {
			want[k].I++
		}
		checkStaircase(t, table.At(lastStep(table)).Staircase(3), want, 3)
	}
}
