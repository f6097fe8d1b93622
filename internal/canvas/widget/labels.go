package widget

import (
	"slices"

	"kmpviz/internal/canvas"
)

// A Label is text that belongs at a column, or as near it as there is room.
// The zero Label has no text, and is never drawn.
type Label struct {
	Column int
	Role   canvas.Role
	Text   string
}

const (
	// furthestMove is how many columns a label may be moved to find a clear place.
	furthestMove = 16
	// roomyWidth is the least width of a character with a blank on each side.
	roomyWidth = 3
)

// LabelAround returns a label that is centred between two columns.
func LabelAround(left, right int, role canvas.Role, text string) Label {
	return Label{(left + right - canvas.Width(text) + 1) / 2, role, text}
}

// Pointer returns a label for a position, such as "i=4". It may point just past
// the window, where an index stands when it has run off the end. Over narrow tiles
// it would be unclear which tile is meant, so there the label has an arrow.
func (g Grid) Pointer(position int, role canvas.Role, text, arrow string) Label {
	if position < g.From || position > g.To {
		return Label{}
	}
	if g.Tile >= roomyWidth {
		return Label{max(g.centred(position, text), g.Left(position)), role, text}
	}

	arrowColumn := g.centred(position, arrow)
	width := canvas.Width(text)
	if arrowColumn+1+width > g.Width {
		return Label{arrowColumn - width, role, text + arrow}
	}
	return Label{arrowColumn, role, arrow + text}
}

// Callout returns a label that hangs by a line from the position above it:
// "╰─ text", or "text ─╯" if there is no room on the right.
func (g Grid) Callout(position int, role canvas.Role, text string) Label {
	corner := g.Middle(position)
	width := canvas.Width(text) + len("- ") // without the corner
	if corner+1+width > g.Width {
		return Label{corner - width, role, text + " " + g.Glyphs.Horizontal + g.Glyphs.Box.BottomRight}
	}
	return Label{corner, role, g.Glyphs.Box.BottomLeft + g.Glyphs.Horizontal + " " + text}
}

// Place adds labels to a line, each at the clear place nearest its own column.
// A label that finds no place is left out.
func (g Grid) Place(line canvas.Line, labels ...Label) canvas.Line {
	for _, label := range labels {
		if column, found := g.findPlace(line, label); found {
			line.Draw(column, canvas.Text(label.Role, label.Text))
		}
	}
	return line
}

func (g Grid) findPlace(line canvas.Line, label Label) (column int, found bool) {
	width := canvas.Width(label.Text)
	if width == 0 {
		return 0, false
	}

	for k := range 2*furthestMove + 1 {
		column := label.Column + outwards(k)
		if column < 0 || column+width > g.Width {
			continue
		}

		// On a narrow grid a label may touch another, since if moved it would point at the wrong tile.
		mayTouch := column == label.Column && g.Pitch < roomyWidth
		if isClear(line, column, width) || mayTouch && isEmpty(line, column, width) {
			return column, true
		}
	}
	return 0, false
}

// PlaceExactly is [Grid.Place] for labels that would mislead anywhere but at their own column.
func (g Grid) PlaceExactly(line canvas.Line, labels ...Label) canvas.Line {
	for _, label := range labels {
		width := canvas.Width(label.Text)
		if label.Column+width <= g.Width && isClear(line, label.Column, width) {
			line.Draw(label.Column, canvas.Text(label.Role, label.Text))
		}
	}
	return line
}

// outwards returns the kth of 0, 1, -1, 2, -2 and so on.
func outwards(k int) int {
	distance := (k + 1) / 2
	if k%2 == 0 {
		return -distance
	}
	return distance
}

// isEmpty reports whether text of a width at a column would cover nothing.
func isEmpty(line canvas.Line, column, width int) bool {
	overlaps := func(s canvas.Span) bool { return s.Column < column+width && column < s.Column+s.Width }
	return !slices.ContainsFunc(line, overlaps)
}

// isClear reports whether it would also have a blank on each side.
func isClear(line canvas.Line, column, width int) bool { return isEmpty(line, column-1, width+2) }

// Arrow draws an arrow with its tail at one column and its head at another.
func Arrow(glyphs *canvas.Glyphs, from, to int) canvas.Line {
	var line canvas.Line
	if from <= to {
		line.Put(from, canvas.Accent, canvas.Repeat(glyphs.Horizontal, to-from)+glyphs.Right)
	} else {
		line.Put(to, canvas.Accent, glyphs.Left+canvas.Repeat(glyphs.Horizontal, from-to))
	}
	return line
}
