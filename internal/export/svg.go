package export

import (
	"bytes"
	"fmt"
	"html"
	"strings"

	"kmpviz/internal/canvas"
)

// The size of a cell suits monospaced fonts, which are about 0.6 em wide.
const (
	fontSize   = 15
	cellWidth  = 9
	cellHeight = 18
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
		width, height, fonts, fontSize)
	fmt.Fprintf(&out, `<title>%s</title>`+"\n"+`<rect width="100%%" height="100%%" rx="6" fill="%s"/>`+"\n", escape(f.title()), paper)
	for y, line := range f.frame(f.From, 0) {
		for _, span := range line {
			writeSpan(&out, span, padding+y*cellHeight)
		}
	}
	out.WriteString("</svg>\n")
	return out.Bytes()
}

func writeSpan(out *bytes.Buffer, span canvas.Span, top int) {
	look := span.Look(canvas.Colours256)
	ink, ground := colours(look)
	if ground != "" {
		writeBand(out, piece{column: span.Column, width: span.Width}, top, band{0, 8}, ground)
	}
	var words strings.Builder
	for p := range pieces(span) {
		left := padding + p.column*cellWidth
		// Half a unit down, a line lies on whole pixels.
		stroke := func(path string, width int) {
			fmt.Fprintf(out, `<path d="M%d %d.5%s" fill="none" stroke="%s" stroke-width="%d"/>`, left, top, path, ink, width)
		}
		if b, isBand := bandOf(p.char); isBand {
			writeBand(out, p, top, b, ink)
		} else if width, isRule := ruleWidths[p.char]; isRule {
			stroke(fmt.Sprintf("m0 %dh%d", cellHeight/2, p.width*cellWidth), width)
		} else if path, isStroke := strokes[p.char]; isStroke {
			stroke(path, 1)
		} else if p.char != " " {
			fmt.Fprintf(&words, `<text x="%g" y="%d">%s</text>`, float64(left)+float64(p.width*cellWidth)/2, top+fontSize-1, escape(p.text))
		}
	}
	if words.Len() > 0 {
		fmt.Fprintf(out, `<g fill="%s" font-weight="%s">%s</g>`, ink, weight(look), &words)
	}
	out.WriteByte('\n')
}

func writeBand(out *bytes.Buffer, p piece, top int, b band, colour string) {
	from, to := cellHeight*b.top/8, cellHeight*b.bottom/8
	fmt.Fprintf(out, `<rect x="%d" y="%d" width="%d" height="%d" fill="%s" shape-rendering="crispEdges"/>`,
		padding+p.column*cellWidth, top+from, p.width*cellWidth, to-from, colour)
}
