package home

import (
	"kmpviz/internal/store"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
)

// newStringsForm asks for a text and a pattern.
func newStringsForm(c *chooser) tui.Screen {
	return dialog.NewScreen(c.settings, dialog.BlankEditor(), func(result dialog.Result) tui.Request {
		switch result := result.(type) {
		case dialog.Edited:
			return c.playTyped(store.Strings(result))
		case dialog.Closed:
			return tui.Show{Screen: c}
		default:
			return nil
		}
	})
}
