package raster

import (
	"image/color"
	"slices"

	"kmpviz/internal/canvas"
)

// A style has this many shades from its background to its foreground. With them
// all in the palette, a GIF's letters are smooth and nothing is dithered.
const (
	shadeCount = 15
	lastShade  = shadeCount - 1
)

// fullCoverage is a mask's value for a pixel that a character covers wholly.
const fullCoverage = 255

// A gradient gives the palette's entry for each coverage of a pixel.
type gradient [fullCoverage + 1]uint8

// A palette has every colour that a picture can need.
type palette struct {
	colours   color.Palette // the first is the picture's background
	gradients map[canvas.Style]*gradient
}

func newPalette(theme canvas.Theme) palette {
	p := palette{
		colours:   color.Palette{theme.Background()},
		gradients: map[canvas.Style]*gradient{},
	}
	for _, style := range theme.Palette().Styles() {
		foreground, background := theme.Colours(style)
		p.gradients[style] = p.addGradient(background, foreground)
	}
	return p
}

// addGradient adds the shades between two colours to the palette.
func (p *palette) addGradient(from, to color.RGBA) *gradient {
	var entries [shadeCount]uint8
	for shade := range entries {
		entries[shade] = p.entry(blend(from, to, shade))
	}

	var g gradient
	for coverage := range g {
		nearest := (coverage*lastShade + fullCoverage/2) / fullCoverage
		g[coverage] = entries[nearest]
	}
	return &g
}

// blend returns a shade between two colours. Shade 0 is the first, and lastShade the second.
func blend(from, to color.RGBA, shade int) color.RGBA {
	mix := func(a, b uint8) uint8 {
		difference := int(b) - int(a)
		return uint8(int(a) + difference*shade/lastShade)
	}
	return color.RGBA{mix(from.R, to.R), mix(from.G, to.G), mix(from.B, to.B), 0xff}
}

// entry returns the index of a colour, which it adds if it is new.
func (p *palette) entry(c color.Color) uint8 {
	if !slices.Contains(p.colours, c) {
		p.colours = append(p.colours, c)
	}
	return uint8(slices.Index(p.colours, c))
}
