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
	top, bottom := band.Scaled(mask.Rect.Dy())
	filled := image.Rect(0, top, mask.Rect.Dx(), bottom)
	draw.Draw(mask, filled, image.Opaque, image.Point{}, draw.Src)
}

// A placement says how a shape is laid on the pixels of a mask.
type placement struct {
	scale     float64
	offset    shapes.Point
	thickness float64 // of the shape's lines, in pixels
}

// placeShape scales a shape to a mask. Its lines are never thinner than a pixel.
func placeShape(mask *image.Alpha, shape shapes.Shape) placement {
	scale := float64(mask.Rect.Dx()) / shapes.Width
	return placement{scale: scale, thickness: max(shape.Thickness*scale, 1)}
}

// onWholePixels makes the lines through the middle of a mask sharp. Such a line
// is moved by half a pixel if its edges would otherwise fall inside pixels.
func (p placement) onWholePixels(mask *image.Alpha) placement {
	p.thickness = math.Round(p.thickness)
	p.offset.X = math.Mod(float64(mask.Rect.Dx())+p.thickness, 2) / 2
	p.offset.Y = math.Mod(float64(mask.Rect.Dy())+p.thickness, 2) / 2
	return p
}

func (p placement) toPixels(point shapes.Point) shapes.Point {
	return shapes.Point{X: point.X*p.scale + p.offset.X, Y: point.Y*p.scale + p.offset.Y}
}

func drawShape(mask *image.Alpha, shape shapes.Shape, p placement) {
	for _, line := range shape.Lines {
		for k := range len(line) - 1 {
			drawLine(mask, p.toPixels(line[k]), p.toPixels(line[k+1]), p.thickness)
		}
	}
	if shape.Solid != nil {
		fillPolygon(mask, shape.Solid, p)
	}
}

func fillPolygon(mask *image.Alpha, corners []shapes.Point, p placement) {
	pen := vector.NewRasterizer(mask.Rect.Dx(), mask.Rect.Dy())
	for k, corner := range corners {
		at := p.toPixels(corner)
		if k == 0 {
			pen.MoveTo(float32(at.X), float32(at.Y))
		} else {
			pen.LineTo(float32(at.X), float32(at.Y))
		}
	}

	pen.ClosePath()
	pen.Draw(mask, mask.Rect, image.Opaque, image.Point{})
}

// drawLine covers each pixel by how near its centre is to a line, which gives the line round ends.
func drawLine(mask *image.Alpha, from, to shapes.Point, thickness float64) {
	for y := range mask.Rect.Dy() {
		for x := range mask.Rect.Dx() {
			centre := shapes.Point{X: float64(x) + 0.5, Y: float64(y) + 0.5}
			share := clampToUnit(thickness/2 + 0.5 - distanceToLine(centre, from, to))

			coverage := uint8(math.Round(fullCoverage * share))
			if coverage > mask.AlphaAt(x, y).A {
				mask.SetAlpha(x, y, color.Alpha{A: coverage})
			}
		}
	}
}

// distanceToLine returns how far a point is from the nearest point of a line between two ends.
func distanceToLine(point, from, to shapes.Point) float64 {
	const tiny = 1e-9 // stands for the length of a dot, to avoid dividing by 0

	lineX := to.X - from.X
	lineY := to.Y - from.Y
	pointX := point.X - from.X
	pointY := point.Y - from.Y
	squaredLength := max(lineX*lineX+lineY*lineY, tiny)

	along := clampToUnit((pointX*lineX + pointY*lineY) / squaredLength)
	return math.Hypot(pointX-along*lineX, pointY-along*lineY)
}

func clampToUnit(x float64) float64 { return min(max(x, 0), 1) }
