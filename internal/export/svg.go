package export

import (
	"bytes"
	"fmt"
	"html"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/shapes"
)

// The sizes in an SVG, in pixels. A cell suits monospaced fonts, which are about 0.6 em wide.
const (
	fontSize   = 15
	baseline   = 14 // from the top of a cell
	cellWidth  = shapes.Width
	cellHeight = shapes.Height
	margin     = 8
)

// nonCharacters replaces the two code points that XML has no way at all to write.
var nonCharacters = strings.NewReplacer("\ufffe", "\ufffd", "\uffff", "\ufffd")

// escape makes text safe to put in SVG or HTML.
func escape(text string) string { return html.EscapeString(nonCharacters.Replace(text)) }

// SVG returns a picture of the first step.
func (f Frames) SVG() []byte {
	var out bytes.Buffer
	f.beginSVG(&out)

	var doubled bytes.Buffer // goes last, so that no rim covers it
	for y, line := range f.frame(f.From, 0) {
		row := svgRow{out: &out, top: margin + y*cellHeight}
		for _, span := range line {
			style := cssStyleOf(span.Style(f.Theme.Palette()), f.Theme)
			if f.slide != nil && span.HasHeadroom {
				svgRow{out: &doubled, top: row.top}.writeDoubled(span, style)
				span.Text = canvas.Blanks(span.Width)
			}
			row.writeSpan(span, style)
		}
	}

	out.Write(doubled.Bytes())
	out.WriteString("</svg>\n")
	return out.Bytes()
}

// beginSVG writes the opening tag, the title and the background.
func (f Frames) beginSVG(out *bytes.Buffer) {
	width := f.Display.Width*cellWidth + 2*margin
	height := f.Display.Height*cellHeight + 2*margin
	left, top, across, down := 0.0, 0.0, float64(width), float64(height)

	// A slide is laid out as its PNG is, in units of which a cell has cellWidth.
	if f.slide != nil {
		size := f.SlideSize()
		unit := cellWidth / float64(size.Cell())
		corner := size.Corner(0, 0)

		width, height = size.Width, size.Height()
		left, top = margin-float64(corner.X)*unit, margin-float64(corner.Y)*unit
		across, down = float64(width)*unit, float64(height)*unit
	}

	fmt.Fprintf(out, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d"`, width, height)
	fmt.Fprintf(out, ` viewBox="%.6g %.6g %.6g %.6g"`, left, top, across, down)
	fmt.Fprintf(out, ` font-family="%s" font-size="%d" text-anchor="middle">`+"\n", fontFamilies, fontSize)
	fmt.Fprintf(out, "<title>%s</title>\n", escape(f.title()))

	place := `rx="6"`
	if f.slide != nil {
		place = fmt.Sprintf(`x="%.6g" y="%.6g"`, left, top)
	}
	fmt.Fprintf(out, `<rect width="100%%" height="100%%" %s fill="%s"/>`+"\n", place, canvas.Hex(f.Theme.Background()))
}

// An svgRow writes the elements of one row of the screen.
type svgRow struct {
	out *bytes.Buffer
	top int // in pixels
}

// leftEdge returns the pixel at which a column starts.
func leftEdge(column int) int { return margin + column*cellWidth }

// writeSpan writes a span's background, then its blocks and lines as shapes, and then its text.
func (r svgRow) writeSpan(span canvas.Span, style cssStyle) {
	if style.background != "" {
		r.writeBand(span.Column, span.Width, shapes.Band{Bottom: shapes.Eighths}, style.background)
	}

	var texts strings.Builder
	for p := range pieces(span) {
		if band, isBlock := shapes.BandOf(p.lastChar); isBlock {
			r.writeBand(p.column, p.width, band, style.colour)
		} else if shape, isLine := shapes.BoxDrawing(p.lastChar); isLine {
			r.writeShape(p, shape, style.colour)
		} else if p.lastChar != " " {
			middle := float64(leftEdge(p.column)) + float64(p.width*cellWidth)/2
			fmt.Fprintf(&texts, `<text x="%g" y="%d">%s</text>`, middle, r.top+baseline, escape(p.text))
		}
	}

	if texts.Len() > 0 {
		fmt.Fprintf(r.out, `<g fill="%s" font-weight="%s">%s</g>`, style.colour, style.weight, &texts)
	}
	r.out.WriteByte('\n')
}

// writeDoubled writes a span's one character at twice the size, about the same middle.
func (r svgRow) writeDoubled(span canvas.Span, style cssStyle) {
	char, column := span.Char()
	middle := float64(leftEdge(column)) + float64(canvas.Width(char)*cellWidth)/2
	y := r.top - cellHeight/2 + 2*baseline

	fmt.Fprintf(r.out, `<text x="%g" y="%d" font-size="%d" fill="%s" font-weight="%s">%s</text>`+"\n",
		middle, y, 2*fontSize, style.colour, style.weight, escape(char))
}

// writeBand fills a band of some cells.
func (r svgRow) writeBand(column, width int, band shapes.Band, colour string) {
	top, bottom := band.Scaled(cellHeight)
	fmt.Fprintf(r.out, `<rect x="%d" y="%d" width="%d" height="%d" fill="%s" shape-rendering="crispEdges"/>`,
		leftEdge(column), r.top+top, width*cellWidth, bottom-top, colour)
}

// writeShape draws a shape's lines, stretched across a piece.
func (r svgRow) writeShape(p piece, shape shapes.Shape, colour string) {
	r.out.WriteString(`<path d="`)
	for _, line := range shape.Lines {
		r.out.WriteString("M")
		for _, point := range line {
			x := float64(leftEdge(p.column)) + point.X*float64(p.width)
			y := float64(r.top) + point.Y + 0.5 // half a pixel down, a thin line covers one row and not two
			fmt.Fprintf(r.out, " %g %g", x, y)
		}
	}
	fmt.Fprintf(r.out, `" fill="none" stroke="%s" stroke-width="%g"/>`, colour, shape.Thickness)
}
