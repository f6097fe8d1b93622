// Package widget has the parts that screens are drawn from: grids, panels and their
// layout. It knows nothing of string matching.
package widget

import (
	"slices"

	"kmpviz/internal/canvas"
)

// A Box is what something drew, and the place that it was given.
type Box struct {
	Column, Row, Width, Height int
	Block                      canvas.Block
}

// A Layout is boxes, with nothing cropped yet. Later ones lie over earlier ones.
type Layout []Box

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
func (l Layout) Bottom() (row int) {
	for _, box := range l {
		row = max(row, box.Row+box.Height)
	}
	return row
}

// Block draws the boxes in a size. As a last resort, it crops each to its place.
func (l Layout) Block(width, height int) canvas.Block {
	block := make(canvas.Block, max(height, 0))
	for _, box := range l {
		block.Draw(box.Column, box.Row, box.Block.Fit(min(box.Width, width-box.Column), box.Height))
	}
	return block
}
