package dialog

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/tui/screen"
)

// Columns are a learner's row of a table, with its heads and the right row. Each row is
// a label followed by cells. The learner's may have too few cells, or too many.
type Columns struct {
	Heads        [][]string
	Given, Right []string
}

// DrawMarked sets the learner's row under the heads, and shows whether each entry is right.
// The right row follows if any isn't. A long table is scrolled to its first mistake.
func (c Columns) DrawMarked(d screen.Display) canvas.Block {
	given := c.Given[1:]
	right := c.Right[1:]
	count := max(len(given), len(right))
	_, firstWrong := answer.Differences(given, right)

	grid := c.grid(d)
	if firstWrong < count {
		grid = grid.Follow(count, firstWrong, 1, firstWrong)
	}

	marked := grid.Row(c.Given[0], 0, count, func(k int) widget.Cell {
		switch {
		case k >= len(given):
			return widget.Cell{Text: "_", Background: canvas.Mismatched, Close: d.Glyphs.Cross}
		case k >= len(right) || given[k] != right[k]:
			return widget.Cell{Text: given[k], Background: canvas.Mismatched, Close: d.Glyphs.Cross}
		default:
			return widget.Cell{Text: given[k], Background: canvas.Matched}
		}
	})

	block := append(c.drawHeads(grid), grid.AtTileHeight(marked)...)
	if firstWrong < count {
		block = append(block, plainRow(grid, canvas.Strong, c.Right))
	}
	return block.Indent(1)
}

// grid fits every label and cell.
func (c Columns) grid(d screen.Display) widget.Grid {
	const signedDigit = 2 // so that typing a minus moves nothing
	spec := widget.GridSpec{Digits: signedDigit, Large: d.Height >= widget.TallScreen}

	var labels []string
	for _, row := range slices.Concat(c.Heads, [][]string{c.Given, c.Right}) {
		labels = append(labels, row[0])
		spec.Positions = max(spec.Positions, len(row)-1)
		spec.Digits = max(spec.Digits, canvas.Widest(row[1:]...))
	}

	spec.Gutter = widget.Gutter(labels...)
	return widget.NewGrid(d.Glyphs, d.Width-2, spec)
}

func (c Columns) drawHeads(grid widget.Grid) canvas.Block {
	var block canvas.Block
	for _, head := range c.Heads {
		block = append(block, plainRow(grid, canvas.Plain, head))
	}
	return block
}

// plainRow draws a label and the cells that follow it.
func plainRow(grid widget.Grid, role canvas.Role, row []string) canvas.Line {
	cells := row[1:]
	return grid.Row(row[0], 0, len(cells), func(k int) widget.Cell { return widget.Cell{Text: cells[k], Role: role} })
}
