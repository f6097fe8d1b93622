package export

import (
	"bytes"
	"cmp"
	"context"
	_ "embed"
	"fmt"
	"html/template"
	"slices"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
)

//go:embed page.html
var pageTemplate string

// HTML returns a page that plays the frames, and needs nothing but itself.
func (f Frames) HTML(ctx context.Context) ([]byte, error) {
	page := struct {
		*locale.Printer
		Title         string
		Styles        template.CSS
		Frames        []template.HTML
		Last          int64
		Columns, Rows int
		Delay         float64
	}{Printer: f.Screen.Printer, Title: f.title(), Last: f.To - f.From, Columns: f.Screen.Width, Rows: f.Screen.Height, Delay: 1000 / f.Speed}
	var used palette
	for _, frame := range f.all(ctx) {
		page.Frames = append(page.Frames, template.HTML(markUp(frame, &used))) // markUp escapes all text
	}
	page.Styles = template.CSS(used.css()) // made of constants
	var out bytes.Buffer
	if err := template.Must(template.New("").Parse(pageTemplate)).Execute(&out, page); err != nil {
		return nil, err
	}
	return out.Bytes(), ctx.Err()
}

// A palette numbers the looks that a page uses. Each is a CSS class.
type palette []canvas.Look

func (p *palette) class(look canvas.Look) int {
	if !slices.Contains(*p, look) {
		*p = append(*p, look)
	}
	return slices.Index(*p, look)
}

func (p *palette) css() string {
	styles := "pre { font-family: " + fonts + " }\n"
	for class, look := range *p {
		ink, ground := colours(look)
		styles += fmt.Sprintf(".r%d { color: %s; background: %s; font-weight: %s }\n", class, ink, cmp.Or(ground, "none"), weight(look))
	}
	return styles
}

func markUp(frame canvas.Block, used *palette) string {
	var out strings.Builder
	for _, line := range frame {
		line.Write(&out, func(span canvas.Span) {
			fmt.Fprintf(&out, `<span class="r%d">`, used.class(span.Look(canvas.Colours256)))
			for piece := range pieces(span) {
				if isASCII(piece.Text) {
					out.WriteString(escape(piece.Text))
				} else { // i and b are boxes one and two cells wide
					fmt.Fprintf(&out, "<%[1]s>%s</%[1]s>", []string{"i", "b"}[piece.Width/2%2], escape(piece.Text))
				}
			}
			out.WriteString("</span>")
		})
		out.WriteByte('\n')
	}
	return out.String()
}
