package quizscreen

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/player"
	"kmpviz/internal/tui/screen"
)

// A review is the whole player, but Enter and Esc lead back to the quiz.
type review struct {
	*player.Player
	back tui.Screen
}

func (r *review) Update(msg tea.Msg) tui.Request {
	pressed, isKey := msg.(tea.KeyMsg)
	if isKey && r.Dialog() == nil && key.Matches(pressed, keys.Confirm, keys.Cancel) {
		r.Halt()
		return tui.Show{Screen: r.back}
	}
	return r.Player.Update(msg)
}

func (r *review) LayOut() widget.Layout {
	d := r.Display()
	hints := []screen.Hint{
		hint("Enter", "quiz"),
		r.PlayHint(),
		hint(d.Glyphs.KeysAcross, "step"),
		hint("w", "why"),
		hint("p", "predict"),
	}
	return d.LayOut(r.Content(player.Footer{Hints: append(hints, r.LesserHints()...)}))
}
