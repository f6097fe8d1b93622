package report

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// The rows of a pass's table.
const (
	numberRow = iota
	textRow
	patternRow
	markRow
	passRows
)

type passColumn struct {
	cells [passRows]string
	role  canvas.Role // of its two characters
}

// passTables lines up one pass after another. There may be millions, so they
// share their memory, and the numbers that they have in common.
type passTables struct {
	notation.Notation
	search  *algo.Search
	most    int          // columns that fit beside the labels
	columns []passColumn // of the latest table, the labels first
	numbers []number     // by position, modulo its length
}

type number struct {
	position int
	text     string
}

func newPassTables(n notation.Notation, search *algo.Search, width int) *passTables {
	content := max(len(strconv.Itoa(search.Text().Len())), 2)
	most := max((width-canvas.Width(n.Word("row.pattern"))-2)/(content+1), 6)
	return &passTables{n, search, most, []passColumn{{cells: [passRows]string{"i", n.Word("row.text"), n.Word("row.pattern")}}}, make([]number, min(most, search.Text().Len()))}
}

// of returns a pass's table, which lasts until the next call.
func (t *passTables) of(pass algo.Pass) document.Table {
	text, pattern := t.search.Text(), t.search.Pattern()
	end := pass.Offset + pattern.Len()
	from, to := 0, max(text.Len(), end)
	if to > t.most {
		shown := t.most - 2 // leaving room for the marks at the cut edges
		// Keep the pass's last comparison in view, and its start if that fits too.
		from = max(min(pass.Offset-2, to-shown), pass.Offset+pass.Last+3-shown, 0)
		to = min(from+shown, to)
	}
	t.columns = t.columns[:1]
	t.markCut(from > 0, from > pass.Offset)
	for i := from; i < to; i++ {
		t.columns = append(t.columns, passColumn{})
		column := &t.columns[len(t.columns)-1]
		if i < text.Len() {
			column.cells[numberRow], column.cells[textRow] = t.number(i), t.Glyphs.Char(text.At(i))
		}
		if j := i - pass.Offset; 0 <= j && i < end {
			column.role = notation.RoleIn(pass, j)
			column.cells[patternRow], column.cells[markRow] = t.Glyphs.Char(pattern.At(j)), t.Mark(column.role)
		}
	}
	t.markCut(to < text.Len(), to < end)
	return document.Table{Rows: passRows, Columns: len(t.columns), Cell: t.cell, Role: t.role}
}

func (t *passTables) cell(row, column int) string { return t.columns[column].cells[row] }

func (t *passTables) role(row, column int) canvas.Role {
	if row == textRow || row == patternRow {
		return t.columns[column].role
	}
	return canvas.Plain
}

// legend names the roles, each beside its mark.
func legend(n notation.Notation) (entries []document.Marked) {
	for _, role := range notation.Findings {
		entries = append(entries, document.Marked{Text: n.Mark(role) + " " + n.Meaning(role), Role: role})
	}
	return entries
}

// markCut adds a column of marks if the text or the pattern goes on out of view.
func (t *passTables) markCut(text, pattern bool) {
	var column passColumn
	if text {
		column.cells[textRow] = t.Glyphs.Cut
	}
	if pattern {
		column.cells[patternRow] = t.Glyphs.Cut
	}
	if text || pattern {
		t.columns = append(t.columns, column)
	}
}

func (t *passTables) number(i int) string {
	kept := &t.numbers[i%len(t.numbers)]
	if kept.text == "" || kept.position != i {
		*kept = number{i, t.Position(i)}
	}
	return kept.text
}
