package compare

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

func withTotals(width, height int) views.Options {
	o := viewtest.Options(width, height, algo.PMT)
	o.Asked = views.Cost
	return o
}

// totalsRows returns the rows of the totals: the headings, and then one for each runner.
func totalsRows(t *testing.T, picture canvas.Block, runners int) canvas.Block {
	t.Helper()

	top := slices.IndexFunc(picture, func(line canvas.Line) bool { return strings.Contains(line.String(), "So far") })
	if top < 0 {
		t.Fatalf("there are no totals in\n%s", picture)
	}
	return picture[top+1 : top+2+runners]
}

// numbersAndBars returns the numbers in a row of the totals, and the length of the bar before each.
func numbersAndBars(row canvas.Line) (numbers []string, bars []int) {
	bar := 0

	for _, span := range row {
		if span.Role == canvas.Accent {
			bar = span.Width
		}
		if span.Role == canvas.Strong {
			numbers = append(numbers, span.Text)
			bars = append(bars, bar)
			bar = 0
		}
	}
	return numbers, bars
}

func TestTheTotalsHaveEveryCountOfEveryRunner(t *testing.T) {
	// The page is wide enough that a bar has a cell for each count.
	o := withTotals(240, 60)
	algorithms := algo.Algorithms()

	for text, pattern := range fixture.RandomPairs(20) {
		view := raceOf(text, pattern, algorithms...)
		for _, step := range []int64{0, 1, 7, min(viewtest.Last(view), 60)} {
			picture := viewtest.Draw(view, step, o)
			rows := totalsRows(t, picture, len(algorithms))
			const want = "│ operations incl. hashes table cost in all backups │"
			if viewtest.Words(rows[0]) != want {
				t.Fatalf("want %q in\n%s", want, picture)
			}

			for k, algorithm := range algorithms {
				search := searchOf(text, pattern, algorithm)
				counts := algo.NewTrace(search).AtComparison(step).Counts
				work := counts.Comparisons + counts.HashTests
				table := int64(search.TableComparisons())

				wantNumbers := []int64{work, counts.HashTests, table, work + table, counts.Backups}
				wantBars := []int{int(work), 0, 0, 0, 0}
				numbers, bars := numbersAndBars(rows[1+k])
				if fmt.Sprint(numbers) != fmt.Sprint(wantNumbers) || !slices.Equal(bars, wantBars) {
					t.Fatalf("%s: want %v with the bars %v in\n%s", algorithm, wantNumbers, wantBars, picture)
				}
			}
		}
	}
}

func TestLongBarsAreInProportion(t *testing.T) {
	view := raceOf(strings.Repeat("a", 500), "aaab", algo.Naive, algo.DFA)
	picture := viewtest.Draw(view, viewtest.Last(view), withTotals(100, 90))
	rows := totalsRows(t, picture, 2)

	// Naive search compares 4 characters at each of 497 alignments, and then 3 more.
	naive, naiveBars := numbersAndBars(rows[1])
	dfa, dfaBars := numbersAndBars(rows[2])
	quarter := (naiveBars[0]*500 + 1990) / 1991
	if naive[0] != "1,991" || dfa[0] != "500" || naiveBars[0] < 10 || dfaBars[0] != quarter {
		t.Errorf("want 1,991 and 500, with bars to match, in\n%s", picture)
	}
}

func TestColumnsAreShedFromTheRight(t *testing.T) {
	view := raceOf("abaabaabc", "abaabc", algo.Naive, algo.KMP)

	// The names take 7 columns, the first count 13, and the bars at least 10.
	for width, want := range map[int]string{
		45: "comparisons",
		46: "comparisons table cost",
		53: "comparisons table cost",
		54: "comparisons table cost in all",
		62: "comparisons table cost in all",
		63: "comparisons table cost in all backups",
	} {
		picture := viewtest.Draw(view, viewtest.Last(view), withTotals(width, 29))
		if got := viewtest.Words(totalsRows(t, picture, 2)[0]); got != "│ "+want+" │" {
			t.Errorf("at width %d, want %q in\n%s", width, want, picture)
		}
	}
}
