package document

import (
	"io"

	"kmpviz/internal/canvas"
)

// A terminalWriter writes plain text with the player's colours added.
type terminalWriter struct {
	textWriter
	palette canvas.Palette
}

// NewTerminal returns a writer of text for a terminal of the given width, in
// which marked cells are tiles.
func NewTerminal(w io.Writer, width int, palette canvas.Palette) Writer {
	return &terminalWriter{
		textWriter: textWriter{output: newOutput(w), width: width},
		palette:    palette,
	}
}

func (w *terminalWriter) Heading(text string) {
	w.writeBlock(canvas.Wrap(canvas.Strong, text, w.width).Styled(w.palette))
	w.needsBlankLine = false // what it heads follows at once
}

func (w *terminalWriter) Legend(entries ...Marked) {
	tile := func(entry Marked) string { return w.styled(canvas.Tile(entry.Role, entry.Text, "  ")) }
	w.writeBlock(joinLegend(entries, tile, " "))
}

func (w *terminalWriter) styled(line canvas.Line) string { return canvas.Block{line}.Styled(w.palette) }

func (w *terminalWriter) Table(table Table) {
	if table.Role == nil {
		w.textWriter.Table(table)
		return
	}

	widths := table.columnWidths()
	for from, to := range bands(widths, narrowGap, w.width) {
		w.beginBlock()
		for row := range table.Rows {
			w.writeLine(w.styled(w.tiledRow(table, widths, row, from, to)))
		}
	}
}

// tiledRow draws a row's label, and its cells in the columns of one band.
func (w *terminalWriter) tiledRow(table Table, widths []int, row, from, to int) canvas.Line {
	line := canvas.Text(canvas.Quiet, table.Cell(row, 0))
	end := widths[0]

	for column := from; column < to; column++ {
		start := end + narrowGap
		end = start + widths[column]

		cell := table.markedCell(row, column)
		line.Put(end-canvas.Width(cell.Text), canvas.Plain, cell.Text)
		if cell.Role != canvas.Plain {
			// The tile takes in the gap after it, which centres its text.
			line.Fill(start, min(end+narrowGap, w.width), cell.Role)
		}
	}
	return line
}
