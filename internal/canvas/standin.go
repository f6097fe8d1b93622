package canvas

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
)

const (
	// The longest emoji has ten code points. Anything longer, or with a taller
	// stack of marks than any script needs, would spill over its neighbours.
	maxClusterRunes = 10
	maxClusterMarks = 4

	zeroWidthJoiner = '\u200d'
	emojiSelector   = '\ufe0f'
	controlPictures = '\u2400'
)

// Char returns one of a user's characters as it may be drawn: itself, or a
// visible stand-in. The result is one or two cells wide.
func (g *Glyphs) Char(char string) string {
	switch c := char[0]; {
	case len(char) == 1 && ' ' < c && c <= '~':
		return char
	case char == " ":
		return g.space
	case c == '\t':
		return g.tab
	case c == '\n' || c == '\r':
		return g.lineBreak
	case c < ' ' && !g.ascii:
		return string(controlPictures + rune(c))
	case isOversized(char):
		return g.oversized
	case IsInvisible(char):
		if letter, _ := SplitHidden(char); Width(letter) == 1 {
			return letter + g.invisible
		}
		return g.invisible
	}
	return char
}

// Safe returns a user's prose, such as a note or a file name, on one line and
// with stand-ins for everything but ordinary spaces.
func (g *Glyphs) Safe(s string) string {
	var safe strings.Builder
	for chars := graphemes.FromString(s); chars.Next(); {
		switch char := chars.Value(); char {
		case " ", "\u00a0":
			safe.WriteByte(' ')
		case "\u3000":
			safe.WriteString("  ")
		default:
			safe.WriteString(g.Char(char))
		}
	}
	return safe.String()
}

func isOversized(char string) bool {
	runes, marks := 0, 0
	for _, r := range char {
		if unicode.IsMark(r) {
			marks++
		}
		if runes++; runes > maxClusterRunes || marks > maxClusterMarks {
			return true
		}
	}
	return Width(char) > 2
}

// IsInvisible reports whether a character is, or holds, something that shows
// nothing or acts on the terminal: a control, bidi, blank or zero-width code.
func IsInvisible(char string) bool {
	first, _ := utf8.DecodeRuneInString(char)
	if !utf8.ValidString(char) || unicode.IsMark(first) || Width(char) == 0 {
		return true
	}
	isEmoji := unicode.Is(unicode.So, first)
	for at, r := range char {
		joinsEmoji := r == zeroWidthJoiner && at+utf8.RuneLen(r) < len(char) || '\U000e0020' <= r && r <= '\U000e007f'
		makesEmoji := r == emojiSelector && !unicode.In(first, unicode.Lu, unicode.Ll, unicode.Lo) && Width(char) > Width(string(first))
		if isEmoji && (joinsEmoji || r == emojiSelector) || makesEmoji {
			continue
		}
		if showsNothing(r) {
			return true
		}
	}
	return false
}

func showsNothing(r rune) bool {
	return unicode.In(r, unicode.Cc, unicode.Cf, unicode.Z, unicode.Other_Default_Ignorable_Code_Point, unicode.Variation_Selector)
}

// SplitHidden parts an invisible character into the letter that it begins with,
// if that can be shown, and the codes that follow.
func SplitHidden(char string) (letter, codes string) {
	if at := strings.IndexFunc(char, showsNothing); at > 0 && !IsInvisible(char[:at]) {
		return char[:at], char[at:]
	}
	return "", char
}
