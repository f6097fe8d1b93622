package raster

import (
	"image"
	"strings"
	"unicode/utf8"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/vector"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/fonts"
	"kmpviz/internal/export/shapes"
)

// Go Mono's letters are 0.6 em wide, and sit in the middle of a cell on this baseline.
const (
	emPerCell = 1 / 0.6
	baseline  = 0.77 // of the cell's height
)

// drawGlyph returns how far ink covers each pixel of a character's cells, or nil
// if there is nothing to draw it with.
func drawGlyph(g glyph, cell int, set *fonts.Set) *image.Alpha {
	mask := image.NewAlpha(image.Rect(0, 0, canvas.Width(g.char)*cell, 2*cell))
	if band, isBand := shapes.BandOf(g.char); isBand {
		drawBand(mask, band)
	} else if shape, joins := shapes.Joining(g.char); joins {
		drawShape(mask, shape, true)
	} else if shape, isMark := shapes.Mark(g.char); isMark {
		drawShape(mask, shape, false)
	} else if g.char != " " {
		outline, ok := set.Outline(spelt(g.char), g.bold)
		if !ok {
			return nil
		}
		drawOutline(mask, outline, float32(cell)*emPerCell/fonts.Em, g.bold && !outline.IsBold)
	}
	return mask
}

// spelt turns the picture of a control code, which few fonts have, into its letters.
func spelt(char string) string {
	const names = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US"
	if r, _ := utf8.DecodeRuneInString(char); '␀' <= r && r <= '␟' {
		return strings.Fields(names)[r-'␀']
	}
	return char
}

// drawOutline centres a character in its cells, and shrinks one that is too wide.
// To embolden it, it draws it twice, a little apart.
func drawOutline(mask *image.Alpha, outline fonts.Outline, scale float32, embolden bool) {
	width, height, advance := float32(mask.Rect.Dx()), float32(mask.Rect.Dy()), float32(outline.Advance)/64
	scale = min(scale, 1.01*width/max(advance, 1))
	left, nudges := (width-advance*scale)/2, []float32{0}
	if embolden {
		nudges = []float32{-height / 80, height / 80}
	}
	for _, nudge := range nudges {
		pen := vector.NewRasterizer(mask.Rect.Dx(), mask.Rect.Dy())
		for _, segment := range outline.Segments {
			var x, y [3]float32
			for k, point := range segment.Args {
				x[k], y[k] = left+nudge+float32(point.X)/64*scale, float32(int(height*baseline+0.5))+float32(point.Y)/64*scale
			}
			switch segment.Op {
			case sfnt.SegmentOpMoveTo:
				pen.MoveTo(x[0], y[0])
			case sfnt.SegmentOpLineTo:
				pen.LineTo(x[0], y[0])
			case sfnt.SegmentOpQuadTo:
				pen.QuadTo(x[0], y[0], x[1], y[1])
			case sfnt.SegmentOpCubeTo:
				pen.CubeTo(x[0], y[0], x[1], y[1], x[2], y[2])
			}
		}
		pen.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	}
}
