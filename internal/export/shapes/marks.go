package shapes

// Mark returns the shape of a mark or a stand-in, for a picture made of pixels.
// Other exports leave these to the reader's fonts, so that they stay text.
func Mark(char string) (Shape, bool) {
	switch char {
	case "✓":
		return stroked(1.7, path(1.5, 9.5, 3.6, 12.8, 7.6, 5)), true
	case "✗":
		return stroked(1.6, path(2.8, 4.8, 7.6, 12.6), path(7.9, 3.8, 1.8, 14.2)), true
	case "●":
		return dot(centre, 8.5), true
	case "·":
		return dot(Point{centre.X, 10}, 2.2), true
	case "▸":
		return Shape{Solid: path(0.8, 5.5, 7.8, 9, 0.8, 12.5)}, true
	case "◂":
		return Shape{Solid: path(8.2, 5.5, 1.2, 9, 8.2, 12.5)}, true
	case "▴":
		return Shape{Solid: path(1, 12.5, 4.5, 5.5, 8, 12.5)}, true
	case "▾":
		return Shape{Solid: path(1, 6.5, 4.5, 13.5, 8, 6.5)}, true
	case "␣":
		return thin(path(1.5, 11, 1.5, 14, 7.5, 14, 7.5, 11)), true
	case "⇥":
		return thin(path(1, 9, 7, 9), path(4.5, 6.5, 7, 9, 4.5, 11.5), path(8, 6, 8, 12)), true
	case "↵":
		return thin(path(7.5, 5, 7.5, 11, 1.5, 11), path(4, 8.5, 1.5, 11, 4, 13.5)), true
	case "▯":
		return thin(path(2.5, 4, 6.5, 4, 6.5, 14, 2.5, 14, 2.5, 4)), true
	case "▒":
		return thin(path(1, 6, 8, 3), path(1, 9, 8, 6), path(1, 12, 8, 9), path(1, 15, 8, 12)), true
	default:
		return Shape{}, false
	}
}

// dot returns a disc, as a line of no length with round ends.
func dot(at Point, diameter float64) Shape { return stroked(diameter, []Point{at, at}) }
