package replay

import (
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

// choicesIn returns the choice of shift in each of a timeline's decisions that has one.
func choicesIn(timeline Timeline) []*ShiftChoice {
	var choices []*ShiftChoice
	FirstDecision(timeline, 0, lastStep(timeline), func(d Decision) bool {
		if d.Choice != nil {
			choices = append(choices, d.Choice)
		}
		return false
	})
	return choices
}

func expectFirstFitIsShift(t *testing.T, c *ShiftChoice) {
	t.Helper()

	for by := 1; by <= c.Shift; by++ {
		i, clashes := c.Clash(by)
		isFalseClash := clashes && c.Text().At(i) == c.Pattern().At(i-c.Ended.Offset-by)
		if clashes != (by < c.Shift) || isFalseClash || by > c.Furthest() {
			t.Fatalf("%s in %s, %+v: shift %d clashes at %d: %t", c.Pattern(), c.Text(), c.Ended, by, i, clashes)
		}
	}
}

// Sliding teaches that the right place is the first that fits, so that must be
// what the algorithms do.
func TestTheFirstPlaceThatFitsIsTheShift(t *testing.T) {
	checked := 0

	for _, pattern := range fixture.AllStrings("ab", 5) {
		timelines := []Timeline{NewTable(fixture.Pattern(pattern+pattern), algo.Nextval)}
		for _, text := range shortStrings(6) {
			for _, algorithm := range []algo.Algorithm{algo.KMP, algo.KMPNextval} {
				timelines = append(timelines, Search{traceOf(text+"a", pattern, algorithm)})
			}
		}

		for _, timeline := range timelines {
			for _, choice := range choicesIn(timeline) {
				expectFirstFitIsShift(t, choice)
				checked++
			}
		}
	}

	if checked == 0 {
		t.Error("no decision had a choice of shift")
	}
}

func TestThePlacesThatAChoiceOffers(t *testing.T) {
	// Both have matched aba when they fail. The search has begun at offset 1, and the table at 2.
	inSearch := choicesIn(Search{traceOf("xabaxa", "abab", algo.KMP)})[1]
	inTable := choicesIn(NewTable(fixture.Pattern("ababaa"), algo.Next))[0]

	if inSearch.I() != 4 || inSearch.Furthest() != 4 {
		t.Errorf("the search is at %d, and may shift by %d", inSearch.I(), inSearch.Furthest())
	}
	if inTable.I() != 5 || inTable.Furthest() != 3 {
		t.Errorf("the table is at %d, and may shift by %d", inTable.I(), inTable.Furthest())
	}
	for by, want := range []int{3, 2, 1, 0, 0} {
		if got := inSearch.Overlap(by); got != want {
			t.Errorf("a shift of %d keeps %d, want %d", by, got, want)
		}
	}
}
