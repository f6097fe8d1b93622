package export

import (
	"iter"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"

	"kmpviz/internal/canvas"
)

const (
	paper = "#ffffff"
	pen   = "#1f2328"
	fonts = "DejaVu Sans Mono, Menlo, Consolas, monospace"
)

// colours returns the ink of a look, and its ground if that isn't the paper.
func colours(look canvas.Look) (ink, ground string) {
	ink = pen
	if look.Ink != canvas.Own {
		ink = look.Ink.Hex()
	}
	if look.Ground != canvas.Own {
		ground = look.Ground.Hex()
	}
	return ink, ground
}

func weight(look canvas.Look) string {
	if look.Bold {
		return "bold"
	}
	return "normal"
}

// pieces splits a span into ASCII words, spaces and other single characters.
// Fonts disagree on widths, so each piece has to be placed by itself.
func pieces(span canvas.Span) iter.Seq[canvas.Span] {
	return func(yield func(canvas.Span) bool) {
		piece := canvas.Span{Column: span.Column}
		inWord := false
		for chars := graphemes.FromString(span.Text); chars.Next(); {
			char := chars.Value()
			isLetter := isASCII(char) && char != " "
			if piece.Text != "" && (!isLetter || !inWord) {
				if !yield(piece) {
					return
				}
				piece = canvas.Span{Column: piece.Column + piece.Width}
			}
			piece.Text, piece.Width, inWord = piece.Text+char, piece.Width+canvas.Width(char), isLetter
		}
		yield(piece)
	}
}

func isASCII(s string) bool { return len(s) == utf8.RuneCountInString(s) }
