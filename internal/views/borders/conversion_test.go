package borders

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
)

// A book is what the tests know of a convention, apart from its numbers.
type book struct {
	name      string // of its table
	added     int    // to every entry
	dropsLast bool
}

var books = map[algo.Convention]book{
	algo.PMT:         {name: "pmt"},
	algo.MinusOne:    {name: "next", added: -1},
	algo.Length:      {name: "next"},
	algo.Shifted:     {name: "next", dropsLast: true},
	algo.Full:        {name: "next"},
	algo.OneBased:    {name: "next", added: 1, dropsLast: true},
	algo.ShiftedZero: {name: "next", dropsLast: true},
	algo.CLRS:        {name: "pi"},
}

var somePatterns = append(fixture.AllStrings("ab", 4), "abaabc", "aabaaab", "abacaba")

// printedRow returns a table from left to right, as a book prints it.
func printedRow(pattern, table string, convention algo.Convention) []int {
	byIndex := fixture.Printed(pattern, table, convention)
	count := len(byIndex)
	if books[convention].dropsLast {
		count--
	}

	values := make([]int, count)
	for column := range values {
		values[column] = byIndex[column+convention.Base()]
	}
	return values
}

// litRow returns the last row that has tiles in the accent colour.
func litRow(picture canvas.Block) canvas.Line {
	for _, line := range slices.Backward(picture) {
		if viewtest.Tiles(canvas.Block{line}, "", canvas.Accent) != "" {
			return line
		}
	}
	return nil
}

func checkRow(t *testing.T, picture canvas.Block, row canvas.Line, want []int) {
	t.Helper()

	if got := texts(cellsOf(t, picture, row, len(want))); got != numbers(want) {
		t.Fatalf("got the row %s, want %v in\n%s", got, want, picture)
	}
}

func TestTheEntriesFirstMoveAndThenChange(t *testing.T) {
	for _, pattern := range somePatterns {
		view := New(fixture.Pattern(pattern))
		last := viewtest.Last(view)

		for _, convention := range algo.Conventions() {
			book := books[convention]
			table := printedRow(pattern, "next", convention)
			unchanged := slices.Clone(table)
			for k := range unchanged {
				unchanged[k] -= book.added
			}

			moved := viewtest.Draw(view, last-2, roomy(convention))
			checkRow(t, moved, rowOf(t, moved, "j"), countingUp(convention.Base(), len(table)))
			checkRow(t, moved, rowOf(t, moved, "border"), printedRow(pattern, "next", algo.PMT))
			checkRow(t, moved, litRow(moved), unchanged)

			isNamed := strings.HasPrefix(viewtest.Words(litRow(moved)), book.name)
			isDropped := strings.Contains(moved.String(), "the last drops off")
			goesStraightDown := strings.Contains(moved.String(), "▾")
			beginsWithF1 := convention == algo.PMT || convention == algo.MinusOne || convention == algo.CLRS
			if isNamed != (book.added == 0) || isDropped != book.dropsLast || goesStraightDown != beginsWithF1 {
				t.Fatalf("%s has the wrong name, note or arrows in\n%s", convention, moved)
			}

			changed := viewtest.Draw(view, last-1, roomy(convention))
			if want := book.name + " " + numbers(table); viewtest.Words(litRow(changed)) != want {
				t.Fatalf("want %q in\n%s", want, changed)
			}
			checkRow(t, changed, litRow(changed), table)
			checkWorking(t, changed, unchanged, book.added)
		}
	}
}

// checkWorking checks the rows that lead to the finished table: the moved entries, and what is added to each.
func checkWorking(t *testing.T, picture canvas.Block, unchanged []int, added int) {
	t.Helper()

	sign := "▾"
	if added != 0 {
		sign = fmt.Sprintf("%+d", added)
	}
	signs := strings.TrimSpace(strings.Repeat(sign+" ", len(unchanged)))

	for _, want := range []string{numbers(unchanged), signs} {
		if !slices.ContainsFunc(picture, func(line canvas.Line) bool { return viewtest.Words(line) == want }) {
			t.Fatalf("no row is %q in\n%s", want, picture)
		}
	}
}

