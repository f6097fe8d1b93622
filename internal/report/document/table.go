package document

import (
	"iter"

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

func (t Table) marked(row, column int) Marked {
	if t.Role == nil {
		return Marked{Text: t.Cell(row, column)}
	}
	return Marked{t.Cell(row, column), t.Role(row, column)}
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
