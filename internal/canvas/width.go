package canvas

import (
	"sync/atomic"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

// Width returns the cells that s takes. It measures as Bubble Tea does, and
// nothing else may measure: libraries disagree under Chinese locales.
func Width(s string) int {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return measure(s)
		}
	}
	return len(s)
}

// runeWidths holds 1 more than the width of each lone rune measured so far.
// Cells hold little else, and the same few marks come up all the time.
var runeWidths [1 << 16]atomic.Int32

func measure(s string) int {
	r, size := utf8.DecodeRuneInString(s)
	if size < len(s) || r == utf8.RuneError || int(r) >= len(runeWidths) {
		return ansi.StringWidth(s)
	}
	known := runeWidths[r].Load()
	if known == 0 {
		known = int32(ansi.StringWidth(s)) + 1
		runeWidths[r].Store(known)
	}
	return int(known) - 1
}

// Widest returns the greatest width among texts.
func Widest(texts ...string) int {
	widest := 0
	for _, s := range texts {
		widest = max(widest, Width(s))
	}
	return widest
}

// Shorten cuts s to a width, ending it with mark if anything is lost.
func Shorten(s string, width int, mark string) string { return ansi.Truncate(s, max(width, 0), mark) }
