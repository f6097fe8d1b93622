package widget

import (
	"slices"
	"strconv"

	"kmpviz/internal/canvas"
)

// A Grid lines up rows of tiles and numbers, and shows a window on them.
type Grid struct {
	Glyphs      *canvas.Glyphs
	Width       int  // of all that it draws
	Gutter      int  // the width of the labels
	Tile, Pitch int  // the width of a tile, and of a column
	Tall        bool // whether tiles have a rim above and below
	From, To    int  // the positions in view

	nudge int // how far a sliding row is past its column
}

// A Need is what a grid has to hold.
type Need struct {
	Gutter  int
	Columns int
	Char    int  // the width of the widest character
	Digits  int  // of the longest number in a column; 0 if there are none
	Large   bool // whether tiles may be large
}

// longWindow is how many columns it is worth having, of more than will fit.
const longWindow = 64

// NewGrid returns a grid of the largest tiles that all fit in a width. If none
// do, it has narrow ones.
func NewGrid(glyphs *canvas.Glyphs, width int, need Need) Grid {
	var grids []Grid
	content, least := max(need.Char, need.Digits-2, 1), 0
	if need.Digits > 0 {
		least = max(need.Digits+1, 3) // room for a sign, and for brackets
	}
	for _, size := range []struct{ padding, gap int }{{6, 1}, {4, 1}, {2, 1}, {2, 0}, {0, 1}, {0, 0}} {
		g := Grid{Glyphs: glyphs, Width: width, Gutter: need.Gutter, Tile: content + size.padding, Tall: size.padding > 2}
		if g.Pitch = g.Tile + size.gap; g.Pitch >= least && (need.Large || !g.Tall) {
			g.To = max((width-need.Gutter-1)/g.Pitch, 1)
			grids = append(grids, g)
		}
	}
	for _, wanted := range []int{need.Columns, longWindow} {
		if k := slices.IndexFunc(grids, func(g Grid) bool { return g.To >= wanted }); k >= 0 {
			return grids[k]
		}
	}
	return grids[len(grids)-1]
}

// LeastWidth returns the width in which a grid shows every column.
func (n Need) LeastWidth() int { return n.Gutter + n.Columns*NewGrid(nil, 0, n).Pitch + 1 }

// Follow moves the window so that it shows span positions from start, or
// failing that the focus. It moves by pages, so that rows mostly stand still,
// and depends on nothing else, so that a step always looks the same.
func (g Grid) Follow(total, start, span, focus int) Grid {
	visible := g.Visible()
	lead := (visible - span) / 3
	if span > visible*3/4 {
		start, span, lead = focus, max(visible/4, 1), visible/3
	}
	stride := max(visible-span-lead, 1)
	return g.At(max(min((start-lead)/stride*stride, total-visible), 0))
}

// At moves the window so that it begins at a position.
func (g Grid) At(from int) Grid {
	g.From, g.To = from, from+g.Visible()
	return g
}

// Visible returns how many positions the window holds.
func (g Grid) Visible() int { return g.To - g.From }

// Shows reports whether a position is in view.
func (g Grid) Shows(position int) bool { return g.From <= position && position < g.To }

// Sliding returns the grid and the position at which to draw a row that is on
// its way from one position to another.
func (g Grid) Sliding(m Motion, from, to int) (Grid, int) {
	column := m.Between(from*g.Pitch, to*g.Pitch)
	if g.nudge = column % g.Pitch; g.nudge > 0 {
		g.To--
	}
	return g, column / g.Pitch
}

// Left returns the screen column at which a position's tile begins.
func (g Grid) Left(position int) int { return g.Gutter + (position-g.From)*g.Pitch + g.nudge }

// Right returns the screen column just past a position's tile.
func (g Grid) Right(position int) int { return g.Left(position) + g.Tile }

// Middle returns the screen column of the middle of a position's tile.
func (g Grid) Middle(position int) int { return g.Left(position) + (g.Tile-1)/2 }

// centred returns the screen column at which text is in the middle of a tile.
func (g Grid) centred(position int, text string) int {
	return g.Left(position) + (g.Tile-canvas.Width(text))>>1
}

// TileRows returns the height of a row of tiles.
func (g Grid) TileRows() int {
	if g.Tall {
		return 3
	}
	return 1
}

// Digits returns the width of a number.
func Digits(n int) int { return len(strconv.Itoa(n)) }

// Gutter returns the room that labels need.
func Gutter(labels ...string) int { return canvas.Widest(labels...) + 2 }
