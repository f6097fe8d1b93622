package export

import (
	"iter"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/shapes"
)

// A piece is a part of a span that HTML and SVG fit to its cells by itself, since
// the reader's fonts may give characters other widths than a terminal does. It is
// an ASCII word, a run of spaces, a run of one line or block, or any other single character.
type piece struct {
	text     string
	lastChar string
	column   int
	width    int
}

// continuesWith reports whether the next character belongs to the same piece.
func (p piece) continuesWith(char string) bool {
	if isInWord(p.lastChar) && isInWord(char) {
		return true
	}
	return char == p.lastChar && (char == " " || shapes.Stretches(char))
}

// pieces yields the pieces of a span. For "ab ──串串" they are "ab", " ", "──", "串" and "串".
func pieces(span canvas.Span) iter.Seq[piece] {
	return func(yield func(piece) bool) {
		p := piece{column: span.Column}
		for chars := graphemes.FromString(span.Text); chars.Next(); {
			char := chars.Value()
			if p.text != "" && !p.continuesWith(char) {
				if !yield(p) {
					return
				}
				p = piece{column: p.column + p.width}
			}

			p.text += char
			p.lastChar = char
			p.width += canvas.Width(char)
		}

		if p.text != "" {
			yield(p)
		}
	}
}

func isInWord(char string) bool { return isASCII(char) && char != " " }

func isASCII(s string) bool { return len(s) == utf8.RuneCountInString(s) }
