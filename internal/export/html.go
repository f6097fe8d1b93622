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

// A page is what page.html is filled in with.
type page struct {
	*locale.Printer
	Title         string
	Styles        template.CSS
	Steps         []pageStep
	Last          int64 // the index of the last of Steps
	Columns, Rows int
	StepTime      float64 // in milliseconds
	FrameTime     float64 // in milliseconds
}

// A pageStep is the frames of one step, as markup.
type pageStep struct {
	AtRest template.HTML
	// Moving has an entry for each frame of the movement: the rows that differ from those at rest.
	Moving []map[int]template.HTML
}

// HTML returns a page that plays the frames, and needs no other file.
func (f Frames) HTML(ctx context.Context) ([]byte, error) {
	content := page{
		Printer:   f.Display.Printer,
		Title:     f.title(),
		Last:      f.stepCount() - 1,
		Columns:   f.Display.Width,
		Rows:      f.Display.Height,
		StepTime:  1000 / f.Speed,
		FrameTime: 1000 * widget.FrameTime.Seconds(),
	}

	sheet := styleSheet{theme: f.Theme}
	for _, step := range f.steps(ctx) {
		content.Steps = append(content.Steps, newPageStep(step, &sheet))
	}
	content.Styles = template.CSS(sheet.css()) // safe, since none of it comes from the user

	var out bytes.Buffer
	parsed := template.Must(template.New("").Parse(pageTemplate))
	if err := parsed.Execute(&out, content); err != nil {
		return nil, err
	}
	return out.Bytes(), ctx.Err()
}

// newPageStep may pass its rows to the template as trusted, since htmlRows escapes all text.
func newPageStep(frames stepFrames, sheet *styleSheet) pageStep {
	atRest := htmlRows(frames.atRest, sheet)
	step := pageStep{AtRest: template.HTML(strings.Join(atRest, "\n"))}

	for _, frame := range frames.moving {
		changed := map[int]template.HTML{}
		for y, row := range changedRows(atRest, htmlRows(frame, sheet)) {
			changed[y] = template.HTML(row)
		}
		step.Moving = append(step.Moving, changed)
	}
	return step
}

// htmlRows returns the markup of each row of a frame, and adds their styles to a sheet.
func htmlRows(frame canvas.Block, sheet *styleSheet) []string {
	rows := make([]string, len(frame))
	for y, line := range frame {
		var out strings.Builder
		line.Write(&out, func(span canvas.Span) {
			fmt.Fprintf(&out, `<span class="r%d">`, sheet.class(span))
			for p := range pieces(span) {
				out.WriteString(htmlPiece(p))
			}
			out.WriteString("</span>")
		})

		rows[y] = out.String()
	}
	return rows
}

// htmlPiece puts what isn't ASCII in an element that holds it to its cells. The
// tags are chosen for their shortness, and page.html gives them these meanings:
//
//	<i>  a character one cell wide
//	<b>  a character two cells wide
//	<s>  a run of one line, of any width
//	<u>  a run of one block, which is drawn as a background
func htmlPiece(p piece) string {
	band, isBlock := shapes.BandOf(p.lastChar)
	isRun := p.text != p.lastChar

	switch {
	case isASCII(p.text):
		return escape(p.text)
	case isBlock:
		return fmt.Sprintf(`<u style="--from:%d;--to:%d">%s</u>`, band.Top, band.Bottom, canvas.Blanks(p.width))
	case isRun:
		return fmt.Sprintf(`<s style="width:%dch">%s</s>`, p.width, p.text)
	case p.width > 1:
		return "<b>" + escape(p.text) + "</b>"
	default:
		return "<i>" + escape(p.text) + "</i>"
	}
}

// A styleSheet lists the styles that a page uses. Their CSS classes are "r0", "r1" and so on.
type styleSheet struct {
	theme  canvas.Theme
	styles []canvas.Style
}

// class returns the number of a span's style, which it adds if it is new.
func (s *styleSheet) class(span canvas.Span) int {
	style := span.Style(s.theme.Palette())
	if !slices.Contains(s.styles, style) {
		s.styles = append(s.styles, style)
	}
	return slices.Index(s.styles, style)
}

func (s *styleSheet) css() string {
	var out strings.Builder
	fmt.Fprintf(&out, "body { background: %s; color-scheme: %s }\n", canvas.Hex(s.theme.Background()), s.theme)
	fmt.Fprintf(&out, "pre { font-family: %s }\n", fontFamilies)

	for class, style := range s.styles {
		css := cssStyleOf(style, s.theme)
		fmt.Fprintf(&out, ".r%d { color: %s; background: %s; font-weight: %s }\n",
			class, css.colour, cmp.Or(css.background, "none"), css.weight)
	}
	return out.String()
}
