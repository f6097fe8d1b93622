package widget

import (
	"slices"

	"kmpviz/internal/canvas"
)

// A Label is text that belongs at a screen column, or as near it as there is room.
type Label struct {
	Column int
	Role   canvas.Role
	Text   string
}

// LabelAround returns a label that belongs midway between two screen columns.
func LabelAround(left, right int, role canvas.Role, text string) Label {
	return Label{(left + right - canvas.Width(text) + 1) / 2, role, text}
}

// Pointer returns a label for a position. Over narrow tiles it would not be
// plain which one it means, so there it has an arrow.
func (g Grid) Pointer(position int, role canvas.Role, text, arrow string) Label {
	switch width := canvas.Width(text); {
	case position < g.From || position > g.To:
		return Label{}
	case g.Tile > 2:
		return Label{max(g.centred(position, text), g.Left(position)), role, text}
	case g.centred(position, arrow)+1+width <= g.Width:
		return Label{g.centred(position, arrow), role, arrow + text}
	default:
		return Label{g.centred(position, arrow) - width, role, text + arrow}
	}
}

// Callout returns a label that hangs by a line from the position above it.
func (g Grid) Callout(position int, role canvas.Role, text string) Label {
	box, middle := g.Glyphs.Box, g.Middle(position)
	if width := canvas.Width(text) + 2; middle+1+width > g.Width {
		return Label{middle - width, role, text + " " + g.Glyphs.Across + box.BottomRight}
	}
	return Label{middle, role, box.BottomLeft + g.Glyphs.Across + " " + text}
}

// Place adds labels to a line, each at the clear place nearest its own. One
// that has no place is left out.
func (g Grid) Place(line canvas.Line, labels ...Label) canvas.Line {
	const furthest = 16
	for _, label := range labels {
		width := canvas.Width(label.Text)
		for k := 0; k <= 2*furthest && width > 0; k++ {
			column := label.Column + outwards(k)
			if column >= 0 && column+width <= g.Width && (isClear(line, column, width) || k == 0 && g.Pitch < 3 && isEmpty(line, column, width)) {
				line.Draw(column, canvas.Text(label.Role, label.Text))
				break
			}
		}
	}
	return line
}

// Pin is Place for labels that would mislead anywhere but at their own column.
func (g Grid) Pin(line canvas.Line, labels ...Label) canvas.Line {
	for _, label := range labels {
		if width := canvas.Width(label.Text); label.Column+width <= g.Width && isClear(line, label.Column, width) {
			line.Draw(label.Column, canvas.Text(label.Role, label.Text))
		}
	}
	return line
}

// outwards returns the kth of 0, 1, -1, 2, -2 and so on.
func outwards(k int) int { return (k + 1) / 2 * (2*(k%2) - 1) }

func isEmpty(line canvas.Line, column, width int) bool {
	return !slices.ContainsFunc(line, func(s canvas.Span) bool { return s.Column < column+width && column < s.Column+s.Width })
}

// isClear reports whether text would touch nothing.
func isClear(line canvas.Line, column, width int) bool { return isEmpty(line, column-1, width+2) }

// Arrow draws an arrow that points from one screen column to another.
func Arrow(glyphs *canvas.Glyphs, from, to int) (line canvas.Line) {
	if from <= to {
		line.Put(from, canvas.Accent, canvas.Repeat(glyphs.Across, to-from)+glyphs.Right)
	} else {
		line.Put(to, canvas.Accent, glyphs.Left+canvas.Repeat(glyphs.Across, from-to))
	}
	return line
}
