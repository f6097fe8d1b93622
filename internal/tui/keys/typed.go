package keys

import (
	"unicode"
	"unicode/utf16"

	"golang.org/x/text/width"
)

// A Joiner makes whole characters of what Bubble Tea delivers on Windows, where
// a modifier key is rune 0 and an emoji two surrogate halves.
type Joiner struct{ firstHalf rune }

// Join returns the characters that some runes complete.
func (j *Joiner) Join(runes []rune) (whole []rune) {
	for _, r := range runes {
		switch pair := utf16.DecodeRune(j.firstHalf, r); {
		case r == 0:
		case pair != unicode.ReplacementChar:
			whole, j.firstHalf = append(whole, pair), 0
		case utf16.IsSurrogate(r):
			j.firstHalf = r
		default:
			whole, j.firstHalf = append(whole, r), 0
		}
	}
	return whole
}

// Behind returns the key for which a Chinese input method gives a character.
func Behind(typed rune) rune {
	switch typed {
	case '【', '「', '〔':
		return '['
	case '】', '」', '〕':
		return ']'
	case '—':
		return '-'
	}
	if p := width.LookupRune(typed); p.Kind() == width.EastAsianFullwidth {
		return p.Narrow()
	}
	return typed
}
