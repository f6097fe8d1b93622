package document

import (
	"io"
	"strings"

	"kmpviz/internal/canvas"
)

type text struct {
	output
	width   int
	scratch []byte // a trace has millions of tables
}

// NewText returns a writer of plain text for a page of the given width.
func NewText(w io.Writer, width int) Writer { return &text{output: newOutput(w), width: width} }

func (t *text) Title(s string) { t.Paragraph(s) }

func (t *text) Heading(s string) {
	t.Paragraph(s)
	t.started = false // what it heads follows at once
}

func (t *text) Paragraph(s string) {
	t.beginBlock()
	if len(s) > t.width && canvas.Widest(strings.Split(s, "\n")...) > t.width {
		s = canvas.Wrap(canvas.Plain, s, t.width).String()
	}
	t.line(s)
}

func (t *text) Table(table Table) {
	t.beginBlock()
	table.eachLine(t.width, &t.scratch, func(line []byte) { _, t.err = t.buffer.Write(append(line, '\n')) })
}

// Block returns the table as it is set on a page of the given width.
func (t Table) Block(width int) (block canvas.Block) {
	t.eachLine(width, new([]byte), func(line []byte) { block = append(block, canvas.Text(canvas.Plain, string(line))) })
	return block
}

// eachLine sets the table's lines one after another in the same buffer.
func (t Table) eachLine(width int, buffer *[]byte, use func(line []byte)) {
	widths, gap := t.widths(), 1
	if !t.Style.isEven() {
		gap = 2
	}
	for from, to := range bands(widths, gap, width) {
		if from > 1 {
			use(nil)
		}
		for row := range t.rowsIn(from, to) {
			label := t.Cell(row, 0)
			line, blanks := (*buffer)[:0], widths[0]-canvas.Width(label)
			line = append(line, label...)
			for column := from; column < to; column++ {
				blanks += gap + widths[column]
				if cell := t.Cell(row, column); cell != "" { // so that no line ends in spaces
					after := 0
					if t.Style == Words {
						after = widths[column] - canvas.Width(cell)
					}
					line, blanks = append(appendBlanks(line, blanks-canvas.Width(cell)-after), cell...), after
				}
			}
			use(line)
			*buffer = line
		}
	}
}

func appendBlanks(line []byte, count int) []byte {
	const eight = "        "
	for ; count > 0; count -= len(eight) {
		line = append(line, eight...)
	}
	return line[:len(line)+count]
}

// Legend writes nothing: plain text doesn't show roles.
func (*text) Legend(...Marked) {}

func (t *text) NewPage() { t.Paragraph(strings.Repeat("-", t.width)) }
