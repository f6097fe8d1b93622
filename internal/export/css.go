package export

import "kmpviz/internal/canvas"

const fontFamilies = "DejaVu Sans Mono, Menlo, Consolas, monospace"

// A cssStyle is a span's style in the values that both HTML and SVG take.
type cssStyle struct {
	colour     string
	background string // empty where the page's own shows through
	weight     string
}

func cssStyleOf(style canvas.Style, theme canvas.Theme) cssStyle {
	foreground, background := theme.Colours(style)

	css := cssStyle{colour: canvas.Hex(foreground), weight: "normal"}
	if style.Background != canvas.DefaultColour {
		css.background = canvas.Hex(background)
	}
	if style.Bold {
		css.weight = "bold"
	}
	return css
}
