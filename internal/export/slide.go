package export

import (
	"cmp"
	"context"
	"image"
	"slices"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/raster"
)

// The screens on which a slide may be laid out, in cells.
const (
	narrowestSlide = 56
	usualSlide     = 72 // for what no width shows whole, such as a long text
	widestSlide    = 100
	slideRows      = 23
)

// A slide is the cells of the screen in which something is drawn, and the pixels across its picture.
type slide struct {
	image.Rectangle
	width int
}

// ScreenForSlide returns the narrowest screen that shows the first step whole, in large tiles if any does.
// A screen without large tiles is at least of the usual width.
func (f Frames) ScreenForSlide() (columns, rows int) {
	f.Display.Height = slideRows

	narrowestWhole := 0
	for width := narrowestSlide; width <= widestSlide; width++ {
		f.Display.Width = width
		frame := f.frame(f.From, 0)

		if strings.Contains(frame.String(), f.Display.Glyphs.Ellipsis) {
			continue
		}
		if hasLargeTiles(frame) {
			return width, slideRows
		}
		narrowestWhole = cmp.Or(narrowestWhole, width)
	}
	return max(narrowestWhole, usualSlide), slideRows
}

func hasLargeTiles(frame canvas.Block) bool {
	isLarge := func(span canvas.Span) bool { return span.HasHeadroom }
	return slices.ContainsFunc(frame, func(line canvas.Line) bool { return slices.ContainsFunc(line, isLarge) })
}

// AsSlide returns the frames as a 16:9 picture of a width in pixels. They are cropped
// to what any of them draws, so that it fills the picture.
func (f Frames) AsSlide(ctx context.Context, width int) Frames {
	var drawn image.Rectangle
	for _, step := range f.steps(ctx) {
		for _, frame := range append(step.moving, step.atRest) {
			drawn = drawn.Union(boundsOf(frame))
		}
	}

	f.slide = &slide{drawn, width}
	return f
}

// boundsOf returns the cells in which a frame has anything.
func boundsOf(frame canvas.Block) image.Rectangle {
	var bounds image.Rectangle
	for y, line := range frame {
		for _, span := range line {
			cells := image.Rect(span.Column, y, span.Column+span.Width, y+1)
			if span.HasHeadroom {
				cells.Min.Y--
				cells.Max.Y++
			}
			bounds = bounds.Union(cells)
		}
	}
	return bounds.Intersect(image.Rect(0, 0, frame.Width(), len(frame)))
}

// SlideSize returns the size of the picture, for frames that [Frames.AsSlide] has returned.
func (f Frames) SlideSize() raster.Size {
	return raster.Size{Columns: f.slide.Dx(), Rows: f.slide.Dy(), Width: f.slide.width, IsSlide: true}
}
