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

// columns takes a table that is typed under its heads.
type columns struct{ answer.Columns }

func (c *columns) press(msg tea.KeyMsg) (problem error) {
	switch {
	case msg.Paste:
		return c.Paste(string(msg.Runes))
	case key.Matches(msg, slideOn):
		c.Move(+1)
	case key.Matches(msg, slideBack):
		c.Move(-1)
	case key.Matches(msg, keys.Named("backspace", "ctrl+h", "delete")):
		c.Erase()
	case key.Matches(msg, keys.Named("ctrl+u")):
		clear(c.Entries)
		c.At = 0
	default:
		return c.Type(string(msg.Runes))
	}
	return nil
}

// draw sets the entries under the heads. Once marked, each shows whether it is
// right, and the right ones follow if any isn't.
func (c *columns) draw(s screen.Display, written quiz.WrittenQuestion, isMarked bool) (block canvas.Block) {
	name, right, yours := written.Answer[0], written.Answer[1:], s.Word("check.yours")
	g := widget.NewGrid(s.Glyphs, s.Width-2, widget.Need{Gutter: widget.Gutter(name, yours, s.Word("row.pattern")), Columns: len(right), Digits: 1, Large: s.Height >= widget.Tall})
	row := func(role canvas.Role, cells []string) canvas.Line {
		return g.Row(cells[0], 0, len(cells)-1, func(k int) widget.Cell { return widget.Cell{Text: cells[k+1], Role: role} })
	}
	for _, head := range written.Heads {
		block = append(block, row(canvas.Plain, head))
	}
	if !isMarked {
		return append(block, g.Raised(g.Row(name, 0, len(right), c.typedCell))...).Indent(1)
	}
	block = append(block, g.Raised(g.Row(yours, 0, len(right), func(k int) widget.Cell {
		if c.Entries[k] != right[k] {
			return widget.Cell{Text: c.Entries[k], Ground: canvas.Mismatched, Close: s.Glyphs.Cross}
		}
		return widget.Cell{Text: c.Entries[k], Ground: canvas.Matched}
	}))...)
	if !slices.Equal(c.Entries, right) {
		block = append(block, row(canvas.Strong, written.Answer))
	}
	return block.Indent(1)
}

func (c *columns) typedCell(k int) widget.Cell {
	text := cmp.Or(c.Entries[k], "_")
	if k == c.At {
		return widget.LitCell(text)
	}
	return widget.Cell{Text: text, Ground: canvas.Strong}
}
