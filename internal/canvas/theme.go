package canvas

import (
	"fmt"
	"image/color"
)

// A Theme is light or dark, and has a palette to suit. An export has no terminal to
// give it a default foreground and background, so it takes those from here too.
type Theme uint8

// The themes.
const (
	Light Theme = iota
	Dark
)

var themes = [...]struct {
	name                   string
	palette                Palette
	foreground, background color.RGBA
}{
	Light: {"light", OnLight, opaque(0x1f, 0x23, 0x28), opaque(0xff, 0xff, 0xff)},
	Dark:  {"dark", OnDark, opaque(0xe6, 0xe6, 0xe6), opaque(0x12, 0x14, 0x17)},
}

func opaque(r, g, b uint8) color.RGBA { return color.RGBA{R: r, G: g, B: b, A: 0xff} }

func (t Theme) String() string { return themes[t].name }

// Palette returns the colours that suit the theme's background.
func (t Theme) Palette() Palette { return themes[t].palette }

// Colours returns the two colours of a style, with the defaults filled in.
func (t Theme) Colours(style Style) (foreground, background color.RGBA) {
	return style.Foreground.orDefault(themes[t].foreground), style.Background.orDefault(themes[t].background)
}

func (c Colour) orDefault(byDefault color.RGBA) color.RGBA {
	if c == DefaultColour {
		return byDefault
	}
	return c.RGBA()
}

// Background returns the colour of a cell in which nothing is drawn.
func (t Theme) Background() color.RGBA { return themes[t].background }

// Hex writes a colour as #rrggbb.
func Hex(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }
