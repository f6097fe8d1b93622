package render

import (
	"io"
	"strconv"
	"strings"
	"sync"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"kmpviz/internal/canvas"
)

// escapes holds what goes before and after text of each role. Lip Gloss is
// asked once for each: styling every span of every frame would be slow.
var escapes = sync.OnceValue(func() (all [canvas.RoleCount]struct{ before, after string }) {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.ANSI)
	for role := range all {
		look := canvas.Role(role).Look()
		style := renderer.NewStyle().Bold(look.Bold).Faint(look.Faint).Reverse(look.Reverse)
		if look.Colour != canvas.Ink {
			style = style.Foreground(lipgloss.Color(strconv.Itoa(int(look.Colour))))
		}
		all[role].before, all[role].after, _ = strings.Cut(style.Render("x"), "x")
	}
	return all
})

// joinsEmoji reports a joiner, an emoji selector or a skin tone. Terminals
// disagree on the width of what has one, so the column is set again after it.
func joinsEmoji(r rune) bool {
	return r == '\u200d' || r == '\ufe0f' || '\U0001f3fb' <= r && r <= '\U0001f3ff'
}

// Styled returns the frame with the escape sequences that colour it, in the
// terminal's own 16-colour palette.
func (f Frame) Styled() string {
	var out strings.Builder
	styles := escapes()
	for y, line := range canvas.Sheet(f).Block() {
		if y > 0 {
			out.WriteByte('\n')
		}
		line.Write(&out, func(span canvas.Span) {
			out.WriteString(styles[span.Role].before)
			out.WriteString(span.Text)
			out.WriteString(styles[span.Role].after)
			if strings.ContainsFunc(span.Text, joinsEmoji) {
				out.WriteString(ansi.CursorHorizontalAbsolute(span.Column+span.Width+1) + ansi.EraseLineRight)
			}
		})
	}
	return out.String()
}
