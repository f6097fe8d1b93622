package dialog

import (
	"cmp"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// A tableInput takes a row of numbers, each typed under its column's head.
type tableInput struct {
	answer.Columns
	problem error // with the latest key, or with the row that was handed in
}

func newTableInput(columns int) *tableInput {
	return &tableInput{Columns: answer.Columns{Entries: make([]string, columns)}}
}

func (in *tableInput) press(msg tea.KeyMsg) {
	in.problem = nil

	switch {
	case msg.Paste:
		in.problem = in.Paste(string(msg.Runes))
	case key.Matches(msg, moveRight):
		in.Move(+1)
	case key.Matches(msg, moveLeft):
		in.Move(-1)
	case key.Matches(msg, keys.Named("backspace", "ctrl+h", "delete")):
		in.Erase()
	case key.Matches(msg, keys.Named("ctrl+u")):
		clear(in.Entries)
		in.At = 0
	default:
		in.problem = in.Type(string(msg.Runes))
	}
}

// draw sets the entries under the heads. Once marked, each shows whether it is
// right, and the right ones follow if any isn't.
func (in *tableInput) draw(d screen.Display, written quiz.WrittenQuestion, isMarked bool) canvas.Block {
	tableName := written.Answer[0]
	right := written.Answer[1:]
	yours := d.Word("check.yours")

	grid := widget.NewGrid(d.Glyphs, d.Width-2, widget.GridSpec{
		Gutter:    widget.Gutter(tableName, yours, d.Word("row.pattern")),
		Positions: len(right),
		Digits:    1,
		Large:     d.Height >= widget.TallScreen,
	})

	var block canvas.Block
	for _, head := range written.Heads {
		block = append(block, plainRow(grid, canvas.Plain, head))
	}

	if !isMarked {
		typed := grid.Row(tableName, 0, len(right), in.typedCell)
		return append(block, grid.AtTileHeight(typed)...).Indent(1)
	}

	marked := grid.Row(yours, 0, len(right), func(k int) widget.Cell {
		if in.Entries[k] != right[k] {
			return widget.Cell{Text: in.Entries[k], Background: canvas.Mismatched, Close: d.Glyphs.Cross}
		}
		return widget.Cell{Text: in.Entries[k], Background: canvas.Matched}
	})
	block = append(block, grid.AtTileHeight(marked)...)

	if !slices.Equal(in.Entries, right) {
		block = append(block, plainRow(grid, canvas.Strong, written.Answer))
	}
	return block.Indent(1)
}

// plainRow draws a label and the cells that follow it.
func plainRow(grid widget.Grid, role canvas.Role, row []string) canvas.Line {
	cells := row[1:]
	return grid.Row(row[0], 0, len(cells), func(k int) widget.Cell { return widget.Cell{Text: cells[k], Role: role} })
}

func (in *tableInput) typedCell(k int) widget.Cell {
	text := cmp.Or(in.Entries[k], "_")
	if k == in.At {
		return widget.CurrentCell(text)
	}
	return widget.Cell{Text: text, Background: canvas.Strong}
}
