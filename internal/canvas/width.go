package canvas

import (
	"sync/atomic"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

// Width returns how many cells s takes. It measures as Bubble Tea does. Measure
// with nothing else, because libraries disagree under Chinese locales.
func Width(s string) int {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return unicodeWidth(s)
		}
	}
	return len(s)
}

// runeWidths caches the widths of strings of one rune, which is what most cells
// hold. An entry is the width plus 1, so that 0 can mean "not measured yet".
var runeWidths [1 << 16]atomic.Int32

func unicodeWidth(s string) int {
	r, size := utf8.DecodeRuneInString(s)
	isOneRune := size == len(s) && r != utf8.RuneError
	if !isOneRune || int(r) >= len(runeWidths) {
		return ansi.StringWidth(s)
	}

	entry := runeWidths[r].Load()
	if entry == 0 {
		entry = int32(ansi.StringWidth(s)) + 1
		runeWidths[r].Store(entry)
	}
	return int(entry) - 1
}

// Widest returns the greatest width among texts.
func Widest(texts ...string) int {
	widest := 0
	for _, s := range texts {
		widest = max(widest, Width(s))
	}
	return widest
}

// Shorten cuts s to a width, ending it with an ellipsis if anything is lost.
func Shorten(s string, width int, ellipsis string) string {
	return ansi.Truncate(s, max(width, 0), ellipsis)
}
