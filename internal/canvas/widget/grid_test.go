package widget

import "testing"

func TestAGridHasTheLargestTilesThatFit(t *testing.T) {
	large := GridSpec{Gutter: 4, Positions: 10, Large: true}
	usual := GridSpec{Gutter: 4, Positions: 10}
	long := GridSpec{Gutter: 4, Positions: 1000}

	// Each pair of widths lies on the two sides of a threshold: the gutter, the tiles and an ellipsis.
	tests := []struct {
		spec                 GridSpec
		width                int
		tile, pitch, visible int
		tall                 bool
	}{
		{spec: large, width: 85, tile: 7, pitch: 8, visible: 10, tall: true},
		{spec: large, width: 84, tile: 5, pitch: 6, visible: 13, tall: true},
		{spec: large, width: 65, tile: 5, pitch: 6, visible: 10, tall: true},
		{spec: large, width: 64, tile: 3, pitch: 4, visible: 14, tall: true},
		{spec: large, width: 44, tile: 3, pitch: 3, visible: 13},
		{spec: usual, width: 85, tile: 3, pitch: 4, visible: 20},
		{spec: usual, width: 45, tile: 3, pitch: 4, visible: 10},
		{spec: usual, width: 44, tile: 3, pitch: 3, visible: 13},
		{spec: usual, width: 35, tile: 3, pitch: 3, visible: 10},
		{spec: usual, width: 34, tile: 1, pitch: 2, visible: 14},
		{spec: usual, width: 25, tile: 1, pitch: 2, visible: 10},
		{spec: usual, width: 24, tile: 1, pitch: 1, visible: 19},
		{spec: usual, width: 0, tile: 1, pitch: 1, visible: 1},
		{spec: long, width: 133, tile: 1, pitch: 2, visible: 64},
		{spec: long, width: 132, tile: 1, pitch: 1, visible: 127},
		{spec: GridSpec{Positions: 10, CharWidth: 2}, width: 51, tile: 4, pitch: 5, visible: 10},
		{spec: GridSpec{Positions: 99, Digits: 1}, width: 31, tile: 3, pitch: 3, visible: 10},
		{spec: GridSpec{Positions: 99, Digits: 3}, width: 41, tile: 3, pitch: 4, visible: 10},
		{spec: GridSpec{Positions: 99, Digits: 4}, width: 51, tile: 4, pitch: 5, visible: 10},
	}
	for _, test := range tests {
		g := NewGrid(glyphs, test.width, test.spec)
		if g.Tile != test.tile || g.Pitch != test.pitch || g.Visible() != test.visible || g.Tall != test.tall {
			t.Errorf("for %+v the grid is %+v", test, g)
		}
	}
}

func TestTheLeastWidthJustShowsEveryPosition(t *testing.T) {
	for positions := 2; positions <= 70; positions++ {
		for digits := range 5 {
			for _, charWidth := range []int{1, 2} {
				spec := GridSpec{Gutter: 6, Positions: positions, CharWidth: charWidth}
				spec.Digits = digits
				width := spec.LeastWidth()

				if g := NewGrid(glyphs, width, spec); !g.Shows(positions-1) || g.Right(positions-1) >= width {
					t.Fatalf("%+v doesn't fit in its least width of %d", spec, width)
				}
				if NewGrid(glyphs, width-1, spec).Shows(positions - 1) {
					t.Fatalf("%+v fits in less than %d", spec, width)
				}
			}
		}
	}
}

func TestTheColumnsOfAPosition(t *testing.T) {
	g := gridOf(3, 4).ScrollTo(10)

	if g.Left(12) != 12 || g.Middle(12) != 13 || g.Right(12) != 15 {
		t.Errorf("the third tile has columns %d, %d and %d", g.Left(12), g.Middle(12), g.Right(12))
	}
	if got := gridOf(4, 5).Middle(0); got != 5 {
		t.Errorf("the middle of a tile of even width is %d", got)
	}

	for position, want := range map[int]bool{9: false, 10: true, 17: true, 18: false} {
		if g.Shows(position) != want {
			t.Errorf("position %d is shown: %t", position, !want)
		}
	}
}

func TestFollowingKeepsTheSubjectInView(t *testing.T) {
	const total = 60

	for visible := 1; visible <= 70; visible += 3 {
		for span := 1; span <= 30; span++ {
			for start := 0; start+span <= total; start++ {
				focus := start + span/2
				g := Grid{To: visible}.Follow(total, start, span, focus)

				staysOnTheRow := g.From >= 0 && g.To <= max(total, visible)
				showsTheSpan := g.Shows(start) && g.Shows(start+span-1)
				mustShowTheSpan := 4*span <= 3*visible
				if g.Visible() != visible || !staysOnTheRow || !g.Shows(focus) || mustShowTheSpan && !showsTheSpan {
					t.Fatalf("for %d positions from %d, a window of %d starts at %d", span, start, visible, g.From)
				}
			}
		}
	}
}

func TestFollowingMovesAPageAtATime(t *testing.T) {
	tests := []struct{ start, span, focus, want int }{
		// A span of 5 in a window of 20 keeps 5 positions before it, so a page is 10.
		{start: 14, span: 5, want: 0},
		{start: 15, span: 5, want: 10},
		{start: 24, span: 5, want: 10},
		{start: 25, span: 5, want: 20},
		{start: 95, span: 5, want: 80},
		// A span of over three quarters of the window gives way to the focus.
		{start: 21, span: 15, focus: 35, want: 20},
		{start: 21, span: 16, focus: 32, want: 18},
		{start: 21, span: 16, focus: 33, want: 27},
	}
	for _, test := range tests {
		if g := (Grid{To: 20}).Follow(100, test.start, test.span, test.focus); g.From != test.want {
			t.Errorf("for %+v the window starts at %d", test, g.From)
		}
	}
}

func TestARowSlidesBetweenPositions(t *testing.T) {
	tests := []struct {
		motion                    Motion
		position, column, visible int
	}{
		{motion: 1, position: 1, column: 8, visible: 8},
		{motion: 0.5, position: 2, column: 14, visible: 7},
		{motion: 0, position: 4, column: 20, visible: 8},
	}
	for _, test := range tests {
		g, position := gridOf(3, 4).Sliding(test.motion, 1, 4)
		if position != test.position || g.Left(position) != test.column || g.Visible() != test.visible {
			t.Errorf("for %+v the row is at %d, column %d, in %d", test, position, g.Left(position), g.Visible())
		}
	}
}

func TestTheWidthsOfNumbersAndLabels(t *testing.T) {
	for number, want := range map[int]int{0: 1, 9: 1, 10: 2, -1: 2, 100: 3} {
		if got := Digits(number); got != want {
			t.Errorf("%d is %d wide, want %d", number, got, want)
		}
	}
	if got := Gutter("T", "模式"); got != 6 {
		t.Errorf("the gutter is %d wide", got)
	}
}
