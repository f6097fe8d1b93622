// Package document writes headings, paragraphs and tables as plain text,
// Markdown, LaTeX or HTML, one after another as they are made. Every string given to
// it is text: each format escapes what it would take for markup.
package document

import (
	"bufio"
	"io"
	"iter"
	"strings"

	"kmpviz/internal/canvas"
)

// A Writer writes one document. Strings must already be safe for a terminal.
type Writer interface {
	Title(text string)
	Heading(text string)
	Paragraph(text string)
	Table(table Table)
	// Legend says what the roles in tables mean, if the format shows them.
	Legend(entries ...Marked)
	// NewPage separates what should be printed apart.
	NewPage()
	// Err returns the first error in writing so far.
	Err() error
	// Close ends the document and returns the first error in writing it.
	Close() error
}

// A Table is asked for its cells as they are written, so a large one takes no
// memory. The first row is the header, and the first column has the labels.
type Table struct {
	Rows, Columns int
	Cell          func(row, column int) string
	Style         Style
	// Role, if set, picks out cells as matched, mismatched or known.
	Role func(row, column int) canvas.Role
}

// Marked is text that is set as a table's cell with its role would be.
type Marked struct {
	Text string
	Role canvas.Role
}

func (t Table) marked(row, column int) Marked {
	if t.Role == nil {
		return Marked{Text: t.Cell(row, column)}
	}
	return Marked{t.Cell(row, column), t.Role(row, column)}
}

// setAll sets each entry of a legend, with a gap between.
func setAll(entries []Marked, set func(Marked) string, gap string) string {
	var all []string
	for _, entry := range entries {
		all = append(all, set(entry))
	}
	return strings.Join(all, gap)
}

// A Style is how a table's columns are set.
type Style uint8

// The styles.
const (
	Grid    Style = iota // columns of one width, so that characters line up
	Boxes                // a Grid with boxes to write in
	Figures              // each column as wide as it needs, and set right
	Words                // the same, but set left
)

func (s Style) isEven() bool { return s == Grid || s == Boxes }

// TableOf returns a table of the given rows. Short ones end in empty cells.
func TableOf(style Style, rows ...[]string) Table {
	table := Table{Rows: len(rows), Style: style}
	for _, row := range rows {
		table.Columns = max(table.Columns, len(row))
	}
	table.Cell = func(row, column int) string {
		if column < len(rows[row]) {
			return rows[row][column]
		}
		return ""
	}
	return table
}

// widths returns the width of each column, in terminal cells.
func (t Table) widths() []int {
	widths, widest := make([]int, t.Columns), 2
	for column := range widths {
		for row := range t.Rows {
			widths[column] = max(widths[column], canvas.Width(t.Cell(row, column)))
		}
		if column > 0 {
			widest = max(widest, widths[column])
		}
	}
	for column := 1; t.Style.isEven() && column < t.Columns; column++ {
		widths[column] = widest
	}
	return widths
}

// bands folds a table that is wider than the page. It yields the columns that
// go beside the labels in each band, from one up to another.
func bands(widths []int, gap, page int) iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		from, used := 1, widths[0]
		for column := 1; column < len(widths); column++ {
			if used += gap + widths[column]; used > page && column > from {
				if !yield(from, column) {
					return
				}
				from, used = column, widths[0]+gap+widths[column]
			}
		}
		yield(from, len(widths))
	}
}

// rowsIn yields the rows of a band. Those of Words that only carry on a cell of
// another band are left out.
func (t Table) rowsIn(from, to int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for row := range t.Rows {
			isBlank := t.Style == Words && t.Cell(row, 0) == ""
			for column := from; isBlank && column < to; column++ {
				isBlank = t.Cell(row, column) == ""
			}
			if !isBlank && !yield(row) {
				return
			}
		}
	}
}

// output is what the formats share: buffering, and blank lines between blocks.
type output struct {
	buffer  *bufio.Writer
	started bool
	err     error
}

func newOutput(w io.Writer) output { return output{buffer: bufio.NewWriterSize(w, 32<<10)} }

func (o *output) beginBlock() {
	if o.started {
		o.line("")
	}
	o.started = true
}

func (o *output) line(s string) {
	_, _ = o.buffer.WriteString(s) // a failure lasts, so the next write reports it
	o.err = o.buffer.WriteByte('\n')
}

func (o *output) Err() error   { return o.err }
func (o *output) Close() error { return o.buffer.Flush() }
