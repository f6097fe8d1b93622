package cli

import (
	"os"

	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/model"
)

const themeVariable = "KMPVIZ_THEME"

var themes = []model.Theme{model.AutoTheme, model.DarkTheme, model.LightTheme}

func (c command) addThemeFlag() { c.addChoiceFlag(&c.p.flags.theme, "theme", input.Names(themes)) }

// readPlayerTheme returns the theme that the flag or else the environment names.
func (p *program) readPlayerTheme() (model.Theme, error) {
	switch {
	case p.flags.theme != "":
		return chooseAmong("--theme", p.flags.theme, themes)
	case os.Getenv(themeVariable) != "":
		return chooseAmong(themeVariable, os.Getenv(themeVariable), themes)
	default:
		return model.AutoTheme, nil
	}
}

// parseExportTheme reads an export's --theme. A file has no terminal to ask, so auto is light.
func parseExportTheme(name string) (canvas.Theme, error) {
	theme, err := chooseAmong("--theme", name, themes)
	if theme == model.DarkTheme {
		return canvas.Dark, nil
	}
	return canvas.Light, err
}
