package export

import (
	"bytes"
	"fmt"
	"html"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/shapes"
)

// The size of a cell suits monospaced fonts, which are about 0.6 em wide.
const (
	fontSize   = 15
	cellWidth  = shapes.Width
	cellHeight = shapes.Height
	padding    = 8
)

// XML has no way at all to write these two.
var nonCharacters = strings.NewReplacer("\ufffe", "\ufffd", "\uffff", "\ufffd")

func escape(text string) string { return html.EscapeString(nonCharacters.Replace(text)) }

// SVG returns a picture of the first frame.
func (f Frames) SVG() []byte {
	var out bytes.Buffer
	width, height := f.Screen.Width*cellWidth+2*padding, f.Screen.Height*cellHeight+2*padding
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d" font-family="%s" font-size="%d" text-anchor="middle">`+"\n",
		width, height, fontFamilies, fontSize)
	fmt.Fprintf(&out, `<title>%s</title>`+"\n"+`<rect width="100%%" height="100%%" rx="6" fill="%s"/>`+"\n", escape(f.title()), canvas.Hex(f.Paper.Ground()))
	for y, line := range f.frame(f.From, 0) {
		for _, span := range line {
			writeSpan(&out, f.Paper, span, padding+y*cellHeight)
		}
	}
	out.WriteString("</svg>\n")
	return out.Bytes()
}

func writeSpan(out *bytes.Buffer, paper canvas.Paper, span canvas.Span, top int) {
	look := span.Look(canvas.Colours256)
	ink, ground := colours(paper, look)
	if ground != "" {
		writeBand(out, piece{column: span.Column, width: span.Width}, top, shapes.Band{Bottom: 8}, ground)
	}
	var words strings.Builder
	for p := range pieces(span) {
		left := padding + p.column*cellWidth
		if b, isBand := shapes.BandOf(p.char); isBand {
			writeBand(out, p, top, b, ink)
		} else if shape, joins := shapes.Joining(p.char); joins {
			writeLines(out, p, top, shape, ink)
		} else if p.char != " " {
			fmt.Fprintf(&words, `<text x="%g" y="%d">%s</text>`, float64(left)+float64(p.width*cellWidth)/2, top+fontSize-1, escape(p.text))
		}
	}
	if words.Len() > 0 {
		fmt.Fprintf(out, `<g fill="%s" font-weight="%s">%s</g>`, ink, weight(look), &words)
	}
	out.WriteByte('\n')
}

func writeBand(out *bytes.Buffer, p piece, top int, b shapes.Band, colour string) {
	from, to := cellHeight*b.Top/8, cellHeight*b.Bottom/8
	fmt.Fprintf(out, `<rect x="%d" y="%d" width="%d" height="%d" fill="%s" shape-rendering="crispEdges"/>`,
		padding+p.column*cellWidth, top+from, p.width*cellWidth, to-from, colour)
}

// writeLines stretches a shape across a piece.
func writeLines(out *bytes.Buffer, p piece, top int, shape shapes.Shape, colour string) {
	out.WriteString(`<path d="`)
	for _, line := range shape.Lines {
		out.WriteString("M")
		for _, point := range line { // half a unit down, a line lies on whole pixels
			fmt.Fprintf(out, " %g %g", float64(padding+p.column*cellWidth)+point.X*float64(p.width), float64(top)+point.Y+0.5)
		}
	}
	fmt.Fprintf(out, `" fill="none" stroke="%s" stroke-width="%g"/>`, colour, shape.Thickness)
}
