package model

import (
	"os"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui"
)

// savePicture saves the screen without its last row, which has the hints. It returns a
// notice that says where, or the reason why it couldn't.
func (a *app) savePicture() error {
	settings := a.settings

	theme := canvas.Light
	if a.colours.theme(settings.Theme) == tui.DarkTheme {
		theme = canvas.Dark
	}

	frame := a.draw()
	png, err := export.Screenshot(frame[:len(frame)-1], settings.Width, theme, settings.Language)
	if err != nil {
		return &locale.Error{ID: "notice.picture_failed", Cause: err}
	}

	// A double click may have started the program in a folder that takes no files.
	path, err := export.SaveNumbered(".", png)
	if home, homeErr := os.UserHomeDir(); err != nil && homeErr == nil {
		path, err = export.SaveNumbered(home, png)
	}
	if err != nil {
		return &locale.Error{ID: "notice.picture_failed", Cause: err}
	}
	return locale.Notify("notice.picture_saved", locale.Args{"path": path})
}
