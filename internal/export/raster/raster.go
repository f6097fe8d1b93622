// Package raster turns a screen of cells into pixels, for PNG and GIF.
//
// Each character is drawn once, as a mask that says how much of each pixel it
// covers. Painting copies that mask into the picture, in the colours of its span.
package raster

import (
	"image"
	"slices"

	"github.com/clipperhouse/uax29/v2/graphemes"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/fonts"
)

// A Size is the size of a screen and of its picture.
type Size struct {
	Columns, Rows int // in cells
	Width         int // in pixels
	// IsSlide makes the picture 16:9, and doubles the characters that have room for that.
	IsSlide bool
}

// marginColumns is the margin of a picture, which is one cell on each side.
const marginColumns = 2

// WidthFor returns the width of a picture, other than a slide, whose columns are each so many pixels wide.
func WidthFor(columns, cell int) int { return cell * (columns + marginColumns) }

// Cell returns the width of a cell. It is a whole number of pixels, so that tiles and lines
// are sharp. It leaves a margin of at least a cell on each side, and as much above and below.
func (s Size) Cell() int {
	if s.IsSlide { // its margins are twice that
		return min(s.Width/(s.Columns+4), s.Height()/(2*(s.Rows+2)))
	}
	return s.Width / (s.Columns + marginColumns)
}

func (s Size) cellHeight() int { return 2 * s.Cell() }

// Height returns the picture's height in pixels.
func (s Size) Height() int {
	if s.IsSlide {
		return s.Width * 9 / 16
	}
	return (s.Rows + 1) * s.cellHeight()
}

// Corner returns the top left pixel of a cell. The screen is in the middle of the picture.
func (s Size) Corner(column, row int) image.Point {
	leftMargin := (s.Width - s.Columns*s.Cell()) / 2
	topMargin := (s.Height() - s.Rows*s.cellHeight()) / 2
	return image.Pt(leftMargin+column*s.Cell(), topMargin+row*s.cellHeight())
}

// A Painter paints screens of one size, all with one palette.
type Painter struct {
	size    Size
	theme   canvas.Theme
	fonts   *fonts.Set
	palette palette
	masks   map[glyph]*image.Alpha // nil for a glyph that no font has
	missing []string               // the characters that no font has
}

type glyph struct {
	char      string
	bold      bool
	isDoubled bool
}

// mostMissing is how many missing characters end the search for more. Each costs
// a look into every font of the system.
const mostMissing = 5

// NewPainter returns a painter that draws characters with a set of fonts.
func NewPainter(size Size, theme canvas.Theme, set *fonts.Set) *Painter {
	return &Painter{
		size:    size,
		theme:   theme,
		fonts:   set,
		palette: newPalette(theme),
		masks:   map[glyph]*image.Alpha{},
	}
}

// NewPicture returns a picture to paint in. Its palette has fewer than 256 colours.
func (p *Painter) NewPicture() *image.Paletted {
	return image.NewPaletted(image.Rect(0, 0, p.size.Width, p.size.Height()), p.palette.colours)
}

// Paint replaces what a picture shows with a screen. It returns the first few
// characters that no font has. If there are any, the picture is of no use.
func (p *Painter) Paint(picture *image.Paletted, screen canvas.Block) (missing []string) {
	clear(picture.Pix) // entry 0 of the palette is the background
	for row, line := range screen {
		for _, span := range line {
			p.paintSpan(picture, span, row)
		}
	}

	// A doubled character covers the small one, and the rims above and below it.
	for row, line := range screen {
		for _, span := range line {
			if p.size.IsSlide && span.HasHeadroom {
				p.paintDoubled(picture, span, row)
			}
		}
	}
	return p.missing
}

func (p *Painter) paintDoubled(picture *image.Paletted, span canvas.Span, row int) {
	style := span.Style(p.theme.Palette())
	char, column := span.Char()

	corner := p.size.Corner(column, row).Sub(image.Pt(canvas.Width(char)*p.size.Cell()/2, p.size.Cell()))
	if mask := p.mask(glyph{char: char, bold: style.Bold, isDoubled: true}); mask != nil {
		paintMask(picture, corner, mask, p.palette.gradients[style])
	}
}

func (p *Painter) paintSpan(picture *image.Paletted, span canvas.Span, row int) {
	style := span.Style(p.theme.Palette())
	shades := p.palette.gradients[style]

	column := span.Column
	for chars := graphemes.FromString(span.Text); chars.Next(); {
		char := chars.Value()
		if mask := p.mask(glyph{char: char, bold: style.Bold}); mask != nil {
			paintMask(picture, p.size.Corner(column, row), mask, shades)
		}
		column += canvas.Width(char)
	}
}

// mask returns a glyph's mask, which it draws on first use, or nil if there is none.
func (p *Painter) mask(g glyph) *image.Alpha {
	mask, isKnown := p.masks[g]
	if isKnown || len(p.missing) >= mostMissing {
		return mask
	}

	cell := p.size.Cell()
	if g.isDoubled {
		cell *= 2
	}

	mask = drawGlyph(g, cell, p.fonts)
	p.masks[g] = mask
	if mask == nil && !slices.Contains(p.missing, g.char) {
		p.missing = append(p.missing, g.char)
	}
	return mask
}

// paintMask fills a character's cells, giving each pixel the shade for how much of it is covered.
func paintMask(picture *image.Paletted, corner image.Point, mask *image.Alpha, shades *gradient) {
	for y := range mask.Rect.Dy() {
		pictureRow := picture.Pix[picture.PixOffset(corner.X, corner.Y+y):]
		maskRow := mask.Pix[y*mask.Stride:][:mask.Rect.Dx()]
		for x, coverage := range maskRow {
			pictureRow[x] = shades[coverage]
		}
	}
}
