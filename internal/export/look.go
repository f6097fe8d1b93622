package export

import (
	"iter"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"

	"kmpviz/internal/canvas"
)

const (
	paper = "#ffffff"
	fonts = "DejaVu Sans Mono, Menlo, Consolas, monospace"
)

// inks has each colour of the theme, and its faint form, as they read on paper.
var inks = map[canvas.Colour][2]string{
	canvas.Ink:     {"#1f2328", "#6b7280"},
	canvas.Red:     {"#c62828", "#c96a6a"},
	canvas.Green:   {"#1b7a34", "#5c9a6c"},
	canvas.Magenta: {"#9a1fa8", "#ae6cb6"},
	canvas.Blue:    {"#1d4fd7", "#6f8bd6"},
}

// colours returns the ink of a role, and its ground if that isn't the paper.
func colours(role canvas.Role) (ink, ground string) {
	look := role.Look()
	ink = inks[look.Colour][0]
	if look.Faint {
		ink = inks[look.Colour][1]
	}
	if look.Reverse {
		return paper, ink
	}
	return ink, ""
}

func weight(role canvas.Role) string {
	if role.Look().Bold {
		return "bold"
	}
	return "normal"
}

// pieces splits a span into ASCII words, spaces and other single characters.
// Fonts disagree on widths, so each piece has to be placed by itself.
func pieces(span canvas.Span) iter.Seq[canvas.Span] {
	return func(yield func(canvas.Span) bool) {
		piece := canvas.Span{Role: span.Role, Column: span.Column}
		inWord := false
		for chars := graphemes.FromString(span.Text); chars.Next(); {
			char := chars.Value()
			isLetter := isASCII(char) && char != " "
			if piece.Text != "" && (!isLetter || !inWord) {
				if !yield(piece) {
					return
				}
				piece = canvas.Span{Role: span.Role, Column: piece.Column + piece.Width}
			}
			piece.Text, piece.Width, inWord = piece.Text+char, piece.Width+canvas.Width(char), isLetter
		}
		yield(piece)
	}
}

func isASCII(s string) bool { return len(s) == utf8.RuneCountInString(s) }
