package narrate_test

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/narrate"
)

// searchSteps yields every step of many searches by every algorithm, each with an
// oracle that has followed the steps before it. The options change from one input to the next.
func searchSteps(inputs int, wordings script) iter.Seq2[replay.Snapshot, *searchOracle] {
	return func(yield func(replay.Snapshot, *searchOracle) bool) {
		k := 0
		for text, pattern := range fixture.RandomPairs(inputs) {
			round := k / len(books)
			options := algo.Options{All: round%2 == 0, NoOverhang: round%3 == 2, Modulus: modulus}

			for _, algorithm := range algo.Algorithms() {
				options.Algorithm = algorithm
				oracle := newSearchOracle(text, pattern, options, nthBook(k), wordings)
				timeline := replay.Search{Trace: algo.NewTrace(fixture.Search(text, pattern, options))}

				for step := int64(0); oracle.event.Kind != algo.Done; step++ {
					now := timeline.At(step)
					oracle.follow(now.Event)
					if !yield(now, oracle) {
						return
					}
				}
			}
			k++
		}
	}
}

func TestEveryStepOfEverySearch(t *testing.T) {
	wordings := script{}
	for now, oracle := range searchSteps(192, wordings) {
		told := narrate.Search(oracle.book.notation(oracle.kind), now)

		if got, want := lines(told), oracle.sentence(); got != want {
			t.Fatalf("%s, step %d:\n got %q\nwant %q", oracle, now.Step, got, want)
		}
		if got, want := told.Why.Lead, oracle.reason(); got != want {
			t.Fatalf("%s, step %d, why:\n got %q\nwant %q", oracle, now.Step, got, want)
		}
		checkSkippedShifts(t, told.Why, oracle)
	}

	wordings.mustHaveUsed(t, 46)
}

// checkSkippedShifts checks that each shorter shift is ruled out by a character that has been seen.
func checkSkippedShifts(t *testing.T, why narrate.Reasons, o *searchOracle) {
	t.Helper()

	skipped := 0
	if o.event.Kind == algo.Shift {
		skipped = o.event.By - 1
	}
	if why.Count != skipped {
		t.Fatalf("%s, %v: %d cases, want %d", o, o.event, why.Count, skipped)
	}

	for by := 1; by <= skipped; by++ {
		var clashes []string
		for j := range o.pattern {
			if i := o.ended.offset + by + j; o.seen[i] && o.text[i] != o.pattern[j] {
				placed := o.p(j, canvas.Plain)
				under := o.t(i, canvas.Plain)
				clashes = append(clashes, fmt.Sprintf("shift %d would put %s under %s", by, placed, under))
			}
		}

		if got := why.Case(by - 1); !slices.Contains(clashes, got) {
			t.Fatalf("%s, %v: got %q, want one of %q", o, o.event, got, clashes)
		}
	}
}

func TestPassHeadings(t *testing.T) {
	wordings := script{}
	for now, oracle := range searchSteps(32, wordings) {
		if now.Event.Kind != algo.Start && now.Event.Kind != algo.Shift {
			continue
		}

		n := oracle.book.notation(oracle.kind)
		if got, want := narrate.PassHeading(n, now), oracle.heading(); got != want {
			t.Fatalf("%s, step %d:\n got %q\nwant %q", oracle, now.Step, got, want)
		}
		if got, want := narrate.PassLabel(n, now.Pass.Number), fmt.Sprint("pass ", oracle.shifts+1); got != want {
			t.Fatalf("%s, step %d: got %q, want %q", oracle, now.Step, got, want)
		}
	}

	wordings.mustHaveUsed(t, 5)
}

func TestLargeNumbersAreGroupedButPositionsAreNot(t *testing.T) {
	search := fixture.Search(strings.Repeat("a", 1500)+"b", "ab", algo.Options{})
	timeline := replay.Search{Trace: algo.NewTrace(search)}
	start := narrate.Search(english(algo.PMT), timeline.At(0))
	end := narrate.Search(english(algo.PMT), timeline.At(1<<20))

	for got, want := range map[string]string{
		start.Point:  "Find a pattern (m = 2) in a text (n = 1,501).",
		end.Point:    "Found at position 1499.",
		end.Detail:   "It took 3,000 comparisons in 1,500 passes, with 1,499 shifts and 0 backups.",
		end.Why.Lead: "So at most 2n = 3,002 comparisons; 3,000 so far.",
	} {
		if !strings.HasSuffix(got, want) {
			t.Errorf("got %q, want it to end in %q", got, want)
		}
	}
}

func TestMatchesEndInAnEllipsisOnlyIfSomeAreLeftOut(t *testing.T) {
	for _, c := range []struct {
		convention algo.Convention
		positions  []int
		total      int64
		want       string
	}{
		{convention: algo.PMT, want: "The pattern does not occur."},
		{convention: algo.PMT, positions: []int{0, 4}, total: 2, want: "Found at 0, 4 (counting from 0)."},
		{convention: algo.PMT, positions: []int{0, 4}, total: 3, want: "Found at 0, 4, … (counting from 0)."},
		{convention: algo.CLRS, positions: []int{0, 4}, total: 2, want: "Found at 1, 5 (counting from 1)."},
	} {
		if got := narrate.Matches(english(c.convention), c.positions, c.total); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
