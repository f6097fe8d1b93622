package panels

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
	"kmpviz/internal/words/code"
)

// Code returns a card of pseudocode with a line lit. In few rows it scrolls, and
// marks the ends beyond which there is more.
func Code(c views.Context, place code.Place) widget.Card {
	const usualLines = 6
	lines, current := place.Lines(c.Notation)
	card := widget.Card{Title: c.Word("card.code"), Width: canvas.Widest(lines...) + 1, Least: 3, Good: usualLines}
	if c.Tall {
		card.Good = usualLines + 1
	}
	card.Most = max(card.Good, len(lines))
	card.Draw = func(width, rows int) (block canvas.Block) {
		rows = min(rows, len(lines))
		top := min(max(current-rows/2, 0), len(lines)-rows)
		for y := top; y < top+rows; y++ {
			line := canvas.Text(canvas.Plain, " "+lines[y])
			if y == current {
				line = canvas.Text(canvas.Plain, c.Glyphs.Right+lines[y])
				line.Fill(0, width, canvas.Accent)
			}
			if y != current && line.Width() < width {
				if y == top+rows-1 && y < len(lines)-1 {
					line.Put(width-1, canvas.Quiet, c.Glyphs.Down)
				} else if y == top && top > 0 {
					line.Put(width-1, canvas.Quiet, c.Glyphs.Up)
				}
			}
			block = append(block, line)
		}
		return block
	}
	return card
}
