// Package raster turns cells into pixels.
package raster

import (
	"image"
	"slices"

	"github.com/clipperhouse/uax29/v2/graphemes"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/fonts"
)

// A Size is that of a screen in cells, and of its picture in pixels across.
type Size struct{ Columns, Rows, Width int }

// Cell returns the width of a cell, which is half its height. It is a whole
// number of pixels, so that tiles and lines are sharp. The margin is at least one.
func (s Size) Cell() int { return s.Width / (s.Columns + 2) }

// Height returns the picture's, in pixels.
func (s Size) Height() int { return 2 * s.Cell() * (s.Rows + 1) }

// A Painter paints screens of one size, all with one palette.
type Painter struct {
	size    Size
	fonts   *fonts.Set
	palette palette
	masks   map[glyph]*image.Alpha // nil for one that is missing
	missing []string
}

type glyph struct {
	char string
	bold bool
}

// mostMissing is where the search for glyphs is given up: each tries every font.
const mostMissing = 5

// NewPainter returns a painter.
func NewPainter(size Size, paper canvas.Paper, set *fonts.Set) *Painter {
	return &Painter{size: size, fonts: set, palette: newPalette(paper), masks: map[glyph]*image.Alpha{}}
}

// NewPicture returns a picture to paint in. Its palette has fewer than 256 colours.
func (p *Painter) NewPicture() *image.Paletted {
	return image.NewPaletted(image.Rect(0, 0, p.size.Width, p.size.Height()), p.palette.colours)
}

// Paint replaces a picture with a screen. It returns the first few characters
// that no font has, and then the picture is of no use.
func (p *Painter) Paint(picture *image.Paletted, screen canvas.Block) (missing []string) {
	clear(picture.Pix) // to the paper
	cell := p.size.Cell()
	margin := (p.size.Width - p.size.Columns*cell) / 2
	for y, line := range screen {
		for _, span := range line {
			look := span.Look(canvas.Colours256)
			at := image.Pt(margin+span.Column*cell, (2*y+1)*cell)
			for chars := graphemes.FromString(span.Text); chars.Next(); {
				if mask := p.mask(glyph{chars.Value(), look.Bold}); mask != nil {
					stamp(picture, at, mask, p.palette.ramps[look])
				}
				at.X += canvas.Width(chars.Value()) * cell
			}
		}
	}
	return p.missing
}

func (p *Painter) mask(g glyph) *image.Alpha {
	mask, isKnown := p.masks[g]
	if !isKnown && len(p.missing) < mostMissing {
		mask = drawGlyph(g, p.size.Cell(), p.fonts)
		if p.masks[g] = mask; mask == nil && !slices.Contains(p.missing, g.char) {
			p.missing = append(p.missing, g.char)
		}
	}
	return mask
}

// stamp fills a character's cells: with ink as far as the mask covers them.
func stamp(picture *image.Paletted, at image.Point, mask *image.Alpha, r *ramp) {
	for y := range mask.Rect.Dy() {
		row := picture.Pix[picture.PixOffset(at.X, at.Y+y):]
		for x, covered := range mask.Pix[y*mask.Stride:][:mask.Rect.Dx()] {
			row[x] = r[covered]
		}
	}
}
