// Package tui says what a screen of the terminal program is.
//
// One screen is in front at a time, such as home, the player or a quiz. Each is in a
// package under this one. Package model routes messages to it, and does what it
// requests. Screens lay out their picture with package screen, and ask for
// input with package dialog.
package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/tui/screen"
)

// A Screen fills the terminal and takes the keys.
type Screen interface {
	// Update acts on a message: a single key, a [Click], a [Wheel], a [Suspend], or
	// the outcome of a command from Settle. A player gets its own outcomes directly.
	// Update returns nil unless it has a request.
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

// A Resumable is a screen that home offers to go on with, after the user has left it.
type Resumable interface {
	Screen
	// Whereabouts says in a few words where the user was. It is "" if there is nothing to go on with.
	Whereabouts(d screen.Display) string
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
	// Suspend says that the program is about to stop.
	Suspend struct{}
)

// A Request is what a screen can't do by itself.
type Request interface{ isRequest() }

// The requests.
type (
	// Quit ends the program.
	Quit struct{}
	// GoHome puts the home screen in front.
	GoHome struct{}
	// Show puts another screen in front, with any notices at its foot.
	Show struct {
		Screen  Screen
		Notices []error
	}
	// OpenCourse plays the built-in course from where it was left.
	OpenCourse struct{}
	// SavePicture saves what is on the screen as a PNG.
	SavePicture struct{}
)

func (Quit) isRequest()        {}
func (GoHome) isRequest()      {}
func (Show) isRequest()        {}
func (OpenCourse) isRequest()  {}
func (SavePicture) isRequest() {}
