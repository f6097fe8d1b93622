package widget

import (
	"cmp"
	"image"
	"maps"
	"slices"

	"kmpviz/internal/canvas"
)

// A Wiring is horizontal and vertical lines, such as the edges of a diagram, kept
// by the cells that they pass through. Lines join in a cell where one of them
// turns. Elsewhere they only cross, and the vertical one is drawn.
type Wiring map[image.Point]Joint

// A Joint is what passes through one cell.
type Joint struct {
	Role  canvas.Role
	sides sides
	turns bool // whether any one line turns here
}

// sides is a set of the sides of a cell by which lines leave it.
type sides uint8

const (
	up sides = 1 << iota
	down
	left
	right
)

func (s sides) hasVertical() bool   { return s&(up|down) != 0 }
func (s sides) hasHorizontal() bool { return s&(left|right) != 0 }

// sideTowards gives the side of a cell that faces a neighbour, by the neighbour's offset.
var sideTowards = map[image.Point]sides{
	{Y: -1}: up,
	{Y: +1}: down,
	{X: -1}: left,
	{X: +1}: right,
}

// Add lays a line through some corners, and returns every cell on its way. Where
// a quiet line shares a cell with another, the cell has the other's role.
func (w Wiring) Add(role canvas.Role, corners ...image.Point) []image.Point {
	path := pathThrough(corners)
	for k, at := range path {
		// At an end of the path, the missing neighbour is the cell itself, which adds no side.
		previous := path[max(k-1, 0)]
		next := path[min(k+1, len(path)-1)]
		added := sideTowards[previous.Sub(at)] | sideTowards[next.Sub(at)]

		joint := w[at]
		joint.sides |= added
		if added.hasVertical() && added.hasHorizontal() {
			joint.turns = true
		}
		if joint.Role == canvas.Plain || role != canvas.Quiet {
			joint.Role = role
		}
		w[at] = joint
	}
	return path
}

// pathThrough returns the cells from the first corner to the last, a step at a time.
func pathThrough(corners []image.Point) []image.Point {
	at := corners[0]
	path := []image.Point{at}
	for _, corner := range corners[1:] {
		for at != corner {
			at.X += cmp.Compare(corner.X, at.X)
			at.Y += cmp.Compare(corner.Y, at.Y)
			path = append(path, at)
		}
	}
	return path
}

// Block draws the lines, as far as they lie in the first rows.
func (w Wiring) Block(glyphs *canvas.Glyphs, rows int) canvas.Block {
	leftToRight := func(a, b image.Point) int { return a.X - b.X }

	block := make(canvas.Block, rows)
	for _, at := range slices.SortedFunc(maps.Keys(w), leftToRight) {
		if 0 <= at.Y && at.Y < rows {
			joint := w[at]
			block[at.Y].Put(at.X, joint.Role, joint.glyph(glyphs))
		}
	}
	return block
}

func (j Joint) glyph(glyphs *canvas.Glyphs) string {
	if !j.turns {
		if j.sides.hasVertical() {
			return glyphs.Vertical
		}
		return glyphs.Horizontal
	}

	switch box := &glyphs.Box; j.sides {
	case down | right:
		return box.TopLeft
	case down | left:
		return box.TopRight
	case up | right:
		return box.BottomLeft
	case up | left:
		return box.BottomRight
	case up | down | right:
		return box.MiddleLeft
	case up | down | left:
		return box.MiddleRight
	case left | right | down:
		return box.MiddleTop
	case left | right | up:
		return box.MiddleBottom
	default:
		return box.Middle
	}
}

// FindLabelPlace finds a place on a row for a label of a width, where it hides no vertical
// line. The place lies strictly between two columns, as near their middle as it can.
func (w Wiring) FindLabelPlace(row, from, to, width int) (column int, found bool) {
	centred := (from + to + 1 - width) / 2
	for k := range 2 * (to - from) {
		column := centred + outwards(k)
		if w.isFree(row, column, width) && from < column && column+width <= to {
			return column, true
		}
	}
	return 0, false
}

// isFree reports whether no vertical line passes through some cells of a row.
func (w Wiring) isFree(row, column, width int) bool {
	for x := column; x < column+width; x++ {
		if w[image.Pt(x, row)].sides.hasVertical() {
			return false
		}
	}
	return true
}
