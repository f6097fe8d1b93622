package model

import (
	"cmp"
	"image/color"
	"math"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui"
)

// A Theme says what background the colours must suit. It makes no difference on
// a terminal with only 16 colours.
type Theme uint8

// The themes.
const (
	// AutoTheme asks the terminal. Until that answers, the colours are ones that do on any background.
	AutoTheme Theme = iota
	DarkTheme
	LightTheme
)

// String returns "auto", "dark" or "light".
func (t Theme) String() string { return tui.Theme(t).String() }

// themeFor returns the theme that suits a background.
func themeFor(background color.Color) Theme {
	if grey := color.GrayModel.Convert(background).(color.Gray); grey.Y > math.MaxUint8/2 {
		return LightTheme
	}
	return DarkTheme
}

// colours is what is known of those of the terminal.
type colours struct {
	available  canvas.Palette
	hasAsked   bool      // for its background
	background tui.Theme // auto until it has answered
}

// needBackground reports whether it is time to ask the terminal for its background.
func (c colours) needBackground(chosen tui.Theme) bool {
	return c.available >= canvas.Colours256 && chosen == tui.AutoTheme && !c.hasAsked
}

// theme returns the one that was chosen, or else that of the background.
func (c colours) theme(chosen tui.Theme) tui.Theme { return cmp.Or(chosen, c.background) }

// palette returns the colours to draw with.
func (c colours) palette(chosen tui.Theme) canvas.Palette {
	switch theme := c.theme(chosen); {
	case c.available < canvas.Colours256:
		return c.available
	case theme == tui.DarkTheme:
		return canvas.OnDark
	case theme == tui.LightTheme:
		return canvas.OnLight
	default:
		return canvas.Colours256
	}
}
