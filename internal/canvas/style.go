package canvas

import (
	"image/color"

	"github.com/charmbracelet/x/ansi"
)

// A Colour is an entry of the 256-colour palette. The first 16 are whatever the
// terminal makes them.
type Colour int16

// DefaultColour is the terminal's default foreground or background.
const DefaultColour Colour = -1

// RGBA returns a colour's red, green and blue.
func (c Colour) RGBA() color.RGBA {
	return color.RGBAModel.Convert(ansi.IndexedColor(c)).(color.RGBA)
}

// A Style is the colours and weight of a span, on a terminal or in an export.
type Style struct {
	Foreground Colour // of the text
	Background Colour // behind the text
	Bold       bool
}

func textIn(foreground Colour) Style { return Style{Foreground: foreground, Background: DefaultColour} }

func (s Style) on(background Colour) Style {
	s.Background = background
	return s
}

func (s Style) bold() Style {
	s.Bold = true
	return s
}

// The 16 basic colours, as far as they are used.
const (
	black      Colour = 0
	red        Colour = 1
	green      Colour = 2
	blue       Colour = 4
	magenta    Colour = 5
	darkGrey   Colour = 8
	brightBlue Colour = 12
	white      Colour = 15
)

// roleStyles holds a role's style as text, and as a tile. Text has to be legible
// on dark and light screens alike. A tile sets both its colours, so it always is.
type roleStyles struct{ text, tile Style }

// styles gives every role its colours, by palette.
var styles = [...][roleCount]roleStyles{
	// Black and green are never bold, which many terminals show as grey and pale
	// green. Borders are magenta, because yellow text is lost on white.
	Colours16: {
		Plain:      {text: textIn(DefaultColour)},
		Quiet:      {text: textIn(darkGrey)},
		Strong:     {text: textIn(DefaultColour).bold(), tile: textIn(white).on(darkGrey).bold()},
		Accent:     {text: textIn(brightBlue).bold(), tile: textIn(white).on(blue).bold()},
		Matched:    {text: textIn(green), tile: textIn(black).on(green)},
		Mismatched: {text: textIn(red).bold(), tile: textIn(white).on(red).bold()},
		Border:     {text: textIn(magenta).bold(), tile: textIn(white).on(magenta).bold()},
	},
	// tmux claims 256 colours on any terminal, and reduces them to 8 if it must.
	// These are chosen to survive that: gold would turn red, a neutral grey would
	// turn black or white, and dark text in bold would turn pale.
	Colours256: {
		Plain:      {text: textIn(DefaultColour)},
		Quiet:      {text: textIn(66)},                                                     // blue-grey
		Strong:     {text: textIn(DefaultColour).bold(), tile: textIn(231).on(240).bold()}, // grey
		Accent:     {text: textIn(33).bold(), tile: textIn(231).on(26).bold()},             // blue
		Matched:    {text: textIn(29), tile: textIn(16).on(79)},                            // green
		Mismatched: {text: textIn(167).bold(), tile: textIn(231).on(160).bold()},           // red
		Border:     {text: textIn(100), tile: textIn(16).on(226)},                          // yellow
	},
}

// Style returns how the span is drawn in a palette that has colours. Text on a
// background gives up its own colour, which might not be legible there.
func (s Span) Style(p Palette) Style {
	switch {
	case s.Role == Rim:
		return textIn(styles[p][s.Background].tile.Background)
	case s.Background != Plain:
		return styles[p][s.Background].tile
	default:
		return styles[p][s.Role].text
	}
}

// AllStyles returns every style that a span can have with 256 colours.
func AllStyles() []Style {
	var all []Style
	for role := range Rim {
		text := Span{Role: role}
		all = append(all, text.Style(Colours256))
		if role == Plain || role == Quiet { // these make no tiles
			continue
		}

		tile := Span{Background: role}
		rim := Span{Role: Rim, Background: role}
		all = append(all, tile.Style(Colours256), rim.Style(Colours256))
	}
	return all
}
