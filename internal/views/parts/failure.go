package parts

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/notation"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
)

// A FailureTable is next or nextval under its pattern.
type FailureTable struct {
	Pattern  *algo.Pattern
	Rows     []TableRow
	WithLast bool // whether f[m] is shown even if the convention leaves it out
	Focus    int  // the position to keep in view
	// Under the table can go the matched characters with their border.
	ShowsBorder     bool
	Matched, Border int
	Concealed       bool // whether all but the lit entry is hidden
}

// A TableRow is one table, as far as it is written.
type TableRow struct {
	notation.Notation
	Filled int // the last k that is written
	Lit    int // the k in use, or -1
}

// Side returns the table as a panel.
func (t FailureTable) Side(c views.Context) Side {
	m := t.Pattern.Len()
	first, last := c.Convention.Entries(m)
	lastInBooks := last
	if t.WithLast {
		last = m
	}
	columns := max(last-first+1, m)
	labels := []string{c.Word("row.pattern"), c.Word("row.prefix"), c.Word("row.suffix")}
	content := max(c.CharWidth(t.Pattern.Text), ui.Digits(m))
	least := 2 + len(t.Rows)
	good := least
	if t.ShowsBorder {
		good += 2
	}
	whole := c.Grid(sharedGutter(c, labels...), content, columns)
	return Side{Least: least, Good: good, Width: whole.End(columns-1) + 2, Draw: func(_, rows int) canvas.Block {
		g := whole.Follow(columns, t.Focus, 1, t.Focus)
		block := canvas.Block{g.Ruler("j", columns, c.Convention.Base()), g.Chars(labels[0], t.Pattern.Text, canvas.Plain)}
		for _, row := range t.Rows {
			f := t.Pattern.Table(row.Kind)
			block = append(block, g.Row(row.TableName(), 0, last-first+1, func(column int) ui.Cell {
				switch k := column + first; {
				case k == row.Lit:
					return ui.LitCell(row.Value(f[k]))
				case k > row.Filled:
					return ui.Cell{}
				case t.Concealed:
					return ui.Cell{Text: "?", Role: canvas.Quiet}
				case k > lastInBooks:
					return ui.Cell{Text: row.Value(f[k]), Role: canvas.Quiet}
				default:
					return ui.Cell{Text: row.Value(f[k]), Role: canvas.Strong}
				}
			}))
		}
		if t.Border > 0 && rows >= good {
			block = append(block, make(canvas.Block, min(rows-good, 1))...)
			block = append(block, t.borderRow(g, labels[1], 0), t.borderRow(g, labels[2], t.Matched-t.Border))
		}
		return block
	}}
}

// borderRow draws the matched characters, with the border that begins at start
// in brackets. Prefix and suffix get a row each, since they may overlap.
func (t FailureTable) borderRow(g ui.Grid, label string, start int) canvas.Line {
	return g.Row(label, 0, t.Matched, func(j int) ui.Cell {
		if end := start + t.Border; start <= j && j < end {
			return g.Char(t.Pattern.Text, j, canvas.Border).Bracketed("()", j == start, j == end-1)
		}
		return g.Char(t.Pattern.Text, j, canvas.Quiet)
	})
}
