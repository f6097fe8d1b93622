package parts

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/listing"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
)

// A Side is a panel that leaves room at its right if it can.
type Side struct {
	Least, Good int
	Width       int // what it needs to be whole
	Draw        func(width, rows int) canvas.Block
}

// WithCode sets pseudocode beside a panel, or under it if only that way fits.
func WithCode(c views.Context, left Side, place listing.Place) ui.Panel {
	lines, current := place.Lines(c.Notation)
	code := make(canvas.Block, len(lines))
	for y, line := range lines {
		code[y].Put(2, canvas.Quiet, line)
		if y == current {
			code[y] = canvas.Text(canvas.Accent, c.Glyphs.Right+" "+line)
		}
	}
	if column := min(max(left.Width+2, c.Width*2/5), c.Width-code.Width()); column > left.Width {
		good := max(left.Good, len(code))
		return ui.Panel{Least: left.Least, Good: good, Most: good, Draw: func(rows int) canvas.Block {
			if rows < len(code) {
				return left.Draw(c.Width, rows)
			}
			return left.Draw(column-2, rows).Beside(column, code)
		}}
	}
	most := left.Good
	if c.Tall {
		most += 1 + len(code)
	}
	return ui.Panel{Least: left.Least, Good: left.Good, Most: most, Draw: func(rows int) canvas.Block {
		if rows < left.Good+1+len(code) {
			return left.Draw(c.Width, rows)
		}
		return append(left.Draw(c.Width, left.Good).Rows(left.Good+1), code...)
	}}
}
