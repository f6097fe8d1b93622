package raster

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"golang.org/x/image/vector"

	"kmpviz/internal/export/shapes"
)

func drawBand(mask *image.Alpha, band shapes.Band) {
	height := mask.Rect.Dy()
	draw.Draw(mask, image.Rect(0, height*band.Top/8, mask.Rect.Dx(), height*band.Bottom/8), image.Opaque, image.Point{}, draw.Src)
}

// drawShape scales a shape to its cell. The lines of a sharp one lie on whole pixels.
func drawShape(mask *image.Alpha, shape shapes.Shape, isSharp bool) {
	width, height := mask.Rect.Dx(), mask.Rect.Dy()
	scale := float64(width) / shapes.Width
	thickness, nudge := max(shape.Thickness*scale, 1), shapes.Point{}
	if isSharp {
		thickness = math.Round(thickness)
		onPixels := func(size int) float64 { return math.Mod(float64(size)+thickness, 2) / 2 }
		nudge = shapes.Point{X: onPixels(width), Y: onPixels(height)}
	}
	placed := func(p shapes.Point) shapes.Point { return shapes.Point{X: p.X*scale + nudge.X, Y: p.Y*scale + nudge.Y} }
	for _, line := range shape.Lines {
		for k := range len(line) - 1 {
			drawLine(mask, placed(line[k]), placed(line[k+1]), thickness)
		}
	}
	if shape.Solid != nil {
		pen, start := vector.NewRasterizer(width, height), placed(shape.Solid[0])
		pen.MoveTo(float32(start.X), float32(start.Y))
		for _, corner := range shape.Solid[1:] {
			pen.LineTo(float32(placed(corner).X), float32(placed(corner).Y))
		}
		pen.ClosePath()
		pen.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	}
}

// drawLine inks each pixel by its distance from a line, which gives round ends.
func drawLine(mask *image.Alpha, from, to shapes.Point, thickness float64) {
	dx, dy := to.X-from.X, to.Y-from.Y
	for y := range mask.Rect.Dy() {
		for x := range mask.Rect.Dx() {
			px, py := float64(x)+0.5-from.X, float64(y)+0.5-from.Y
			along := min(max((px*dx+py*dy)/max(dx*dx+dy*dy, 1e-9), 0), 1)
			covered := min(max(thickness/2+0.5-math.Hypot(px-along*dx, py-along*dy), 0), 1)
			mask.SetAlpha(x, y, color.Alpha{A: max(mask.AlphaAt(x, y).A, uint8(math.Round(255*covered)))})
		}
	}
}
