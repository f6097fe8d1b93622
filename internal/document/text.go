package document

import (
	"io"
	"strings"

	"kmpviz/internal/canvas"
)

type text struct {
	output
	width int
}

// NewText returns a writer of plain text for a page of the given width.
func NewText(w io.Writer, width int) Writer { return &text{newOutput(w), width} }

func (t *text) Heading(s string) {
	t.Paragraph(s)
	t.started = false // what it heads follows at once
}

func (t *text) Paragraph(s string) {
	t.beginBlock()
	if canvas.Width(s) > t.width {
		s = canvas.Wrap(canvas.Plain, s, t.width).String()
	}
	t.line(s)
}

func (t *text) Table(table Table) {
	widths, gap := table.widths(), 1
	if table.Style == Figures {
		gap = 2
	}
	for _, band := range bands(widths, gap, t.width) {
		t.beginBlock()
		for row := range table.Rows {
			line, end := canvas.Text(canvas.Plain, table.Cell(row, 0)), widths[0]
			for _, column := range band[1:] {
				cell := table.Cell(row, column)
				end += gap + widths[column]
				line.Put(end-canvas.Width(cell), canvas.Plain, cell)
			}
			t.line(line.String())
		}
	}
}

func (t *text) NewPage() { t.Paragraph(strings.Repeat("-", t.width)) }
