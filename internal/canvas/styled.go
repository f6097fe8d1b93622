package canvas

import (
	"io"
	"strconv"
	"strings"
	"sync"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"
)

type escape struct{ before, after string }

// escapes holds what goes round text of each role on each ground. Lip Gloss is
// asked once for each look: styling every span of every frame would be slow.
var escapes = sync.OnceValue(func() (all [RoleCount][RoleCount]escape) {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.ANSI)
	byLook := map[Look]escape{}
	for role := range all {
		for ground := range all[role] {
			look := Span{Role: Role(role), Ground: Role(ground)}.Look()
			if _, known := byLook[look]; !known {
				byLook[look] = look.escape(renderer)
			}
			all[role][ground] = byLook[look]
		}
	}
	return all
})

func (l Look) escape(renderer *lipgloss.Renderer) escape {
	style := renderer.NewStyle().Bold(l.Bold).Faint(l.Faint).Reverse(l.Reverse)
	if l.Colour != Ink {
		style = style.Foreground(lipgloss.Color(strconv.Itoa(int(l.Colour))))
	}
	before, after, _ := strings.Cut(style.Render("x"), "x")
	return escape{before, after}
}

// joinsEmoji reports a joiner, an emoji selector or a skin tone. Terminals
// disagree on the width of what has one, so the column is set again after it.
func joinsEmoji(r rune) bool {
	return r == '\u200d' || r == '\ufe0f' || '\U0001f3fb' <= r && r <= '\U0001f3ff'
}

// Styled returns the block with the escape sequences that colour it, in the
// terminal's own 16-colour palette.
func (b Block) Styled() string {
	var out strings.Builder
	styles := escapes()
	for y, line := range b {
		if y > 0 {
			out.WriteByte('\n')
		}
		line.Write(&out, func(span Span) {
			out.WriteString(styles[span.Role][span.Ground].before)
			out.WriteString(span.Text)
			out.WriteString(styles[span.Role][span.Ground].after)
			if strings.ContainsFunc(span.Text, joinsEmoji) {
				out.WriteString(ansi.CursorHorizontalAbsolute(span.end()+1) + ansi.EraseLineRight)
			}
		})
	}
	return out.String()
}
