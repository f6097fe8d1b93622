package table

import (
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

// boxRows returns a letter for each tile in the rows of the boxes, or a blank where there is none.
func (f frame) boxRows(describe func(canvas.Span) string) []string {
	var rows []string
	for _, line := range f.picture {
		if !strings.HasSuffix(line[0].Text, " box") {
			continue
		}

		var row strings.Builder
		for column := range f.now.I + 1 {
			if tile := f.cell(line, column); tile.Text == "" {
				row.WriteString(" ")
			} else {
				row.WriteString(describe(tile))
			}
		}
		rows = append(rows, strings.TrimRight(row.String(), " "))
	}
	return rows
}

func TestOverlappingEndsHaveARowEach(t *testing.T) {
	checked := 0
	for _, f := range frames() {
		if !f.isNested() || !f.overlaps() {
			continue
		}
		checked++

		p, i, outer := f.pattern, f.now.I, f.now.J
		indent := strings.Repeat(" ", i-outer)
		inner := strings.Repeat("I", f.now.Value)
		rest := strings.Repeat("B", outer-f.now.Value)

		letters := []string{p[:outer], indent + p[i-outer:i], p[:outer]}
		if got := f.boxRows(func(tile canvas.Span) string { return tile.Text }); !slices.Equal(got, letters) {
			f.fail(t, "the letters are %q, want %q", got, letters)
		}

		colours := []string{inner + rest, indent + rest + inner, rest + inner}
		if got := f.boxRows(viewtest.Colour); !slices.Equal(got, colours) {
			f.fail(t, "the colours are %q, want %q", got, colours)
		}
	}

	if checked == 0 {
		t.Error("no ends overlapped")
	}
}

func TestOverlappingEndsAreRevealedInTurn(t *testing.T) {
	view := New(fixture.Pattern("aaaab"), algo.Next)

	for reveal, want := range map[int]string{
		1: "left box a a a a right box a a a b a ≠ b The border",
		2: `left box a a a starts with "aa" right box a a a ends in "aa" A shorter`,
		3: `right box a a a ends in "aa" = left box a a a also ends in "aa" So it`,
	} {
		o := viewtest.Options(80, 19, algo.PMT)
		o.Reveal = reveal

		if picture := draw(view, 9, o).String(); !strings.Contains(fixture.OneLine(picture), want) {
			t.Errorf("reveal %d lacks %q:\n%s", reveal, want, picture)
		}
	}
}

func TestTheRightBoxSlidesToTheLeftOne(t *testing.T) {
	view := New(fixture.Pattern("ababaa"), algo.Next)
	o := viewtest.Options(80, 21, algo.PMT)

	var columns []int
	for _, motion := range append(widget.Frames(view.Movement(12), time.Hour), 0) {
		o.Motion = motion
		for _, row := range rowsOf(draw(view, 12, o), "= left box") {
			columns = append(columns, row[1].Column)
		}
	}

	slices.Reverse(columns)
	if !slices.IsSorted(columns) || len(slices.Compact(columns)) < 4 {
		t.Errorf("backwards, it is at %v, not on one way through four places or more", columns)
	}
}
