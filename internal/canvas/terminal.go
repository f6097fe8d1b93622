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
var escapes = [...]func() *[roleCount][roleCount]escape{
	Colours16:  sync.OnceValue(Colours16.escapes),
	Colours256: sync.OnceValue(Colours256.escapes),
}

func (p Palette) escapes() *[roleCount][roleCount]escape {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.ANSI256) // which writes the first 16 in their own way
	var all [roleCount][roleCount]escape
	byLook := map[Look]escape{}
	for role := range all {
		for ground := range all[role] {
			look := Span{Role: Role(role), Ground: Role(ground)}.Look(p)
			if _, known := byLook[look]; !known {
				byLook[look] = look.escape(renderer)
			}
			all[role][ground] = byLook[look]
		}
	}
	return &all
}

func (l Look) escape(renderer *lipgloss.Renderer) escape {
	style := renderer.NewStyle().Bold(l.Bold)
	if l.Ink != Own {
		style = style.Foreground(lipgloss.Color(strconv.Itoa(int(l.Ink))))
	}
	if l.Ground != Own {
		style = style.Background(lipgloss.Color(strconv.Itoa(int(l.Ground))))
	}
	before, after, _ := strings.Cut(style.Render("x"), "x")
	return escape{before, after}
}

// joinsEmoji reports a joiner, an emoji selector or a skin tone. Terminals
// disagree on the width of what has one, so the column is set again after it.
func joinsEmoji(r rune) bool {
	return r == '\u200d' || r == '\ufe0f' || '\U0001f3fb' <= r && r <= '\U0001f3ff'
}

// Styled returns the block with the escape sequences that colour it.
func (b Block) Styled(p Palette) string {
	if p == NoColours {
		return b.String()
	}
	var out strings.Builder
	styles := escapes[p]()
	for y, line := range b {
		if y > 0 {
			out.WriteByte('\n')
		}
		line.writeStyled(&out, styles)
	}
	return out.String()
}

// writeStyled keeps a style on through spans that touch and share it.
func (l Line) writeStyled(out *strings.Builder, styles *[roleCount][roleCount]escape) {
	var open escape
	column := 0
	for _, span := range l {
		if style := styles[span.Role][span.Ground]; style != open || span.Column > column {
			out.WriteString(open.after)
			out.WriteString(Blanks(span.Column - column))
			out.WriteString(style.before)
			open = style
		}
		out.WriteString(span.Text)
		if column = span.end(); strings.ContainsFunc(span.Text, joinsEmoji) {
			out.WriteString(open.after + ansi.CursorHorizontalAbsolute(column+1) + ansi.EraseLineRight)
			open = escape{}
		}
	}
	out.WriteString(open.after)
}
