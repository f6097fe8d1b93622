package model

import (
	"image/color"
	"math"

	"kmpviz/internal/canvas"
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
func (t Theme) String() string {
	return [...]string{AutoTheme: "auto", DarkTheme: "dark", LightTheme: "light"}[t]
}

// themeFor returns the theme that suits a background.
func themeFor(background color.Color) Theme {
	if grey := color.GrayModel.Convert(background).(color.Gray); grey.Y > math.MaxUint8/2 {
		return LightTheme
	}
	return DarkTheme
}

// palette returns the colours to draw with, on a terminal that has those available.
func (t Theme) palette(available canvas.Palette) canvas.Palette {
	switch {
	case available < canvas.Colours256:
		return available
	case t == DarkTheme:
		return canvas.OnDark
	case t == LightTheme:
		return canvas.OnLight
	default:
		return canvas.Colours256
	}
}
