package widget

import (
	"slices"
	"strconv"

	"kmpviz/internal/canvas"
)

// A Grid lines up rows of tiles and numbers. It shows a window of positions,
// from From up to but not including To.
type Grid struct {
	Glyphs   *canvas.Glyphs
	Width    int  // the width of all that it draws
	Gutter   int  // the width on the left that is kept for the rows' labels
	Tile     int  // the width of a tile
	Pitch    int  // the distance from the start of one tile to the start of the next
	Tall     bool // whether tiles have a rim above and below
	From, To int

	slideOffset int // how many columns a sliding row is past its position
}

// A GridSpec describes what a grid has to hold.
type GridSpec struct {
	Gutter    int  // the width for the rows' labels
	Positions int  // the number of positions
	CharWidth int  // the width of the widest character
	Digits    int  // the width of the longest number in a tile, or 0 if there are none
	Large     bool // whether tiles may be wide and tall
}

const (
	// longWindow is how many positions are worth showing when not all of them fit.
	longWindow = 64
	// ellipsisWidth is kept free on the right, to show that a row goes on.
	ellipsisWidth = 1
	// usualPadding is a blank on each side of a character. Only a large tile has more.
	usualPadding = 2
)

// tileSizes lists the sizes that a grid may have, from the largest to the smallest.
var tileSizes = []struct{ padding, gap int }{
	{padding: 6, gap: 1},
	{padding: 4, gap: 1},
	{padding: 2, gap: 1},
	{padding: 2, gap: 0},
	{padding: 0, gap: 1},
	{padding: 0, gap: 0},
}

// NewGrid returns the grid with the largest tiles that shows every position in a
// width. Failing that it settles for a long window, and then for the smallest tiles.
func NewGrid(glyphs *canvas.Glyphs, width int, spec GridSpec) Grid {
	grids := possibleGrids(glyphs, width, spec)
	for _, wanted := range []int{spec.Positions, longWindow} {
		showsEnough := func(g Grid) bool { return g.Visible() >= wanted }
		if k := slices.IndexFunc(grids, showsEnough); k >= 0 {
			return grids[k]
		}
	}
	return grids[len(grids)-1]
}

// possibleGrids returns a grid for each size of tile that suits the contents, the largest first.
func possibleGrids(glyphs *canvas.Glyphs, width int, spec GridSpec) []Grid {
	// A number may use the padding that a character leaves blank.
	content := max(spec.CharWidth, spec.Digits-usualPadding, 1)

	// A number needs room for a sign, and even one digit needs room for brackets.
	leastPitch := 0
	if spec.Digits > 0 {
		leastPitch = max(spec.Digits+len("-"), len("[0]"))
	}

	var grids []Grid
	for _, size := range tileSizes {
		tile := content + size.padding
		pitch := tile + size.gap
		if pitch < leastPitch || size.padding > usualPadding && !spec.Large {
			continue
		}

		grids = append(grids, Grid{
			Glyphs: glyphs,
			Width:  width,
			Gutter: spec.Gutter,
			Tile:   tile,
			Pitch:  pitch,
			Tall:   spec.Large && size.padding >= usualPadding && size.gap > 0,
			To:     max((width-spec.Gutter-ellipsisWidth)/pitch, 1),
		})
	}
	return grids
}

// LeastWidth returns the width that a grid needs to show every position.
func (spec GridSpec) LeastWidth() int {
	smallest := NewGrid(nil, 0, spec)
	return spec.Gutter + spec.Positions*smallest.Pitch + ellipsisWidth
}

// Follow scrolls a grid of total positions so that it shows span of them from
// start. If those would fill most of the window, it follows the focus instead.
//
// The window moves a page at a time, so that rows mostly stand still. It doesn't
// depend on where it was before, so a step always looks the same.
func (g Grid) Follow(total, start, span, focus int) Grid {
	visible := g.Visible()
	margin := (visible - span) / 3 // the positions that stay in view before the start
	if span > visible*3/4 {
		start = focus
		span = max(visible/4, 1)
		margin = visible / 3
	}

	page := max(visible-span-margin, 1)
	from := (start - margin) / page * page
	return g.ScrollTo(max(min(from, total-visible), 0))
}

// ScrollTo scrolls the grid so that its window begins at a position.
func (g Grid) ScrollTo(from int) Grid {
	g.To = from + g.Visible()
	g.From = from
	return g
}

// Visible returns how many positions the window holds.
func (g Grid) Visible() int { return g.To - g.From }

// Shows reports whether a position is in view.
func (g Grid) Shows(position int) bool { return g.From <= position && position < g.To }

// Sliding is for a row on its way from one position to another. It returns the
// position that the row has reached, and a grid that is moved right by the rest of the way.
func (g Grid) Sliding(m Motion, from, to int) (Grid, int) {
	column := m.Between(from*g.Pitch, to*g.Pitch)
	g.slideOffset = column % g.Pitch
	if g.slideOffset > 0 {
		g.To-- // the last tile would stick out
	}
	return g, column / g.Pitch
}

// Left returns the column at which a position's tile begins.
func (g Grid) Left(position int) int { return g.Gutter + (position-g.From)*g.Pitch + g.slideOffset }

// Right returns the column just past a position's tile.
func (g Grid) Right(position int) int { return g.Left(position) + g.Tile }

// Middle returns the column of the middle of a position's tile.
func (g Grid) Middle(position int) int { return g.Left(position) + (g.Tile-1)/2 }

// centred returns the column at which text starts when it is in the middle of a tile.
func (g Grid) centred(position int, text string) int {
	// spare is negative if the text is wider than its tile. >>1 halves it rounding down, where /2 would round up.
	spare := g.Tile - canvas.Width(text)
	return g.Left(position) + spare>>1
}

// TileRows returns the height of a row of tiles.
func (g Grid) TileRows() int {
	if g.Tall {
		return 3
	}
	return 1
}

// Digits returns the width of a number, with its sign if it is negative.
func Digits(n int) int { return len(strconv.Itoa(n)) }

// Gutter returns the width that rows' labels need, with a blank and an ellipsis after them.
func Gutter(labels ...string) int { return canvas.Widest(labels...) + 1 + ellipsisWidth }
