package document

import (
	"io"

	"kmpviz/internal/canvas"
)

// A terminal is plain text with the player's colours added.
type terminal struct {
	text
	palette canvas.Palette
}

// NewTerminal returns a writer of text for a terminal of the given width, in
// which marked cells are tiles.
func NewTerminal(w io.Writer, width int, palette canvas.Palette) Writer {
	return &terminal{text{output: newOutput(w), width: width}, palette}
}

func (t *terminal) Heading(s string) {
	t.beginBlock()
	t.line(canvas.Wrap(canvas.Strong, s, t.width).Styled(t.palette))
	t.started = false // what it heads follows at once
}

func (t *terminal) Legend(entries ...Marked) {
	t.beginBlock()
	t.line(setAll(entries, func(m Marked) string { return canvas.Block{canvas.Tile(m.Role, m.Text, "  ")}.Styled(t.palette) }, " "))
}

func (t *terminal) Table(table Table) {
	if table.Role == nil {
		t.text.Table(table)
		return
	}
	widths := table.widths()
	for from, to := range bands(widths, 1, t.width) {
		t.beginBlock()
		for row := range table.Rows {
			line, end := canvas.Text(canvas.Quiet, table.Cell(row, 0)), widths[0]
			for column := from; column < to; column++ {
				cell, start := table.marked(row, column), end+1
				end = start + widths[column]
				if line.Put(end-canvas.Width(cell.Text), canvas.Plain, cell.Text); cell.Role != canvas.Plain {
					line.Fill(start, min(end+1, t.width), cell.Role) // with the gap, to centre it
				}
			}
			t.line(canvas.Block{line}.Styled(t.palette))
		}
	}
}
