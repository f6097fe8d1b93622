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
	for y, line := range f.frame(f.From) {
		for _, span := range line {
			writeSpan(&out, span, padding+y*cellHeight)
		}
	}
	out.WriteString("</svg>\n")
	return out.Bytes()
}

func writeSpan(out *bytes.Buffer, span canvas.Span, top int) {
	ink, ground := colours(span.Look(canvas.Colours256))
	if ground != "" {
		fmt.Fprintf(out, `<rect x="%d" y="%d" width="%d" height="%d" fill="%s"/>`, padding+span.Column*cellWidth, top, span.Width*cellWidth, cellHeight, ground)
	}
	fmt.Fprintf(out, `<g fill="%s" font-weight="%s">`, ink, weight(span.Look(canvas.Colours256)))
	for piece := range pieces(span) {
		if piece.Text != " " {
			middle := padding + cellWidth*(float64(piece.Column)+float64(piece.Width)/2)
			fmt.Fprintf(out, `<text x="%g" y="%d">%s</text>`, middle, top+fontSize-1, escape(piece.Text))
		}
	}
	out.WriteString("</g>\n")
}
