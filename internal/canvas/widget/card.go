package widget

import (
	"kmpviz/internal/canvas"
)

// A Card is a picture in a titled box. Its sizes are those inside the box, and
// like a panel's they never depend on the step.
type Card struct {
	Title             string
	Foot              canvas.Line // set into the bottom edge
	Width             int         // in which it is whole
	Least, Good, Most int
	Tucks             bool // whether it may go under the first card, for want of room beside it
	NeedsBox          bool // whether it makes no sense without its title and foot
	Draw              func(width, rows int) canvas.Block
}

// What a box adds to its card.
const (
	BoxWidth = 4
	BoxRows  = 2
)

// Boxed draws a card in a size, with both edges, only the top one, or neither.
// It crops nothing, so that tests can tell if a card draws too much.
func Boxed(glyphs *canvas.Glyphs, card Card, width, rows, edges int) (block canvas.Block) {
	box, title := glyphs.Box, canvas.Text(canvas.Strong, canvas.Shorten(card.Title, width-6, glyphs.Cut))
	if edges < BoxRows {
		if edges > 0 {
			block = append(block, edge(glyphs, box.Top, title, box.Top, width))
		}
		return append(block, card.Draw(width, rows-edges)...)
	}
	inside := card.Draw(width-BoxWidth, rows-BoxRows)
	block = append(block, edge(glyphs, box.TopLeft, title, box.TopRight, width))
	for _, content := range inside.Rows(max(len(inside), rows-BoxRows)) {
		line := append(make(canvas.Line, 0, len(content)+2), canvas.Text(canvas.Quiet, box.Left)...)
		line.PutLine(2, content)
		line.Put(width-1, canvas.Quiet, box.Right)
		block = append(block, line)
	}
	return append(block, edge(glyphs, box.BottomLeft, card.Foot, box.BottomRight, width))
}

func edge(glyphs *canvas.Glyphs, left string, words canvas.Line, right string, width int) canvas.Line {
	line := canvas.Text(canvas.Quiet, left+glyphs.Across)
	end := line.Width()
	if len(words) > 0 {
		line.PutLine(end+1, words)
		end = line.Width() + 1
	}
	line.Put(end, canvas.Quiet, canvas.Repeat(glyphs.Across, width-end-1)+right)
	return line
}
