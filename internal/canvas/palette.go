package canvas

import (
	"image/color"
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

// RGBA returns a colour's red, green and blue.
func (c Colour) RGBA() color.RGBA { return color.RGBAModel.Convert(ansi.IndexedColor(c)).(color.RGBA) }