func TestTheNumbersOfAConventionMove(t *testing.T) {
	view := New(fixture.Pattern("abaabc"))
	o := viewtest.Options(80, 24, algo.OneBased)

	for _, step := range []int64{13, 14} {
		seen := map[string]bool{}
		for _, motion := range widget.Frames(view.Movement(step), time.Hour) {
			o.Motion = motion
			seen[viewtest.Draw(view, step, o).String()] = true
		}
		if len(seen) < 4 {
			t.Errorf("step %d has %d different frames", step, len(seen))
		}
	}
}

func TestAnEntryKeepsItsValueUntilItPassesTheSign(t *testing.T) {
	o := roomy(algo.OneBased)
	o.Motion = 1

	picture := viewtest.Draw(New(fixture.Pattern("abaabc")), 14, o)
	checkRow(t, picture, litRow(picture), []int{-1, 0, 0, 1, 1, 2})
}

// wantedListing returns the words of every row of the last step, under a chosen convention.
func wantedListing(pattern string, chosen algo.Convention) []string {
	withNextval := []algo.Convention{algo.Shifted, algo.Full, algo.OneBased}

	var rows []string
	add := func(table string, conventions []algo.Convention, chosen algo.Convention) {
		for _, convention := range conventions {
			row := fmt.Sprintf("%s (%s) %s", table, convention, numbers(printedRow(pattern, table, convention)))
			if convention == chosen {
				row = "▸ " + row
			}
			rows = append(rows, row)
		}
	}

	add("next", algo.Conventions(), chosen)
	if !slices.Contains(withNextval, chosen) {
		chosen = algo.Shifted
	}
	add("nextval", withNextval, chosen)
	return rows
}

// listing returns the words of the rows of tables, and checks that only the chosen ones are lit.
func listing(t *testing.T, picture canvas.Block) []string {
	t.Helper()

	var rows []string
	for _, line := range picture {
		row := viewtest.Words(line)
		if !strings.Contains(row, "next") {
			continue
		}
		rows = append(rows, row)

		isLit := line[len(line)-1].Background == canvas.Accent
		if isLit != strings.HasPrefix(row, "▸") {
			t.Fatalf("%q has the wrong colour in\n%s", row, picture)
		}
	}
	return rows
}

func TestTheLastStepListsEveryConvention(t *testing.T) {
	for _, pattern := range somePatterns {
		view := New(fixture.Pattern(pattern))
		for _, chosen := range algo.Conventions() {
			picture := viewtest.Draw(view, viewtest.Last(view), roomy(chosen))

			want := wantedListing(pattern, chosen)
			if !slices.Equal(listing(t, picture), want) || strings.Contains(picture.String(), "more") {
				t.Fatalf("want %q in\n%s", want, picture)
			}
		}
	}
}

func TestAShortListKeepsTheChosenConventionAndCountsTheRest(t *testing.T) {
	const pattern = "abaabc"
	view := New(fixture.Pattern(pattern))

	for _, chosen := range algo.Conventions() {
		all := wantedListing(pattern, chosen)
		for height := 5; height <= len(all); height++ {
			o := roomy(chosen)
			o.Height = height
			picture := viewtest.Draw(view, viewtest.Last(view), o)

			rows := listing(t, picture)
			note := fmt.Sprintf("and %d more", len(all)-len(rows))
			hasNote := strings.HasSuffix(viewtest.Words(picture[0]), note)
			if len(rows) != height-1 || len(rowsOf(picture, "▸")) != 2 || !hasNote {
				t.Fatalf("want both chosen tables and %q in\n%s", note, picture)
			}
		}
	}
}
