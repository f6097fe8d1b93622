package dialog

import (
	"cmp"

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

	// afresh takes the same keys from the first column on, after a wrong row. Someone who
	// types the whole row again, and not only its mistake, then gets the row that they meant.
	afresh *answer.Columns
}

func newTableInput(columns int) *tableInput {
	return &tableInput{Columns: answer.Columns{Entries: make([]string, columns)}}
}

func (in *tableInput) press(msg tea.KeyMsg) {
	in.problem = in.edit(msg)

	isTyped := len(msg.Runes) > 0 && !msg.Paste
	switch {
	case in.afresh == nil:
	case !isTyped || in.afresh.Type(string(msg.Runes)) != nil:
		in.afresh = nil
	case in.afresh.At == len(in.Entries):
		in.Columns = *in.afresh
		in.afresh = nil
		in.problem = nil
	default:
		in.problem = nil // it may be only that the row is being typed from its start
	}
}

func (in *tableInput) edit(msg tea.KeyMsg) error {
	switch {
	case msg.Paste:
		return in.Paste(string(msg.Runes))
	case key.Matches(msg, keys.Right):
		in.Move(+1)
	case key.Matches(msg, keys.Left):
		in.Move(-1)
	case key.Matches(msg, keys.Named("backspace", "ctrl+h", "delete")):
		in.Erase()
	case key.Matches(msg, keys.Named("ctrl+u")):
		clear(in.Entries)
		in.At = 0
	default:
		return in.Type(string(msg.Runes))
	}
	return nil
}

// offerToMend puts the cursor on the first entry that isn't the right one, if there is one.
func (in *tableInput) offerToMend(right []string) {
	in.afresh = &newTableInput(len(right)).Columns

	if wrong, first := answer.Differences(in.Entries, right); wrong > 0 {
		in.At = first
	}
}

// draw sets the entries under the heads. Once the question is over, each shows whether
// it is right, and the right ones follow if any isn't.
func (in *tableInput) draw(d screen.Display, written quiz.WrittenQuestion, stage quiz.Stage) canvas.Block {
	given := append([]string{d.Word("check.yours")}, in.Entries...)
	columns := Columns{Heads: written.Heads, Given: given, Right: written.Answer}
	grid := columns.grid(d)

	switch {
	case stage == quiz.Shown:
		return append(columns.drawHeads(grid), plainRow(grid, canvas.Strong, written.Answer)).Indent(1)
	case stage.IsOver():
		return columns.DrawMarked(d)
	default:
		typed := grid.Row(written.Answer[0], 0, len(in.Entries), in.typedCell)
		return append(columns.drawHeads(grid), grid.AtTileHeight(typed)...).Indent(1)
	}
}

func (in *tableInput) typedCell(k int) widget.Cell {
	text := cmp.Or(in.Entries[k], "_")
	if k == in.At {
		return widget.CurrentCell(text)
	}
	return widget.Cell{Text: text, Background: canvas.Strong}
}
