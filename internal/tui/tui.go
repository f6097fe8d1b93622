// Package tui says what a screen of the terminal program is.
//
// One screen is in front at a time: the player, a lesson or the quiz, each in a
// package under this one. Package model routes messages to it, and does what it
// requests. Screens lay out their picture with package screen, and ask for
// input with package dialog.
package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
)

// A Screen fills the terminal and takes the keys.
type Screen interface {
	// Update acts on a message: a single key, a [Click], a [Wheel], a [Suspend], or
	// the outcome of a command from Settle. It returns nil unless it has a request.
	Update(msg tea.Msg) Request
	// Settle is called at the start, and after each message, resize or burst of keys.
	// It brings up whatever is due, and returns the timers and background work to start.
	Settle() tea.Cmd
	// LayOut draws the screen.
	LayOut() widget.Layout
	// TakesText reports whether the user is typing text. If not, a character from an
	// input method counts as the key that gave it: "？" as "?".
	TakesText() bool
}

// The messages that a screen gets in place of Bubble Tea's own.
type (
	// Click is a press of a mouse button. Only the left one has a Target.
	Click struct {
		Target canvas.Target
		IsDrag bool
	}
	// Wheel is a turn of the mouse wheel: down for 1, and up for -1.
	Wheel struct{ By int }
	// Suspend says that the program is about to stop, or else that no shell could resume it.
	Suspend struct{ IsRefused bool }
)

// A Request is what a screen can't do by itself.
type Request interface{ isRequest() }

// The requests.
type (
	// Quit ends the program.
	Quit struct{}
	// Show puts another screen in front.
	Show struct{ Screen Screen }
	// Open plays an example or a lesson.
	Open struct{ Lesson examples.Lesson }
)

func (Quit) isRequest() {}
func (Show) isRequest() {}
func (Open) isRequest() {}
