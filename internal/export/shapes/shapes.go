// Package shapes has the characters that exports draw for themselves. Fonts
// leave seams between lines and blocks that should join, and most lack the marks.
package shapes

import (
	"slices"

	"kmpviz/internal/canvas"
)

// The size of the cell in which points lie.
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
	Solid     []Point
}

// A Band is the part of a cell's height that a character fills from side to
// side, in eighths from the top.
type Band struct{ Top, Bottom int }

// BandOf returns the band of a block character.
func BandOf(char string) (Band, bool) {
	glyphs := canvas.GlyphsFor(false)
	if level := slices.Index(glyphs.Levels, char); level >= 0 {
		return Band{7 - level, 8}, true
	}
	return Band{0, 4}, char == glyphs.RimBelow
}

// RunsOn reports whether several of a character make one longer shape.
func RunsOn(char string) bool {
	_, isBand := BandOf(char)
	return isBand || char == "─" || char == "━"
}

// Joining returns the shape of a character that meets its neighbours.
func Joining(char string) (Shape, bool) {
	across, upright := path(0, 9, 9, 9), path(4.5, 0, 4.5, 18)
	switch char {
	case "─":
		return thin(across), true
	case "━":
		return Shape{Lines: [][]Point{across}, Thickness: 3}, true
	case "│":
		return thin(upright), true
	case "┼":
		return thin(upright, across), true
	case "├":
		return thin(upright, path(4.5, 9, 9, 9)), true
	case "┤":
		return thin(upright, path(4.5, 9, 0, 9)), true
	case "┬":
		return thin(across, path(4.5, 9, 4.5, 18)), true
	case "┴":
		return thin(across, path(4.5, 9, 4.5, 0)), true
	case "╭":
		return corner(+1, +1), true
	case "╮":
		return corner(-1, +1), true
	case "╰":
		return corner(+1, -1), true
	case "╯":
		return corner(-1, -1), true
	case "╲":
		return thin(path(0, 0, 9, 18)), true
	default:
		return Shape{}, false
	}
}

// corner joins the middles of two edges, which lie in the given directions.
func corner(right, down float64) Shape {
	line := path(0, 9, 0, 4.5, 0.25, 2.75, 1.25, 1.25, 2.75, 0.25, 4.5, 0)
	for k, p := range line {
		line[k] = Point{4.5 + right*p.X, 9 + down*p.Y}
	}
	return thin(line)
}

func thin(lines ...[]Point) Shape { return Shape{Lines: lines, Thickness: 1} }

// path pairs numbers off as points.
func path(numbers ...float64) (points []Point) {
	for pair := range slices.Chunk(numbers, 2) {
		points = append(points, Point{pair[0], pair[1]})
	}
	return points
}
