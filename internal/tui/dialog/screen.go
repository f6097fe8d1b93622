package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/tui"
)

// A Screen is a dialog that has the whole terminal to itself. It is a [tui.Screen].
type Screen struct {
	settings *tui.Settings
	dialog   Dialog
	act      func(Result) tui.Request
}

// NewScreen takes the function that acts on the dialog's results. The keys that are
// common to all screens never reach it.
func NewScreen(settings *tui.Settings, open Dialog, act func(Result) tui.Request) *Screen {
	return &Screen{settings: settings, dialog: open, act: act}
}

// Update implements [tui.Screen].
func (s *Screen) Update(msg tea.Msg) tui.Request {
	switch result := Deliver(s.dialog, msg, s.settings.Display()).(type) {
	case nil:
		return nil
	case PassedOn:
		return s.settings.PressCommonKey(result.Key)
	default:
		return s.act(result)
	}
}

// Settle implements [tui.Screen].
func (s *Screen) Settle() tea.Cmd { return nil }

// LayOut implements [tui.Screen].
func (s *Screen) LayOut() widget.Layout {
	d := s.settings.Display()
	return d.LayOutCover(s.dialog.Draw(d))
}

// TakesText implements [tui.Screen].
func (s *Screen) TakesText() bool { return TakesText(s.dialog) }
