package render

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/notation"
)

// A failureTable is next or nextval under its pattern.
type failureTable struct {
	pattern  *algo.Pattern
	rows     []tableRow
	withLast bool // whether f[m] is shown even if the convention leaves it out
	focus    int  // the position to keep in view
	// Under the table can go the matched characters with their border.
	showsBorder     bool
	matched, border int
	concealed       bool // whether all but the lit entry is hidden
}

type tableRow struct {
	notation.Notation
	filled int // the last k that is written
	lit    int // the k in use, or -1
}

func (p *painter) failurePanel(t failureTable) sidePanel {
	m := t.pattern.Len()
	first, last := p.Convention.Entries(m)
	lastInBooks := last
	if t.withLast {
		last = m
	}
	columns := max(last-first+1, m)
	labels := []string{p.Word("row.pattern"), p.Word("row.prefix"), p.Word("row.suffix")}
	content := max(p.charWidth(t.pattern.Text), digits(m))
	least := 2 + len(t.rows)
	good := least
	if t.showsBorder {
		good += 2
	}
	whole := p.newGrid(p.sharedGutter(labels...), content, columns)
	return sidePanel{least, good, whole.end(columns-1) + 2, func(_, rows int) canvas.Block {
		g := whole.follow(columns, t.focus, 1, t.focus)
		block := canvas.Block{g.ruler("j", columns, p.Convention.Base()), g.chars(labels[0], t.pattern.Text, canvas.Plain)}
		for _, row := range t.rows {
			f := t.pattern.Table(row.Kind)
			block = append(block, g.row(row.TableName(), 0, last-first+1, func(column int) cell {
				switch k := column + first; {
				case k == row.lit:
					return litCell(row.Value(f[k]))
				case k > row.filled:
					return cell{}
				case t.concealed:
					return cell{text: "?", role: canvas.Quiet}
				case k > lastInBooks:
					return cell{text: row.Value(f[k]), role: canvas.Quiet}
				default:
					return cell{text: row.Value(f[k]), role: canvas.Value}
				}
			}))
		}
		if t.border > 0 && rows >= good {
			block = append(block, make(canvas.Block, min(rows-good, 1))...)
			block = append(block, t.borderRow(g, labels[1], 0), t.borderRow(g, labels[2], t.matched-t.border))
		}
		return block
	}}
}

// borderRow draws the matched characters, with the border that begins at start
// in brackets. Prefix and suffix get a row each, since they may overlap.
func (t failureTable) borderRow(g grid, label string, start int) canvas.Line {
	return g.row(label, 0, t.matched, func(j int) cell {
		if end := start + t.border; start <= j && j < end {
			return g.char(t.pattern.Text, j, canvas.Border).bracketed("()", j == start, j == end-1)
		}
		return g.char(t.pattern.Text, j, canvas.Quiet)
	})
}
