package model

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/tty"
)

// The size that is assumed of a terminal that doesn't know its own.
const (
	defaultWidth  = 80
	defaultHeight = 24
)

func (a *app) resize(width, height int) {
	if width <= 0 || height <= 0 {
		width = defaultWidth
		height = defaultHeight
	}
	a.settings.Width = width
	a.settings.Height = height
}

// pressEach splits keys that were typed fast, and so arrived as one message.
func (a *app) pressEach(msg tea.KeyMsg) {
	if msg.Type != tea.KeyRunes || msg.Paste {
		a.press(msg)
		return
	}

	for k, typed := range a.joiner.Join(msg.Runes) {
		if a.quitting {
			return
		}

		if !a.screen.TakesText() {
			typed = keys.KeyFor(typed)
		}
		a.press(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{typed}, Alt: msg.Alt && k == 0})
	}
}

func (a *app) press(msg tea.KeyMsg) {
	if key.Matches(msg, keys.Interrupt) {
		a.quitting = true
		return
	}

	a.notices = nil
	a.deliver(msg)
}

// point tells the screen what the mouse has done, and what lies under it.
func (a *app) point(msg tea.MouseMsg) {
	if msg.Action == tea.MouseActionRelease {
		return
	}

	switch msg.Button {
	case tea.MouseButtonWheelDown:
		a.deliver(tui.Wheel{By: +1})
	case tea.MouseButtonWheelUp:
		a.deliver(tui.Wheel{By: -1})
	case tea.MouseButtonLeft:
		a.click(tui.Click{Target: a.draw().TargetAt(msg.X, msg.Y), IsDrag: msg.Action == tea.MouseActionMotion})
	default:
		a.deliver(tui.Click{})
	}
}

// click presses the key of a hint, and leaves any other click to the screen.
func (a *app) click(click tui.Click) {
	if click.Target.Action == canvas.Press && !click.IsDrag {
		a.press(keys.Code(click.Target.Value).Key())
		return
	}

	a.notices = nil
	a.deliver(click)
}

// suspend returns the command that stops the program, or nil if no shell could resume it.
func (a *app) suspend() tea.Cmd {
	suspend := tty.Suspend()
	if suspend == nil {
		a.notices = []error{locale.Notify("notice.no_shell", nil)}
	}

	a.deliver(tui.Suspend{})
	return suspend
}
