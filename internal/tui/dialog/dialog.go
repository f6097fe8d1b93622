// Package dialog has what takes the keys from a screen for a while: cards, lists,
// prompts and questions. A dialog knows nothing of the screen that opened it. It
// returns a result, and the screen acts on that.
package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/screen"
)

// A Dialog takes the keys while it is open.
type Dialog interface {
	// Press returns nil unless the screen has something to do.
	Press(msg tea.KeyMsg, d screen.Display) Result
	// Draw returns the foot of the screen and, if the dialog covers the view, the rest.
	Draw(d screen.Display) (cover, foot canvas.Block)
}

// A scroller is a dialog that the mouse wheel moves.
type scroller interface {
	scroll(by int) // a row down for 1, and up for -1
}

// Deliver gives a key, a click or a turn of the wheel to a dialog, and ignores any other message.
func Deliver(to Dialog, msg tea.Msg, d screen.Display) Result {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		return to.Press(msg, d)
	case tui.Wheel:
		if scrolled, scrolls := to.(scroller); scrolls {
			scrolled.scroll(msg.By)
		}
	case tui.Click:
		if msg.Target.Action == canvas.Choose && !msg.IsDrag {
			return clickRow(to, int(msg.Target.Value))
		}
	}
	return nil
}

// clickRow chooses a row of a list, or gives a field the focus.
func clickRow(in Dialog, row int) Result {
	switch in := in.(type) {
	case *List:
		return in.pick(row)
	case *TwoFields:
		in.focus = row
		in.problem = nil
	case *editor:
		in.focus = in.fields()[row]
		in.problem = nil
	}
	return nil
}

// TakesText reports whether the user is typing text into a dialog, which may be nil.
func TakesText(open Dialog) bool {
	switch open := open.(type) {
	case *editor, *TwoFields:
		return true
	case *List:
		return open.filter != nil
	default:
		return false
	}
}

// coverRows returns the rows that a title, a gap and the hints leave to a dialog that covers the view.
func coverRows(d screen.Display) int { return max(d.Height-3, 1) }

var hint = screen.HintFor
