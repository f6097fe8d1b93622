package report

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// The rows of a pass's table:
//
//	i        0  1  2  3  4
//	text     a  b  a  a  b
//	pattern     a  b
//	            ✗
const (
	numberRow = iota
	textRow
	patternRow
	markRow
	passRows
)

const (
	// These two must agree with how package document sets a grid.
	minCellWidth = 2 // room for a wide character
	cellGap      = 1 // the blank before each cell

	labelMargin    = 2 // room that is left free beside the labels
	minColumns     = 6 // shown however narrow the page is
	cutMarkColumns = 2 // one at each end, where the text is cut
	contextColumns = 2 // shown before a pass's start and after its last comparison
)

type passColumn struct {
	cells [passRows]string
	role  canvas.Role // of its two characters
}

// A writtenPosition is a position in the text, with its number as it is printed.
type writtenPosition struct {
	position int
	number   string
}

// passTables makes the table of one pass after another. There may be millions,
// so they share their memory, and the numbers that they have in common.
type passTables struct {
	notation   notation.Notation
	search     *algo.Search
	maxColumns int               // how many fit beside the labels
	columns    []passColumn      // those of the latest table, the labels first
	positions  []writtenPosition // a cache, indexed by position modulo its length
}

func newPassTables(n notation.Notation, search *algo.Search, width int) *passTables {
	var labels passColumn
	labels.cells[numberRow] = "i"
	labels.cells[textRow] = n.Word("row.text")
	labels.cells[patternRow] = n.Word("row.pattern")

	textLength := search.Text().Len()
	cellWidth := max(len(strconv.Itoa(textLength)), minCellWidth)
	room := width - canvas.Width(labels.cells[patternRow]) - labelMargin
	maxColumns := max(room/(cellWidth+cellGap), minColumns)

	return &passTables{
		notation:   n,
		search:     search,
		maxColumns: maxColumns,
		columns:    []passColumn{labels},
		positions:  make([]writtenPosition, min(maxColumns, textLength)),
	}
}

// of returns a pass's table, which is valid until the next call.
func (t *passTables) of(pass algo.Pass) document.Table {
	patternEnd := pass.Offset + t.search.Pattern().Len()
	from, to := t.visibleRange(pass)

	t.columns = t.columns[:1]
	t.addCutMarks(from > 0, from > pass.Offset)
	for i := from; i < to; i++ {
		t.addColumn(&pass, i)
	}
	t.addCutMarks(to < t.search.Text().Len(), to < patternEnd)

	return document.Table{
		Rows:    passRows,
		Columns: len(t.columns),
		Cell:    t.cell,
		Role:    t.role,
	}
}

// visibleRange returns the text positions that a pass's table shows. They go
// past the text's end if the pattern does.
func (t *passTables) visibleRange(pass algo.Pass) (from, to int) {
	end := max(t.search.Text().Len(), pass.Offset+t.search.Pattern().Len())
	if end <= t.maxColumns {
		return 0, end
	}

	// Begin just before the pass, or earlier if that would leave columns unused.
	shown := t.maxColumns - cutMarkColumns
	from = min(pass.Offset-contextColumns, end-shown)

	// If the pass doesn't fit, its last comparison matters more than its start.
	afterLastComparison := pass.Offset + pass.Last + 1
	from = max(from, afterLastComparison+contextColumns-shown, 0)

	return from, min(from+shown, end)
}

// addColumn adds the column of text position i.
func (t *passTables) addColumn(pass *algo.Pass, i int) {
	t.columns = append(t.columns, passColumn{})
	column := &t.columns[len(t.columns)-1]

	if text := t.search.Text(); i < text.Len() {
		column.cells[numberRow] = t.number(i)
		column.cells[textRow] = t.notation.Glyphs.Char(text.At(i))
	}

	pattern := t.search.Pattern()
	if j := i - pass.Offset; 0 <= j && j < pattern.Len() {
		column.role = notation.RoleIn(*pass, j)
		column.cells[patternRow] = t.notation.Glyphs.Char(pattern.At(j))
		column.cells[markRow] = t.notation.Mark(column.role)
	}
}

// addCutMarks adds a column of marks if the text or the pattern goes on out of view.
func (t *passTables) addCutMarks(isTextCut, isPatternCut bool) {
	if !isTextCut && !isPatternCut {
		return
	}

	var column passColumn
	if isTextCut {
		column.cells[textRow] = t.notation.Glyphs.Ellipsis
	}
	if isPatternCut {
		column.cells[patternRow] = t.notation.Glyphs.Ellipsis
	}
	t.columns = append(t.columns, column)
}

// number returns the number that is printed above text position i.
func (t *passTables) number(i int) string {
	cached := &t.positions[i%len(t.positions)]
	if cached.number == "" || cached.position != i {
		*cached = writtenPosition{position: i, number: t.notation.Position(i)}
	}
	return cached.number
}

func (t *passTables) cell(row, column int) string { return t.columns[column].cells[row] }

func (t *passTables) role(row, column int) canvas.Role {
	if row == textRow || row == patternRow {
		return t.columns[column].role
	}
	return canvas.Plain
}
