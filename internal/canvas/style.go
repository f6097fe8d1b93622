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
	cyan       Colour = 6
	darkGrey   Colour = 8
	brightBlue Colour = 12
	white      Colour = 15
)

// Pure black and white, which no terminal changes.
const (
	ink   Colour = 16
	paper Colour = 231
)

// roleStyles holds a role's style as text, and as a tile. A tile sets both its
// colours, so it is legible on any screen.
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
		Inner:      {text: textIn(cyan), tile: textIn(black).on(cyan)},
	},
	// No colour has a contrast of 4.5:1 with both black and white. This text has 3:1 with either.
	Colours256: {
		Plain:      {text: textIn(DefaultColour)},
		Quiet:      {text: textIn(244)},
		Strong:     {text: textIn(DefaultColour).bold(), tile: textIn(paper).on(240).bold()},
		Accent:     {text: textIn(33).bold(), tile: textIn(paper).on(26).bold()},
		Matched:    {text: textIn(29), tile: textIn(ink).on(79).bold()},
		Mismatched: {text: textIn(167).bold(), tile: textIn(paper).on(160).bold()},
		Border:     {text: textIn(136), tile: textIn(ink).on(220).bold()},
		Inner:      {text: textIn(166), tile: textIn(ink).on(208).bold()},
	},
	OnDark: {
		Plain:      {text: textIn(DefaultColour)},
		Quiet:      {text: textIn(246)},
		Strong:     {text: textIn(DefaultColour).bold(), tile: textIn(paper).on(239).bold()}, // grey
		Accent:     {text: textIn(75).bold(), tile: textIn(paper).on(26).bold()},             // blue
		Matched:    {text: textIn(78), tile: textIn(ink).on(79).bold()},                      // green
		Mismatched: {text: textIn(203).bold(), tile: textIn(paper).on(160).bold()},           // red
		Border:     {text: textIn(220), tile: textIn(ink).on(220).bold()},                    // gold
		Inner:      {text: textIn(208), tile: textIn(ink).on(208).bold()},                    // orange
	},
	OnLight: {
		Plain:      {text: textIn(DefaultColour)},
		Quiet:      {text: textIn(242)},
		Strong:     {text: textIn(DefaultColour).bold(), tile: textIn(ink).on(252).bold()},
		Accent:     {text: textIn(26).bold(), tile: textIn(paper).on(26).bold()},
		Matched:    {text: textIn(28), tile: textIn(ink).on(79).bold()},
		Mismatched: {text: textIn(160).bold(), tile: textIn(paper).on(160).bold()},
		Border:     {text: textIn(94), tile: textIn(ink).on(214).bold()},
		Inner:      {text: textIn(130), tile: textIn(ink).on(202).bold()},
	},
}

// Style returns how the span is drawn in a palette that has colours. Text on a
// background gives up its own colour, which might not be legible there.
func (s Span) Style(p Palette) Style {
	switch {
	case s.Role == Rim:
		return textIn(styles[p][s.Background].tile.Background)
	case s.Role == Gauge && s.Background != Plain:
		return styles[p][Quiet].text.on(styles[p][s.Background].tile.Background)
	case s.Role == Gauge:
		return styles[p][Quiet].text
	case s.Background != Plain:
		return styles[p][s.Background].tile
	default:
		return styles[p][s.Role].text
	}
}

// Styles returns every style that a span can have in a palette that has colours.
func (p Palette) Styles() []Style {
	var all []Style
	for role := range Gauge {
		text := Span{Role: role}
		all = append(all, text.Style(p))
		if role == Plain || role == Quiet { // these make no tiles
			continue
		}

		tile := Span{Background: role}
		rim := Span{Role: Rim, Background: role}
		all = append(all, tile.Style(p), rim.Style(p))
	}

	// A gauge stands only on this background, or none.
	return append(all, Span{Role: Gauge, Background: Border}.Style(p))
}
