package player

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/examples"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// A review is the whole player, but Enter and Esc lead back to the screen that opened it.
type review struct {
	*Player
	back tui.Screen
}

// Review returns the screen that shows the scene which explains an answer.
func Review(settings *tui.Settings, scene examples.Scene, back tui.Screen) tui.Screen {
	p := New(settings)
	p.Load(scene)
	return &review{p, back}
}

func (r *review) Update(msg tea.Msg) tui.Request {
	request := r.Player.Update(r.withEnterAsEsc(msg))
	if _, leaves := request.(tui.GoHome); leaves {
		return tui.Show{Screen: r.back}
	}
	return request
}

// withEnterAsEsc changes an Enter that the player has no use for.
func (r *review) withEnterAsEsc(msg tea.Msg) tea.Msg {
	pressed, isKey := msg.(tea.KeyMsg)
	isUsed := r.dialog != nil || r.IsPredicting() || r.lacksText(r.scene)

	if isKey && key.Matches(pressed, keys.Confirm) && !isUsed {
		return tea.KeyMsg{Type: tea.KeyEsc}
	}
	return msg
}

func (r *review) LayOut() widget.Layout {
	d := r.Display()
	esc := r.EscHint()
	if r.isPlain() {
		esc = hint("Esc", "return")
	}

	hints := []screen.Hint{r.PlayHint(), hint(d.Glyphs.KeysAcross, "step"), hint("w", "why"), hint("d", "code")}
	return d.LayOut(r.Content(Footer{Hints: append(hints, hint("?", "help"), esc)}))
}
