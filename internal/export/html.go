package export

import (
	"bytes"
	"context"
	_ "embed"
	"fmt"
	"html/template"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
)

//go:embed page.html
var pageTemplate string

// HTML returns a page that plays the film, and needs nothing but itself.
func (f Film) HTML(ctx context.Context) ([]byte, error) {
	page := struct {
		*locale.Printer
		Title         string
		Styles        template.CSS
		Frames        []template.HTML
		Last          int64
		Columns, Rows int
		Delay         float64
	}{Printer: locale.For(f.Options.Language), Title: f.title(), Last: f.To - f.From, Columns: f.Options.Width, Rows: f.Options.Height, Delay: 1000 / f.Speed}
	styles := "pre { font-family: " + fonts + " }\n"
	for role := range canvas.Role(canvas.RoleCount) {
		ink, ground := colours(role)
		if ground == "" {
			ground = "none"
		}
		styles += fmt.Sprintf(".r%d { color: %s; background: %s; font-weight: %s }\n", role, ink, ground, weight(role))
	}
	page.Styles = template.CSS(styles) // made of constants
	for _, frame := range f.frames(ctx) {
		page.Frames = append(page.Frames, template.HTML(markUp(frame))) // markUp escapes all text
	}
	var out bytes.Buffer
	if err := template.Must(template.New("").Parse(pageTemplate)).Execute(&out, page); err != nil {
		return nil, err
	}
	return out.Bytes(), ctx.Err()
}

func markUp(frame canvas.Block) string {
	var out strings.Builder
	for _, line := range frame {
		line.Write(&out, func(span canvas.Span) {
			fmt.Fprintf(&out, `<span class="r%d">`, span.Role)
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
