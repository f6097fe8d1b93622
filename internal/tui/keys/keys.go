// Package keys has the keys that mean the same on several screens or dialogs, and
// makes sense of what input methods and Windows deliver.
package keys

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
)

// Named returns a binding for any of the keys that Bubble Tea calls so.
func Named(names ...string) key.Binding { return key.NewBinding(key.WithKeys(names...)) }

// The shared keys.
var (
	Interrupt = Named("ctrl+c")
	Suspend   = Named("ctrl+z")
	Cancel    = Named("esc") // never quits: presentation clickers send it
	Confirm   = Named("enter", "ctrl+j")
	Space     = Named(" ")
	Tab       = Named("tab")
	ShiftTab  = Named("shift+tab")
	Help      = Named("?")
	Picture   = Named("S")
	// Open chooses from a list. A presentation clicker's start button sends F5, or Shift+F5, which is F17.
	Open = Named("enter", "ctrl+j", "f5", "f17")

	Onwards   = Named("right", "l", "pgdown")
	Backwards = Named("left", "h", "pgup")
	Right     = Named("right", "l")
	Left      = Named("left", "h")
	Down      = Named("down", "j")
	Up        = Named("up", "k")

	NextScene     = Named("]")
	PreviousScene = Named("[")
	Note          = Named("t")

	Quit     = Named("q")
	Language = Named("L")
	Marks    = Named("U") // Unicode or ASCII
	// Common is those three, which work wherever letters aren't being typed.
	Common = Named(slices.Concat(Quit.Keys(), Language.Keys(), Marks.Keys())...)
)
