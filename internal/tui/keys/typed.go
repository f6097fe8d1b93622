package keys

import (
	"unicode"
	"unicode/utf16"

	"golang.org/x/text/width"
)

// A Joiner makes whole characters of what Bubble Tea delivers on Windows, where
// a modifier key is rune 0 and an emoji two surrogate halves.
type Joiner struct{ firstHalf rune }

// Join returns the characters that some runes complete. A stray half is dropped.
func (j *Joiner) Join(runes []rune) []rune {
	var whole []rune
	for _, r := range runes {
		if r == 0 {
			continue
		}

		pair := utf16.DecodeRune(j.firstHalf, r)
		j.firstHalf = 0

		switch {
		case pair != unicode.ReplacementChar:
			whole = append(whole, pair)
		case utf16.IsSurrogate(r):
			j.firstHalf = r
		default:
			whole = append(whole, r)
		}
	}
	return whole
}

// KeyFor returns the key for which a Chinese input method gives a character: "[" for "【".
func KeyFor(typed rune) rune {
	switch typed {
	case '【', '「', '〔':
		return '['
	case '】', '」', '〕':
		return ']'
	case '—':
		return '-'
	}

	if properties := width.LookupRune(typed); properties.Kind() == width.EastAsianFullwidth {
		return properties.Narrow()
	}
	return typed
}
