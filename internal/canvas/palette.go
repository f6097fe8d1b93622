package canvas

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"
)

// A Palette is the colours that a terminal has.
type Palette uint8

// The palettes.
const (
	NoColours Palette = iota
	Colours16
	Colours256
)

// PaletteOf returns the palette of the terminal that an environment describes.
// It asks the terminal nothing, since a silent one would stall the start.
func PaletteOf(environment []string) Palette {
	forbids := func(setting string) bool { return strings.HasPrefix(setting, "NO_COLOR=") && setting != "NO_COLOR=" }
	switch {
	case slices.ContainsFunc(environment, forbids):
		return NoColours
	case colorprofile.Env(environment) >= colorprofile.ANSI256:
		return Colours256
	default:
		return Colours16
	}
}

// RGB returns a colour's red, green and blue.
func (c Colour) RGB() (r, g, b uint8) {
	red, green, blue, _ := ansi.IndexedColor(c).RGBA()
	return uint8(red >> 8), uint8(green >> 8), uint8(blue >> 8)
}

// Hex writes a colour as #rrggbb.
func (c Colour) Hex() string {
	r, g, b := c.RGB()
	return fmt.Sprintf("#%02x%02x%02x", r, g, b)
}
