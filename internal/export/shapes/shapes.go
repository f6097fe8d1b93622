// Package shapes has the characters that exports draw for themselves. Fonts
// leave seams between lines and blocks that should join, and most lack the marks.
//
// A block character such as ▄ is a [Band]. A line such as ┼, or a mark such as ✓, is a [Shape].
package shapes

import (
	"slices"

	"kmpviz/internal/canvas"
)

// The size of the cell in which points lie. Its centre is at 4.5, 9.
const (
	Width  = 9
	Height = 18
)

// A Point is measured from a cell's top left corner.
type Point struct{ X, Y float64 }

// A Shape is lines of one thickness, a filled outline, or both.
type Shape struct {
	Lines     [][]Point
	Thickness float64
	Solid     []Point // the corners of the filled outline
}

// Eighths is the height of a whole cell, in the unit of a [Band].
const Eighths = 8

// A Band is the part of a cell's height that a character fills from side to
// side, in eighths from the top.
type Band struct{ Top, Bottom int }

// Scaled returns the band's edges in a cell of a height, rounded down.
func (b Band) Scaled(height int) (top, bottom int) {
	return height * b.Top / Eighths, height * b.Bottom / Eighths
}

// BandOf returns the band of a block character, and whether the character is one.
func BandOf(char string) (Band, bool) {
	glyphs := canvas.GlyphsFor(false)
	if char == glyphs.RimBelow {
		return Band{Top: 0, Bottom: Eighths / 2}, true
	}

	filled := slices.Index(glyphs.Levels, char) + 1
	if filled == 0 {
		return Band{}, false
	}
	return Band{Top: Eighths - filled, Bottom: Eighths}, true
}

// Stretches reports whether a run of a character can be drawn as one wider copy of it.
func Stretches(char string) bool {
	_, isBlock := BandOf(char)
	return isBlock || char == "─" || char == "━"
}

// The middles of a cell and of its edges.
var (
	centre = Point{Width / 2.0, Height / 2.0}
	top    = Point{centre.X, 0}
	bottom = Point{centre.X, Height}
	left   = Point{0, centre.Y}
	right  = Point{Width, centre.Y}
)

// BoxDrawing returns the shape of a line that runs to the edges of its cell, to
// meet its neighbours. It reports false for any other character.
func BoxDrawing(char string) (Shape, bool) {
	horizontal := []Point{left, right}
	vertical := []Point{top, bottom}

	switch char {
	case "─":
		return thin(horizontal), true
	case "━":
		return stroked(3, horizontal), true
	case "│":
		return thin(vertical), true
	case "┼":
		return thin(vertical, horizontal), true
	case "├":
		return thin(vertical, []Point{centre, right}), true
	case "┤":
		return thin(vertical, []Point{centre, left}), true
	case "┬":
		return thin(horizontal, []Point{centre, bottom}), true
	case "┴":
		return thin(horizontal, []Point{centre, top}), true
	case "╭":
		return roundCorner(+1, +1), true
	case "╮":
		return roundCorner(-1, +1), true
	case "╰":
		return roundCorner(+1, -1), true
	case "╯":
		return roundCorner(-1, -1), true
	case "╲":
		return thin(path(0, 0, Width, Height)), true
	default:
		return Shape{}, false
	}
}

// roundCorner joins the middles of two edges. They are the right and bottom
// edges if both signs are positive, and the opposite edge for a negative one.
func roundCorner(signX, signY float64) Shape {
	// This is ╭, measured from the centre: straight up from the bottom, and then a quarter circle.
	line := path(0, 9, 0, 4.5, 0.25, 2.75, 1.25, 1.25, 2.75, 0.25, 4.5, 0)
	for k, p := range line {
		line[k] = Point{centre.X + signX*p.X, centre.Y + signY*p.Y}
	}
	return thin(line)
}

func stroked(thickness float64, lines ...[]Point) Shape {
	return Shape{Lines: lines, Thickness: thickness}
}

func thin(lines ...[]Point) Shape { return stroked(1, lines...) }

// path returns the points whose coordinates are x, y, x, y and so on.
func path(coordinates ...float64) []Point {
	var points []Point
	for pair := range slices.Chunk(coordinates, 2) {
		points = append(points, Point{pair[0], pair[1]})
	}
	return points
}
