package widget

import (
	"testing"

	"kmpviz/internal/canvas"
)

func TestARowHasAnEllipsisWhereTheWindowCutsIt(t *testing.T) {
	g := gridOf(1, 2)

	checkPicture(t, g.Chars("T", letters("abc defg"), canvas.Plain), "T   a b c ␣ d e f g")
	checkPicture(t, g.Chars("T", letters("abcdefghi"), canvas.Plain), "T   a b c d e f g h…")
	checkPicture(t, g.ScrollTo(1).Chars("T", letters("abcdefghi"), canvas.Plain), "T  …b c d e f g h i")
	checkPicture(t, g.ScrollTo(1).Chars("T", letters("abcdefghij"), canvas.Plain), "T  …b c d e f g h i…")
}

func TestARowDrawsOnlyItsOwnRange(t *testing.T) {
	g := gridOf(1, 2).ScrollTo(10)
	cellAt := func(position int) Cell {
		if !g.Shows(position) {
			t.Errorf("position %d was asked for, although it is out of view", position)
		}
		return Cell{Text: "x"}
	}

	checkPicture(t, g.Row("P", 12, 14, cellAt), "P       x x")
	checkPicture(t, g.Row("P", 0, 3, cellAt), "P  …")
	checkPicture(t, g.Row("P", 30, 33, cellAt), "P                  …")
	checkPicture(t, g.Row("P", 3, 3, cellAt), "P")
	checkPicture(t, g.AddCells(nil, 0, 100, cellAt), "    x x x x x x x x")
}

func TestACellIsCentredInItsTile(t *testing.T) {
	tests := []struct {
		tile   int
		cell   Cell
		column int
		text   string
	}{
		{tile: 5, cell: Cell{Text: "a"}, column: 12, text: "a"},
		{tile: 5, cell: Cell{Text: "10"}, column: 11, text: "10"},
		{tile: 5, cell: Cell{Text: "a", Open: "<<"}, column: 10, text: "<<a"},
		{tile: 5, cell: SourceCell("2"), column: 11, text: "(2)"},
		{tile: 5, cell: CurrentCell("2"), column: 10, text: " [2] "},
		{tile: 4, cell: Cell{Text: "串", Background: canvas.Matched}, column: 10, text: " 串 "},
		{tile: 3, cell: CurrentCell("-1"), column: 9, text: "[-1]"},
		{tile: 1, cell: Cell{Text: "10"}, column: 9, text: "10"},
	}
	for _, test := range tests {
		var line canvas.Line
		gridOf(test.tile, 6).Put(&line, 1, test.cell) // the tile starts at column 10

		got := line[0]
		if got.Column != test.column || got.Text != test.text {
			t.Errorf("%+v is drawn as %q at %d", test, got.Text, got.Column)
		}
		if got.Role != test.cell.Role || got.Background != test.cell.Background {
			t.Errorf("%+v has role %d on %d", test, got.Role, got.Background)
		}
	}
}

func TestATileGivesWayToAWideNeighbour(t *testing.T) {
	g := gridOf(3, 3)

	var line canvas.Line
	g.Put(&line, 0, SourceCell("100"))
	g.Put(&line, 1, g.CharTile(letters("ab"), 1, canvas.Strong))
	g.Put(&line, 8, Cell{Text: "out of view"})

	checkPicture(t, line, "   (100)b ")
}

func TestOnlyTallTilesHaveRims(t *testing.T) {
	g := gridOf(3, 4)
	row := canvas.Text(canvas.Quiet, "T")
	g.Put(&row, 1, Cell{Text: "a", Background: canvas.Matched})

	if got := g.AtTileHeight(row); len(got) != 1 || g.TileRows() != 1 {
		t.Errorf("a low row has %d lines, and says that it has %d", len(got), g.TileRows())
	}

	g.Tall = true
	block := g.AtTileHeight(row)
	if g.TileRows() != 3 {
		t.Errorf("a tall row says that it has %d lines", g.TileRows())
	}
	checkPicture(t, block, "", "T        a", "") // without colour, rims are blank

	for y, want := range map[int]string{0: "▄▄▄", 2: "▀▀▀"} {
		rim := block[y]
		isInPlace := len(rim) == 1 && rim[0].Column == 8 && rim[0].Background == canvas.Matched
		if !isInPlace || textIn(rim, canvas.Rim) != want {
			t.Errorf("line %d is %#v", y, rim)
		}
	}

	if ascii := WithRims(canvas.GlyphsFor(true), row); len(ascii[0]) > 0 || len(ascii[2]) > 0 {
		t.Error("ASCII has rims")
	}
}
