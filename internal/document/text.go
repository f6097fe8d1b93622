package document

import (
	"io"
	"iter"
	"slices"
	"strings"

	"kmpviz/internal/canvas"
)

type text struct {
	output
	width int
}

// NewText returns a writer of plain text for a page of the given width.
func NewText(w io.Writer, width int) Writer { return &text{newOutput(w), width} }

func (t *text) Title(s string) { t.Paragraph(s) }

func (t *text) Heading(s string) {
	t.Paragraph(s)
	t.started = false // what it heads follows at once
}

func (t *text) Paragraph(s string) {
	t.beginBlock()
	if canvas.Widest(strings.Split(s, "\n")...) > t.width {
		s = canvas.Wrap(canvas.Plain, s, t.width).String()
	}
	t.line(s)
}

func (t *text) Table(table Table) {
	t.beginBlock()
	for line := range table.lines(t.width) {
		t.line(line.String())
	}
}

// Block returns the table as it is set on a page of the given width.
func (t Table) Block(width int) canvas.Block { return slices.Collect(t.lines(width)) }

func (t Table) lines(width int) iter.Seq[canvas.Line] {
	return func(yield func(canvas.Line) bool) {
		widths, gap := t.widths(), 1
		if t.Style == Figures {
			gap = 2
		}
		for k, band := range bands(widths, gap, width) {
			if k > 0 && !yield(nil) {
				return
			}
			for row := range t.Rows {
				line, end := canvas.Text(canvas.Plain, t.Cell(row, 0)), widths[0]
				for _, column := range band[1:] {
					cell := t.Cell(row, column)
					end += gap + widths[column]
					line.Put(end-canvas.Width(cell), canvas.Plain, cell)
				}
				if !yield(line) {
					return
				}
			}
		}
	}
}

func (t *text) NewPage() { t.Paragraph(strings.Repeat("-", t.width)) }
