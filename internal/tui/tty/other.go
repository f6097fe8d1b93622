//go:build !unix

package tty

import (
	"os"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/term"
)

// Keys returns where a program's keys come from. A console gives whole events.
func Keys(Listener) (option tea.ProgramOption, release func(), err error) {
	option = tea.WithInputTTY()
	if term.IsTerminal(int(os.Stdin.Fd())) {
		option = tea.WithInput(os.Stdin)
	}
	return option, func() {}, nil
}

// Suspend returns nil: there is no job control.
func Suspend() tea.Cmd { return nil }

// AskForBackground asks nothing. A console would deliver the answer as key presses.
func AskForBackground() tea.Msg { return nil }
