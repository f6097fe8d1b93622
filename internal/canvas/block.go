package canvas

import "strings"

// A Block is lines from top to bottom.
type Block []Line

// Width returns the width of the widest line.
func (b Block) Width() int {
	width := 0
	for _, l := range b {
		width = max(width, l.Width())
	}
	return width
}

// Rows cuts or pads the block to exactly so many lines.
func (b Block) Rows(height int) Block {
	rows := make(Block, max(height, 0))
	copy(rows, b)
	return rows
}

// Fit cuts or pads the block to exactly height lines of at most width.
func (b Block) Fit(width, height int) Block { return b.Rows(height).Crop(0, width) }

// Beside returns b with another block to its right, starting at a column.
func (b Block) Beside(column int, right Block) Block {
	joined := b.Fit(column, max(len(b), len(right)))
	joined.Draw(column, 0, right)
	return joined
}

// Indent returns the block moved right.
func (b Block) Indent(columns int) Block { return Block{}.Beside(columns, b) }

func (b Block) String() string {
	lines := make([]string, len(b))
	for y, l := range b {
		lines[y] = strings.TrimRight(l.String(), " ") // a tile ends in a blank
	}
	return strings.Join(lines, "\n")
}
