package widget

import (
	"image"
	"slices"
	"testing"

	"kmpviz/internal/canvas"
)

func addRectangle(w Wiring, x0, y0, x1, y1 int) {
	w.Add(canvas.Quiet, image.Pt(x0, y0), image.Pt(x1, y0), image.Pt(x1, y1), image.Pt(x0, y1))
	w.Add(canvas.Quiet, image.Pt(x1, y1), image.Pt(x0, y1), image.Pt(x0, y0), image.Pt(x1, y0))
}

func TestLinesJoinWhereOneTurns(t *testing.T) {
	w := Wiring{}
	addRectangle(w, 0, 0, 2, 2)
	addRectangle(w, 2, 2, 4, 4)
	addRectangle(w, 0, 0, 4, 4)

	checkPicture(t, w.Block(glyphs, 5),
		"╭─┬─╮",
		"│ │ │",
		"├─┼─┤",
		"│ │ │",
		"╰─┴─╯")
}

func TestStraightLinesOnlyCross(t *testing.T) {
	w := Wiring{}
	w.Add(canvas.Quiet, image.Pt(1, -1), image.Pt(1, 5))
	w.Add(canvas.Quiet, image.Pt(0, 1), image.Pt(2, 1))

	checkPicture(t, w.Block(glyphs, 3),
		" │",
		"─│─",
		" │")
}

func TestAQuietLineGivesWayToAnother(t *testing.T) {
	for _, roles := range [][]canvas.Role{{canvas.Quiet, canvas.Accent}, {canvas.Accent, canvas.Quiet}} {
		w := Wiring{}
		for _, role := range roles {
			w.Add(role, image.Pt(0, 0), image.Pt(2, 0))
		}

		if got := textIn(w.Block(glyphs, 1)[0], canvas.Accent); got != "───" {
			t.Errorf("with roles %v, the accented part is %q", roles, got)
		}
	}
}

func TestALineReturnsItsCellsInOrder(t *testing.T) {
	got := Wiring{}.Add(canvas.Quiet, image.Pt(2, 0), image.Pt(2, 1), image.Pt(0, 1))

	if want := []image.Point{{2, 0}, {2, 1}, {1, 1}, {0, 1}}; !slices.Equal(got, want) {
		t.Errorf("the cells are %v, want %v", got, want)
	}
}

func TestALabelHidesNoVerticalLine(t *testing.T) {
	w := Wiring{}
	w.Add(canvas.Quiet, image.Pt(0, 0), image.Pt(10, 0))
	w.Add(canvas.Quiet, image.Pt(5, 1), image.Pt(5, 2))

	tests := []struct {
		row, width, column int
		found              bool
	}{
		{row: 0, width: 3, column: 4, found: true},
		{row: 0, width: 9, column: 1, found: true},
		{row: 0, width: 10},
		{row: 1, width: 1, column: 6, found: true},
		{row: 1, width: 4, column: 1, found: true},
		{row: 1, width: 5},
	}
	for _, test := range tests {
		column, found := w.FindLabelPlace(test.row, 0, 10, test.width)
		if column != test.column || found != test.found {
			t.Errorf("for %+v the place is %d, %t", test, column, found)
		}
	}
}
