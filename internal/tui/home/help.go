package home

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
)

// newHelp returns the card that says how to get about, and what is left to the command line.
func newHelp(settings *tui.Settings) tui.Screen {
	card := dialog.Help(func(d screen.Display) (title canvas.Line, text canvas.Block) {
		text = slices.Concat(d.Prose(canvas.Plain, d.Word("home.help")), canvas.Block{nil}, dialog.DrawJobs(d))
		return d.Heading(d.Word("home.help_title")), text
	})
	return dialog.NewScreen(settings, card, func(dialog.Result) tui.Request { return tui.GoHome{} })
}
