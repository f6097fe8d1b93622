// Package keys has the keys that mean the same in the player and its dialogs.
package keys

import "github.com/charmbracelet/bubbles/key"

// Named returns a binding for any of the keys that Bubble Tea calls so.
func Named(names ...string) key.Binding { return key.NewBinding(key.WithKeys(names...)) }

// The shared keys.
var (
	Interrupt = Named("ctrl+c")
	Suspend   = Named("ctrl+z")
	Cancel    = Named("esc") // never quits: presentation clickers send it
	Confirm   = Named("enter", "ctrl+j")
	Onwards   = Named("right", "l", "pgdown")
	Backwards = Named("left", "h", "pgup")
	Down      = Named("down", "j")
	Up        = Named("up", "k")
	Space     = Named(" ")
	Quit      = Named("q")
	Language  = Named("L")
)
