package widget

import (
	"cmp"
	"image"
	"maps"
	"slices"

	"kmpviz/internal/canvas"
)

// A Wiring is lines that run across and upright, by the cells that they pass.
// They join where one of them turns, and otherwise only cross.
type Wiring map[image.Point]Joint

// A Joint is what passes through a cell.
type Joint struct {
	Role  canvas.Role
	arms  arms
	turns bool
}

type arms uint8

const (
	up arms = 1 << iota
	down
	left
	right
)

var armTowards = map[image.Point]arms{{0, -1}: up, {0, 1}: down, {-1, 0}: left, {1, 0}: right}

// Add lays a line through some corners, and returns every cell on its way. A
// quiet line gives way to any other.
func (w Wiring) Add(role canvas.Role, corners ...image.Point) []image.Point {
	path := corners[:1:1]
	for _, corner := range corners[1:] {
		for at := path[len(path)-1]; at != corner; {
			at = at.Add(image.Pt(cmp.Compare(corner.X, at.X), cmp.Compare(corner.Y, at.Y)))
			path = append(path, at)
		}
	}
	for k, at := range path {
		own := armTowards[path[max(k-1, 0)].Sub(at)] | armTowards[path[min(k+1, len(path)-1)].Sub(at)]
		joint := w[at]
		joint.arms, joint.turns = joint.arms|own, joint.turns || own&(up|down) != 0 && own&(left|right) != 0
		if joint.Role == canvas.Plain || role != canvas.Quiet {
			joint.Role = role
		}
		w[at] = joint
	}
	return path
}

// Block draws the lines that lie in so many rows.
func (w Wiring) Block(glyphs *canvas.Glyphs, rows int) canvas.Block {
	box := glyphs.Box
	marks := map[arms]string{
		down | right: box.TopLeft, down | left: box.TopRight, up | right: box.BottomLeft, up | left: box.BottomRight,
		up | down | right: box.MiddleLeft, up | down | left: box.MiddleRight, left | right | down: box.MiddleTop, left | right | up: box.MiddleBottom,
		up | down | left | right: box.Middle,
	}
	block := make(canvas.Block, rows)
	for _, at := range slices.SortedFunc(maps.Keys(w), func(a, b image.Point) int { return a.X - b.X }) {
		joint, mark := w[at], glyphs.Across
		if joint.turns {
			mark = marks[joint.arms]
		} else if joint.arms&(up|down) != 0 {
			mark = glyphs.Upright
		}
		if 0 <= at.Y && at.Y < rows {
			block[at.Y].Put(at.X, joint.Role, mark)
		}
	}
	return block
}

// Stretch returns where on a row, between two columns and nearest their middle,
// so many cells have nothing upright in them.
func (w Wiring) Stretch(row, from, to, width int) (column int, found bool) {
	for k := range 2 * (to - from) {
		column, found = (from+to+1-width)/2+outwards(k), true
		for x := column; x < column+width; x++ {
			found = found && from < x && x < to && w[image.Pt(x, row)].arms&(up|down) == 0
		}
		if found {
			break
		}
	}
	return column, found
}
