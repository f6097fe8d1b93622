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

// Styled returns the block with the escape sequences that colour it on a terminal.
func (b Block) Styled(p Palette) string {
	if p == NoColours {
		return b.String()
	}

	var out strings.Builder
	table := escapeTables[p]()
	for y, line := range b {
		if y > 0 {
			out.WriteByte('\n')
		}
		line.writeStyled(&out, table)
	}
	return out.String()
}

// writeStyled writes one line. Spans that touch and have the same style share
// one pair of escape sequences.
func (l Line) writeStyled(out *strings.Builder, table *escapeTable) {
	var current escapes
	column := 0
	for _, span := range l {
		wanted := table[span.Role][span.Background]
		if wanted != current || span.Column > column {
			out.WriteString(current.off)
			out.WriteString(Blanks(span.Column - column))
			out.WriteString(wanted.on)
			current = wanted
		}

		out.WriteString(span.Text)
		column = span.end()

		// Terminals disagree on the width of such an emoji, so the cursor is put right after it.
		if strings.ContainsFunc(span.Text, modifiesEmoji) {
			out.WriteString(current.off + ansi.CursorHorizontalAbsolute(column+1) + ansi.EraseLineRight)
			current = escapes{}
		}
	}
	out.WriteString(current.off)
}

func modifiesEmoji(r rune) bool {
	isSkinTone := firstSkinTone <= r && r <= lastSkinTone
	return r == zeroWidthJoiner || r == emojiSelector || isSkinTone
}

// escapes holds the sequences that turn a style on and off.
type escapes struct{ on, off string }

// An escapeTable is indexed by a span's role, and then by its background.
type escapeTable [roleCount][roleCount]escapes

// escapeTables has a table for each palette, made when it is first needed.
// Asking Lip Gloss to style every span of every frame would be slow.
var escapeTables = [...]func() *escapeTable{
	Colours16:  sync.OnceValue(Colours16.newEscapeTable),
	Colours256: sync.OnceValue(Colours256.newEscapeTable),
	OnDark:     sync.OnceValue(OnDark.newEscapeTable),
	OnLight:    sync.OnceValue(OnLight.newEscapeTable),
}

func (p Palette) newEscapeTable() *escapeTable {
	// This profile suits every palette, since it writes the first 16 colours with their own codes.
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.ANSI256)

	var table escapeTable
	byStyle := map[Style]escapes{}
	for role := range table {
		for background := range table[role] {
			style := Span{Role: Role(role), Background: Role(background)}.Style(p)
			if _, isKnown := byStyle[style]; !isKnown {
				byStyle[style] = escapesOf(style, renderer)
			}
			table[role][background] = byStyle[style]
		}
	}
	return &table
}

// escapesOf has Lip Gloss style one letter, and takes what it puts on either side.
func escapesOf(style Style, renderer *lipgloss.Renderer) escapes {
	styler := renderer.NewStyle().Bold(style.Bold)
	if style.Foreground != DefaultColour {
		styler = styler.Foreground(lipgloss.Color(strconv.Itoa(int(style.Foreground))))
	}
	if style.Background != DefaultColour {
		styler = styler.Background(lipgloss.Color(strconv.Itoa(int(style.Background))))
	}

	on, off, _ := strings.Cut(styler.Render("x"), "x")
	return escapes{on, off}
}
