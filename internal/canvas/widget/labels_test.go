package widget

import (
	"strings"
	"testing"

	"kmpviz/internal/canvas"
)

func labelAt(column int, text string) Label { return Label{Column: column, Text: text} }

func TestWhereLabelsBelong(t *testing.T) {
	pointer := func(g Grid, position int, text string) Label { return g.Pointer(position, canvas.Plain, text, "v") }
	callout := func(g Grid, text string) Label { return g.Callout(7, canvas.Plain, text) }
	wide := gridOf(3, 4)
	narrow := gridOf(2, 4)

	tests := []struct {
		name      string
		got, want Label
	}{
		{name: "over a wide tile", got: pointer(wide, 1, "i"), want: labelAt(9, "i")},
		{name: "wider than its tile", got: pointer(wide, 1, "i=100"), want: labelAt(8, "i=100")},
		{name: "just past the window", got: pointer(wide, 8, "i"), want: labelAt(37, "i")},
		{name: "further past it", got: pointer(wide, 9, "i")},
		{name: "before it", got: pointer(wide.ScrollTo(2), 1, "i")},
		{name: "over a narrow tile", got: pointer(narrow, 8, "i=8"), want: labelAt(36, "vi=8")},
		{name: "at the right edge", got: pointer(narrow, 8, "i=18"), want: labelAt(32, "i=18v")},
		{name: "a callout that just fits", got: callout(wide, "four"), want: labelAt(33, "╰─ four")},
		{name: "one that doesn't", got: callout(wide, "seven"), want: labelAt(26, "seven ─╯")},
		{name: "between two columns", got: LabelAround(4, 10, canvas.Plain, "ab"), want: labelAt(6, "ab")},
		{name: "with a column over", got: LabelAround(4, 10, canvas.Plain, "abc"), want: labelAt(6, "abc")},
	}
	for _, test := range tests {
		if test.got != test.want {
			t.Errorf("%s: got %+v, want %+v", test.name, test.got, test.want)
		}
	}
}

func TestALabelMovesToTheNearestClearPlace(t *testing.T) {
	g := gridOf(3, 3)
	first := labelAt(5, "aaa")

	checkPicture(t, g.Place(nil, first, labelAt(8, "b")), "     aaa b")
	checkPicture(t, g.Place(nil, first, labelAt(5, "b")), "   b aaa")
	checkPicture(t, g.Place(nil, first, labelAt(6, "b")), "     aaa b")
	checkPicture(t, g.Place(nil, labelAt(-2, "a"), Label{}), "a")
	checkPicture(t, g.Place(nil, labelAt(39, "ab")), strings.Repeat(" ", 38)+"ab")

	// On a narrow grid it would sooner touch another than move.
	checkPicture(t, gridOf(1, 2).Place(nil, first, labelAt(8, "b")), "     aaab")
	checkPicture(t, gridOf(1, 2).Place(nil, first, labelAt(7, "b")), "     aaa b")
}

func TestALabelMovesAtMostSixteenColumns(t *testing.T) {
	g := gridOf(3, 4)
	taken := strings.Repeat("x", 20)

	checkPicture(t, g.Place(canvas.Text(canvas.Plain, taken), labelAt(5, "a")), taken+" a")
	checkPicture(t, g.Place(canvas.Text(canvas.Plain, taken), labelAt(4, "a")), taken)
}

func TestAPinnedLabelIsAtItsColumnOrLeftOut(t *testing.T) {
	g := gridOf(3, 4)
	g.Width = 8

	checkPicture(t, g.PlaceExactly(nil, labelAt(1, "a"), labelAt(2, "b"), labelAt(3, "c")), " a c")
	checkPicture(t, g.PlaceExactly(nil, labelAt(6, "abc"), labelAt(6, "de")), "      de")
}

func TestArrows(t *testing.T) {
	checkPicture(t, Arrow(glyphs, 2, 5), "  ───▸")
	checkPicture(t, Arrow(glyphs, 5, 2), "  ◂───")
	checkPicture(t, Arrow(glyphs, 2, 2), "  ▸")
}
