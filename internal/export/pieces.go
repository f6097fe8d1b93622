package export

import (
	"iter"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/shapes"
)

// A piece is text that is placed by itself, since fonts disagree on widths: an
// ASCII word, a run of one shape or of spaces, or any other single character.
type piece struct {
	text, char    string // char is the last of them
	column, width int
}

func (p piece) goesOnWith(char string) bool {
	isLetter := func(char string) bool { return isASCII(char) && char != " " }
	return isLetter(p.char) && isLetter(char) || p.char == char && (char == " " || shapes.RunsOn(char))
}

func pieces(span canvas.Span) iter.Seq[piece] {
	return func(yield func(piece) bool) {
		p := piece{column: span.Column}
		for chars := graphemes.FromString(span.Text); chars.Next(); {
			char := chars.Value()
			if p.text != "" && !p.goesOnWith(char) {
				if !yield(p) {
					return
				}
				p = piece{column: p.column + p.width}
			}
			p.text, p.char, p.width = p.text+char, char, p.width+canvas.Width(char)
		}
		if p.text != "" {
			yield(p)
		}
	}
}

func isASCII(s string) bool { return len(s) == utf8.RuneCountInString(s) }
