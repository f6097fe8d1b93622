package document

import (
	"io"
	"strings"

	"kmpviz/internal/canvas"
)

// The gaps between a table's columns.
const (
	narrowGap = 1 // where all have one width
	wideGap   = 2
)

type textWriter struct {
	output
	width      int
	lineBuffer []byte // kept from table to table, since a trace has millions of them
}

// NewText returns a writer of plain text for a page of the given width.
func NewText(w io.Writer, width int) PictureWriter {
	return &textWriter{output: newOutput(w), width: width}
}

func (w *textWriter) Title(text string) { w.Paragraph(text) }

func (w *textWriter) Heading(text string) {
	w.Paragraph(text)
	w.needsBlankLine = false // what it heads follows at once
}

func (w *textWriter) Paragraph(text string) {
	// No text is wider than its bytes are many, so most paragraphs need no measuring.
	if len(text) > w.width && canvas.Widest(strings.Split(text, "\n")...) > w.width {
		text = canvas.Wrap(canvas.Plain, text, w.width).String()
	}
	w.writeBlock(text)
}

func (w *textWriter) Picture(picture canvas.Block) { w.writeBlock(picture.String()) }

// Legend writes nothing, since plain text doesn't show roles.
func (*textWriter) Legend(...Marked) {}

func (w *textWriter) NewPage() { w.Paragraph(strings.Repeat("-", w.width)) }

func (w *textWriter) Table(table Table) {
	w.beginBlock()
	table.eachLine(w.width, &w.lineBuffer, func(line []byte) {
		_, w.err = w.buffer.Write(append(line, '\n'))
	})
}

// Block returns the table as plain text for a page of the given width.
func (t Table) Block(width int) canvas.Block {
	var block canvas.Block
	t.eachLine(width, new([]byte), func(line []byte) {
		block = append(block, canvas.Text(canvas.Plain, string(line)))
	})
	return block
}

// eachLine passes each line of the table to use. All are made in the same buffer,
// so a line only lasts until the next.
func (t Table) eachLine(pageWidth int, buffer *[]byte, use func(line []byte)) {
	widths := t.columnWidths()

	for from, to := range bands(widths, t.Style.gap(), pageWidth) {
		if from > 1 { // a blank line parts this band from the one before
			use(nil)
		}
		for row := range t.rowsOfBand(from, to) {
			*buffer = t.appendRow((*buffer)[:0], widths, row, from, to)
			use(*buffer)
		}
	}
}

func (s Style) gap() int {
	if s.hasEqualColumns() {
		return narrowGap
	}
	return wideGap
}

// appendRow appends a row's label, and its cells in the columns of one band.
func (t Table) appendRow(line []byte, widths []int, row, from, to int) []byte {
	gap := t.Style.gap()
	label := t.Cell(row, 0)
	line = append(line, label...)

	// Blanks are only written once a cell follows them, so that no line ends in any.
	pendingBlanks := widths[0] - canvas.Width(label)
	for column := from; column < to; column++ {
		cell := t.Cell(row, column)
		if cell == "" {
			pendingBlanks += gap + widths[column]
			continue
		}

		padding := widths[column] - canvas.Width(cell)
		if t.Style == Words { // which are aligned left
			line = appendBlanks(line, pendingBlanks+gap)
			pendingBlanks = padding
		} else {
			line = appendBlanks(line, pendingBlanks+gap+padding)
			pendingBlanks = 0
		}
		line = append(line, cell...)
	}
	return line
}

// appendBlanks appends eight at a time and then cuts off the excess. That is
// quicker than one at a time, and most of a trace is blanks.
func appendBlanks(line []byte, count int) []byte {
	const eight = "        "

	end := len(line) + count
	for len(line) < end {
		line = append(line, eight...)
	}
	return line[:end]
}
