package raster

import (
	"image/color"
	"slices"

	"kmpviz/internal/canvas"
)

// shades is how many colours lead from each ground to its ink. With them all in
// the palette, a GIF's letters are smooth and nothing is dithered.
const shades = 15

// A ramp gives the palette's entry for each coverage of a pixel by ink.
type ramp [256]uint8

type palette struct {
	colours color.Palette // the paper's is the first
	ramps   map[canvas.Look]*ramp
}

func newPalette(paper canvas.Paper) palette {
	p := palette{color.Palette{paper.Ground()}, map[canvas.Look]*ramp{}}
	for _, look := range canvas.Looks() {
		ink, ground := paper.Colours(look)
		var entries [shades]uint8
		for shade := range shades {
			mix := func(from, to uint8) uint8 { return uint8(int(from) + (int(to)-int(from))*shade/(shades-1)) }
			entries[shade] = p.entry(color.RGBA{mix(ground.R, ink.R), mix(ground.G, ink.G), mix(ground.B, ink.B), 0xff})
		}
		p.ramps[look] = new(ramp)
		for covered := range len(ramp{}) {
			p.ramps[look][covered] = entries[(covered*(shades-1)+127)/255]
		}
	}
	return p
}

func (p *palette) entry(c color.Color) uint8 {
	if !slices.Contains(p.colours, c) {
		p.colours = append(p.colours, c)
	}
	return uint8(slices.Index(p.colours, c))
}
