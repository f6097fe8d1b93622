package widget

import (
	"slices"

	"kmpviz/internal/canvas"
)

// A Placement is what something drew, and the place on the screen that it was given.
type Placement struct {
	Column, Row   int
	Width, Height int
	Block         canvas.Block
}

// A Layout is a list of boxes, in which later ones lie over earlier ones.
// Nothing is cropped yet, so tests can tell if something drew outside its place.
type Layout []Placement

// Moved returns the layout further right and down.
func (l Layout) Moved(columns, rows int) Layout {
	moved := slices.Clone(l)
	for k := range moved {
		moved[k].Column += columns
		moved[k].Row += rows
	}
	return moved
}

// Bottom returns the first row under all the boxes.
func (l Layout) Bottom() int {
	bottom := 0
	for _, box := range l {
		bottom = max(bottom, box.Row+box.Height)
	}
	return bottom
}

// Block draws the boxes on a screen of a size. As a last resort, it crops each to its place.
func (l Layout) Block(width, height int) canvas.Block {
	block := make(canvas.Block, max(height, 0))
	for _, box := range l {
		visibleWidth := min(box.Width, width-box.Column)
		block.Draw(box.Column, box.Row, box.Block.Fit(visibleWidth, box.Height))
	}
	return block
}
