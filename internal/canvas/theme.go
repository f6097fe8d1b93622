package canvas

import (
	"fmt"
	"image/color"
	"slices"
)

// A Paper stands for the terminal's own two colours, where there is no terminal.
type Paper uint8

// The papers.
const (
	Light Paper = iota
	Dark
)

func (p Paper) String() string { return [...]string{"light", "dark"}[p] }

// Colours returns the ink and the ground of a look.
func (p Paper) Colours(look Look) (ink, ground color.RGBA) {
	ink, ground = color.RGBA{0x1f, 0x23, 0x28, 0xff}, color.RGBA{0xff, 0xff, 0xff, 0xff}
	if p == Dark {
		ink, ground = color.RGBA{0xe6, 0xe6, 0xe6, 0xff}, color.RGBA{0x12, 0x14, 0x17, 0xff}
	}
	if look.Ink != Own {
		ink = look.Ink.RGBA()
	}
	if look.Ground != Own {
		ground = look.Ground.RGBA()
	}
	return ink, ground
}

// Ground returns the colour of the bare paper.
func (p Paper) Ground() color.RGBA {
	_, ground := p.Colours(Look{Ink: Own, Ground: Own})
	return ground
}

// Hex writes a colour as #rrggbb.
func Hex(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// Looks returns every look that a span can have with 256 colours.
func Looks() (all []Look) {
	for role := range Rim {
		all = append(all, Span{Role: role}.Look(Colours256))
		if !slices.Contains([]Role{Plain, Quiet}, role) { // which make no tiles
			all = append(all, Span{Ground: role}.Look(Colours256), Span{Role: Rim, Ground: role}.Look(Colours256))
		}
	}
	return all
}
