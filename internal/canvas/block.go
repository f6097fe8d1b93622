package canvas

import "strings"

// A Block is lines from top to bottom.
type Block []Line

// Width returns the width of the widest line.
func (b Block) Width() int {
	width := 0
	for _, line := range b {
		width = max(width, line.Width())
	}
	return width
}

// Rows returns the block cut or padded to exactly height lines.
func (b Block) Rows(height int) Block {
	rows := make(Block, max(height, 0))
	copy(rows, b)
	return rows
}

// Fit returns the block cut or padded to exactly height lines, each at most width cells wide.
func (b Block) Fit(width, height int) Block { return b.Rows(height).Crop(0, width) }

// Beside returns b cropped at a column, with another block from there on.
func (b Block) Beside(column int, right Block) Block {
	joined := b.Fit(column, max(len(b), len(right)))
	joined.Draw(column, 0, right)
	return joined
}

// Indent returns the block moved right.
func (b Block) Indent(columns int) Block { return Block{}.Beside(columns, b) }

// String returns the block as it is without colour.
func (b Block) String() string {
	lines := make([]string, len(b))
	for y, line := range b {
		// A line that ends in a tile would otherwise end in its padding.
		lines[y] = strings.TrimRight(line.String(), " ")
	}
	return strings.Join(lines, "\n")
}
