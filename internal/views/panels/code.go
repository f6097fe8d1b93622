package panels

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
	"kmpviz/internal/words/code"
)

// Code returns a card of pseudocode with the current line highlighted.
func Code(c views.Context, place code.Place) widget.Card {
	const fewestLines, usualLines = 3, 6

	lines, current := place.Lines(c.Notation)
	preferred := usualLines
	if c.Tall {
		preferred++
	}

	return widget.Card{
		Title:         c.Word("card.code"),
		Width:         1 + canvas.Widest(lines...), // with the pointer to the current line
		MinRows:       fewestLines,
		PreferredRows: preferred,
		MaxRows:       max(preferred, len(lines)),
		Draw:          func(width, rows int) canvas.Block { return drawCode(c.Glyphs, lines, current, width, rows) },
	}
}

// drawCode draws the lines around the current one. An arrow in the first or the
// last row shows that there are more lines beyond it.
func drawCode(glyphs *canvas.Glyphs, lines []string, current, width, rows int) canvas.Block {
	rows = min(rows, len(lines))
	first := min(max(current-rows/2, 0), len(lines)-rows)
	last := first + rows - 1

	var block canvas.Block
	for y := first; y <= last; y++ {
		line := canvas.Text(canvas.Plain, " "+lines[y])
		hasRoomForArrow := line.Width() < width
		switch {
		case y == current:
			line = canvas.Text(canvas.Plain, glyphs.Right+lines[y])
			line.Fill(0, width, canvas.Accent)
		case hasRoomForArrow && y == last && last < len(lines)-1:
			line.Put(width-1, canvas.Quiet, glyphs.Down)
		case hasRoomForArrow && y == first && first > 0:
			line.Put(width-1, canvas.Quiet, glyphs.Up)
		}
		block = append(block, line)
	}
	return block
}
