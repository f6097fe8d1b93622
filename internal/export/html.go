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
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/export/shapes"
	"kmpviz/internal/locale"
)

//go:embed page.html
var pageTemplate string

// A pageStep is a step's frame at rest, and for each frame of its movement the
// rows that differ from that.
type pageStep struct {
	Still  template.HTML
	Moving []map[int]template.HTML
}

// HTML returns a page that plays the frames, and needs nothing but itself.
func (f Frames) HTML(ctx context.Context) ([]byte, error) {
	page := struct {
		*locale.Printer
		Title            string
		Styles           template.CSS
		Steps            []pageStep
		Last             int64
		Columns, Rows    int
		Delay, FrameTime float64 // in milliseconds
	}{Printer: f.Screen.Printer, Title: f.title(), Last: f.To - f.From, Columns: f.Screen.Width, Rows: f.Screen.Height, Delay: 1000 / f.Speed, FrameTime: 1000 * widget.FrameTime.Seconds()}
	var used palette
	for _, s := range f.all(ctx) {
		still := markUp(s.still, &used) // which escapes all text
		step := pageStep{Still: template.HTML(strings.Join(still, "\n"))}
		for _, frame := range s.moving {
			rows := map[int]template.HTML{}
			for y, row := range changes(still, markUp(frame, &used)) {
				rows[y] = template.HTML(row)
			}
			step.Moving = append(step.Moving, rows)
		}
		page.Steps = append(page.Steps, step)
	}
	page.Styles = template.CSS(used.css(f.Paper)) // made of constants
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

func (p *palette) css(paper canvas.Paper) string {
	styles := fmt.Sprintf("body { background: %s; color-scheme: %s }\npre { font-family: %s }\n", canvas.Hex(paper.Ground()), paper, fontFamilies)
	for class, look := range *p {
		ink, ground := colours(paper, look)
		styles += fmt.Sprintf(".r%d { color: %s; background: %s; font-weight: %s }\n", class, ink, cmp.Or(ground, "none"), weight(look))
	}
	return styles
}

func markUp(frame canvas.Block, used *palette) (rows []string) {
	for _, line := range frame {
		var out strings.Builder
		line.Write(&out, func(span canvas.Span) {
			fmt.Fprintf(&out, `<span class="r%d">`, used.class(span.Look(canvas.Colours256)))
			for p := range pieces(span) {
				out.WriteString(element(p))
			}
			out.WriteString("</span>")
		})
		rows = append(rows, out.String())
	}
	return rows
}

// element boxes what isn't ASCII: i is one cell wide, b two, s so many, and u
// is a band.
func element(p piece) string {
	switch b, isBand := shapes.BandOf(p.char); {
	case isASCII(p.text):
		return escape(p.text)
	case isBand:
		return fmt.Sprintf(`<u style="--from:%d;--to:%d">%s</u>`, b.Top, b.Bottom, canvas.Blanks(p.width))
	case p.text != p.char:
		return fmt.Sprintf(`<s style="width:%dch">%s</s>`, p.width, p.text)
	default:
		return fmt.Sprintf("<%[1]s>%s</%[1]s>", []string{"i", "b"}[p.width/2%2], escape(p.text))
	}
}
