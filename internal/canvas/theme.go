package canvas

import (
	"fmt"
	"image/color"
)

// A Theme is light or dark. An export has no terminal to give it a default
// foreground and background, so it takes them from one of these.
type Theme uint8

// The values of --theme.
const (
	Light Theme = iota
	Dark
)

var themes = [...]struct {
	name                   string
	foreground, background color.RGBA
}{
	Light: {name: "light", foreground: opaque(0x1f, 0x23, 0x28), background: opaque(0xff, 0xff, 0xff)},
	Dark:  {name: "dark", foreground: opaque(0xe6, 0xe6, 0xe6), background: opaque(0x12, 0x14, 0x17)},
}

func opaque(r, g, b uint8) color.RGBA { return color.RGBA{R: r, G: g, B: b, A: 0xff} }

func (t Theme) String() string { return themes[t].name }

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
