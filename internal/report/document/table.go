package document

import (
	"iter"
	"slices"

	"kmpviz/internal/canvas"
)

// A Table is asked for its cells as they are written, so a large one takes no
// memory. The first row is the header, and the first column has the labels.
type Table struct {
	Rows, Columns int
	Cell          func(row, column int) string
	Style         Style
	// Role, if set, picks out cells as matched, mismatched or known.
	Role func(row, column int) canvas.Role
}

// A Style is how a table's columns are sized and aligned.
type Style uint8

// The styles.
const (
	Grid    Style = iota // columns of one width, so that characters line up
	Boxes                // a Grid with boxes to write in
	Figures              // each column as wide as it needs, and aligned right
	Words                // each column as wide as it needs, and aligned left
)

func (s Style) hasEqualColumns() bool { return s == Grid || s == Boxes }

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

func (t Table) markedCell(row, column int) Marked {
	cell := Marked{Text: t.Cell(row, column)}
	if t.Role != nil {
		cell.Role = t.Role(row, column)
	}
	return cell
}

// columnWidths returns the width of each column, in terminal cells.
func (t Table) columnWidths() []int {
	widths := make([]int, t.Columns)
	for column := range widths {
		for row := range t.Rows {
			widths[column] = max(widths[column], canvas.Width(t.Cell(row, column)))
		}
	}

	if t.Style.hasEqualColumns() && t.Columns > 1 {
		equalize(widths[1:]) // the labels keep their own width
	}
	return widths
}

// equalize makes every width the greatest of them, and enough for a wide character.
func equalize(widths []int) {
	const wideChar = 2

	widest := max(slices.Max(widths), wideChar)
	for column := range widths {
		widths[column] = widest
	}
}

// bands folds a table that is wider than the page into bands, which go one under
// another and each repeat the labels. It yields the columns of each band, from
// one up to another. A band has at least one, even if that is too wide.
func bands(widths []int, gap, pageWidth int) iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		from := 1
		used := widths[0]

		for column := 1; column < len(widths); column++ {
			needed := gap + widths[column]
			if used+needed > pageWidth && column > from {
				if !yield(from, column) {
					return
				}
				from = column
				used = widths[0]
			}
			used += needed
		}

		yield(from, len(widths))
	}
}

// rowsOfBand yields the rows to write in a band. In a table of Words, a long cell
// goes on in rows with no label. A band that has nothing in such a row leaves it out.
func (t Table) rowsOfBand(from, to int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for row := range t.Rows {
			if t.Style == Words && t.isBlank(row, from, to) {
				continue
			}
			if !yield(row) {
				return
			}
		}
	}
}

// isBlank reports whether a row has no label, and nothing in a band's columns.
func (t Table) isBlank(row, from, to int) bool {
	for column := from; column < to; column++ {
		if t.Cell(row, column) != "" {
			return false
		}
	}
	return t.Cell(row, 0) == ""
}
