package charset

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"
)

// From this many bits, a character is an oddity: real text has few.
const odd = 14

// A surprise is how unlikely a text is, in the language that suits it best.
type surprise struct {
	bits     float64 // of its characters beyond ASCII, and where they stand
	language float64 // of its being in that language
	// These count characters.
	ascii, foreign, oddities int
}

// surpriseAt weighs a text. The characters that are expected are no oddities.
func surpriseAt(text string, e Encoding, expected string) surprise {
	var s surprise
	counts, before := map[rune]int{}, [2]rune{' ', ' '}
	for _, r := range text + " " {
		if r < utf8.RuneSelf && !isStray(r) {
			s.ascii++
		} else if s.foreign++; r == before[1] && !unicode.IsLetter(r) {
			s.bits += 3 // as in a ruled line
		} else {
			counts[unicode.ToLower(r)]++
		}
		bits := contextBits(before[0], before[1], r)
		if s.bits += bits; bits >= misplaced && !strings.ContainsRune(expected, unicode.ToLower(r)) {
			s.oddities++
		}
		before = [2]rune{before[1], r}
	}
	best, shortfalls := surprise{bits: math.Inf(+1)}, wordShortfalls(text)
	for k, l := range languages() {
		in := s
		in.language = l.rarityIn(e) + shortfalls[k]
		for r, count := range counts {
			bits := l.bitsOf(r)
			if in.bits += bits * float64(count); bits >= odd && !strings.ContainsRune(expected, r) {
				in.oddities += count
			}
		}
		if in.bits+in.language < best.bits+best.language {
			best = in
		}
	}
	return best
}

// bitsAnywhere weighs a character that is not one of a language's own.
func bitsAnywhere(r rune) float64 {
	switch {
	case strings.ContainsRune("’“”，。、：；？！（）「」", r):
		return 6
	case strings.ContainsRune("\u00a0\u3000‘„«»–—…·・•°€£×±©®§¿¡《》〈〉『』【】～〜", r):
		return 8
	case '！' <= r && r <= '｝' || strings.ContainsRune("─│┌┐└┘├┤┬┴┼━┃┏┓┗┛═║╔╗╚╝→←↑↓", r):
		return 10
	case strings.ContainsRune("²³½¼¾µºª¢¥÷¬™´≠≤≥≈√∞①②③④⑤○●□■△▲☆★※〇", r):
		return 12
	case unicode.In(r, unicode.Han, unicode.Hangul, unicode.Co):
		return 21
	case unicode.In(r, unicode.S, unicode.P, unicode.N):
		return odd
	case unicode.IsGraphic(r):
		return 16
	default:
		return 22
	}
}

// misplaced is the bits of a character where words don't put it.
const misplaced = 8

// contextBits weighs c for coming after a and b.
func contextBits(a, b, c rune) (bits float64) {
	if max(b, c) < utf8.RuneSelf {
		return 0
	}
	switch {
	case isIdeographic(b) && unicode.IsLetter(b) && max(a, c) < utf8.RuneSelf && (unicode.IsLetter(a) || unicode.IsLetter(c)):
		return misplaced - 1 // more likely an accented letter and its neighbour
	case !inWord(c):
	case !inWord(b):
		if inWord(a) && !isIdeographic(a) && !isIdeographic(c) && b >= utf8.RuneSelf && !strings.ContainsRune("\u00a0’‘´–—…·×", b) {
			return misplaced // a sign within a word
		}
	case isIdeographic(b) != isIdeographic(c):
		return 3
	case isIdeographic(c):
	case scriptOf(b) != scriptOf(c), unicode.IsLower(b) && unicode.IsUpper(c):
		return misplaced
	case scriptOf(c) == unicode.Latin && min(a, b, c) >= utf8.RuneSelf && unicode.IsLetter(a):
		bits = 5
	case scriptOf(c) == unicode.Latin && min(b, c) >= utf8.RuneSelf:
		bits = 2
	}
	if c >= utf8.RuneSelf && unicode.IsUpper(c) {
		bits += 2
	}
	return bits
}

func isIdeographic(r rune) bool { return r >= '\u2e80' }

func inWord(r rune) bool { return unicode.In(r, unicode.L, unicode.M) }

// scriptOf returns nil for the alphabets that no code page here has.
func scriptOf(r rune) *unicode.RangeTable {
	for _, script := range []*unicode.RangeTable{unicode.Latin, unicode.Cyrillic, unicode.Greek, unicode.Hebrew, unicode.Arabic, unicode.Thai} {
		if unicode.Is(script, r) {
			return script
		}
	}
	return nil
}
