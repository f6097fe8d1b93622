package raster

import (
	"image"
	"strings"
	"unicode/utf8"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/fonts"
	"kmpviz/internal/export/shapes"
)

const (
	// emPerCell is the font size at which Go Mono's letters, which are 0.6 em wide, fill a cell.
	emPerCell = 1 / 0.6
	// baseline is the share of a cell's height at which Go Mono's letters sit in its middle.
	baseline = 0.77
	// widestGlyph is the share of its cells' width beyond which a character is shrunk.
	// It is over 1, so that rounding doesn't shrink Go Mono's own letters.
	widestGlyph = 1.01
	// boldDivisor divides a cell's height to give how far a character is moved each way to make it bold.
	boldDivisor = 80
)

// drawGlyph returns how much a character covers each pixel of its cells, given a cell's
// width. It returns nil if there is nothing to draw it with.
func drawGlyph(g glyph, cell int, set *fonts.Set) *image.Alpha {
	mask := image.NewAlpha(image.Rect(0, 0, canvas.Width(g.char)*cell, 2*cell))
	if g.char == " " {
		return mask
	}

	if band, isBlock := shapes.BandOf(g.char); isBlock {
		drawBand(mask, band)
		return mask
	}
	if shape, isLine := shapes.BoxDrawing(g.char); isLine {
		drawShape(mask, shape, placeShape(mask, shape).onWholePixels(mask))
		return mask
	}
	if shape, isMark := shapes.Mark(g.char); isMark {
		drawShape(mask, shape, placeShape(mask, shape))
		return mask
	}

	outline, found := set.Outline(spellControlPicture(g.char), g.bold)
	if !found {
		return nil
	}
	scale := float32(cell) * emPerCell / fonts.Em
	drawOutline(mask, outline, scale, g.bold && !outline.IsBold)
	return mask
}

// controlNames lists the names of the control codes, in order.
const controlNames = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI " +
	"DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US"

// spellControlPicture turns the picture of a control code, which few fonts have,
// into its name: ␛ into "ESC". Any other character stays as it is.
func spellControlPicture(char string) string {
	if r, _ := utf8.DecodeRuneInString(char); '␀' <= r && r <= '␟' {
		return strings.Fields(controlNames)[r-'␀']
	}
	return char
}

// drawOutline centres a character in its cells, and shrinks one that is too wide.
// To make a character bold, it draws it twice, a little apart.
func drawOutline(mask *image.Alpha, outline fonts.Outline, scale float32, makeBold bool) {
	width := float32(mask.Rect.Dx())
	height := float32(mask.Rect.Dy())
	advance := toFloat(outline.Advance)

	scale = min(scale, widestGlyph*width/max(advance, 1))
	left := (width - advance*scale) / 2
	baselineRow := float32(int(height*baseline + 0.5))

	if !makeBold {
		fillOutline(mask, outline, left, baselineRow, scale)
		return
	}
	offset := height / boldDivisor
	fillOutline(mask, outline, left-offset, baselineRow, scale)
	fillOutline(mask, outline, left+offset, baselineRow, scale)
}

// fillOutline draws an outline with the left end of its baseline at a point.
func fillOutline(mask *image.Alpha, outline fonts.Outline, originX, originY, scale float32) {
	pen := vector.NewRasterizer(mask.Rect.Dx(), mask.Rect.Dy())
	for _, segment := range outline.Segments {
		var x, y [len(segment.Args)]float32
		for k, point := range segment.Args {
			x[k] = originX + toFloat(point.X)*scale
			y[k] = originY + toFloat(point.Y)*scale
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

// toFloat converts a font's fixed-point number, which counts 64ths.
func toFloat(n fixed.Int26_6) float32 { return float32(n) / 64 }
