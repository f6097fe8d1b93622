// Package tty works round four faults of Bubble Tea 1. It misreads a key that a full
// buffer cuts in two. It ignores the end of its input. It can't ask for the terminal's
// background without waiting. And after Ctrl+Z, it waits for ever if nothing resumes it.
package tty

import "image/color"

// A Listener hears what a terminal says besides its keys.
type Listener struct {
	Gone       func()            // the terminal has gone away
	Background func(color.Color) // it has answered [AskForBackground]
}
