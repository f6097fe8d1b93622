package charset

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A character is an oddity if it is this surprising. Real text has few.
const (
	rareBits      = 14 // in itself
	misplacedBits = 8  // for where it stands
)

// A surprise is how unlikely a text is, in the language that suits it best.
type surprise struct {
	charBits     float64 // of its characters beyond ASCII, and of where they stand
	languageBits float64 // of its being in that language

	// These count characters.
	ascii    int
	unusual  int // those beyond ASCII, and stray control codes
	oddities int
}

func (s surprise) total() float64 { return s.charBits + s.languageBits }

// isPlausible reports whether at most a quarter of the unusual characters are oddities.
func (s surprise) isPlausible() bool { return s.oddities*4 <= s.unusual }

// measureSurprise weighs a text that was decoded from an encoding.
// The expected characters, which are the pattern's, never count as oddities.
func measureSurprise(text string, e Encoding, expected string) surprise {
	shared, counts := surpriseInAnyLanguage(text, expected)
	penalties := wordPenalties(text)

	best := surprise{charBits: math.Inf(+1)}
	for k, l := range languages() {
		s := shared
		s.languageBits = l.rarityIn(e) + penalties[k]

		for char, count := range counts {
			bits := l.bitsOf(char)
			s.charBits += bits * float64(count)
			if bits >= rareBits && !strings.ContainsRune(expected, char) {
				s.oddities += count
			}
		}

		if s.total() < best.total() {
			best = s
		}
	}
	return best
}

// surpriseInAnyLanguage weighs where a text's characters stand. It also counts
// each unusual character, in lower case, for the languages to weigh.
func surpriseInAnyLanguage(text, expected string) (surprise, map[rune]int) {
	const repeatedSignBits = 3 // as in a ruled line

	var s surprise
	counts := map[rune]int{}
	beforePrevious, previous := ' ', ' '

	for _, char := range text + " " {
		switch {
		case char < utf8.RuneSelf && !isStrayControl(char):
			s.ascii++
		case char == previous && !unicode.IsLetter(char):
			s.unusual++
			s.charBits += repeatedSignBits
		default:
			s.unusual++
			counts[unicode.ToLower(char)]++
		}

		bits := contextBits(beforePrevious, previous, char)
		s.charBits += bits
		if bits >= misplacedBits && !strings.ContainsRune(expected, unicode.ToLower(char)) {
			s.oddities++
		}

		beforePrevious = previous
		previous = char
	}
	return s, counts
}

// bitsInAnyLanguage weighs a character that is not one of a language's own.
func bitsInAnyLanguage(r rune) float64 {
	const (
		commonPunctuation = "’“”，。、：；？！（）「」"
		otherPunctuation  = "\u00a0\u3000‘„«»–—…·・•°€£×±©®§¿¡《》〈〉『』【】～〜"
		linesAndArrows    = "─│┌┐└┘├┤┬┴┼━┃┏┓┗┛═║╔╗╚╝→←↑↓"
		familiarSigns     = "²³½¼¾µºª¢¥÷¬™´≠≤≥≈√∞①②③④⑤○●□■△▲☆★※〇"
	)
	isFullWidthASCII := '！' <= r && r <= '｝'

	switch {
	case strings.ContainsRune(commonPunctuation, r):
		return 6
	case strings.ContainsRune(otherPunctuation, r):
		return 8
	case isFullWidthASCII || strings.ContainsRune(linesAndArrows, r):
		return 10
	case strings.ContainsRune(familiarSigns, r):
		return 12
	case unicode.In(r, unicode.Han, unicode.Hangul, unicode.Co): // Co is private use
		return 21
	case unicode.In(r, unicode.Symbol, unicode.Punct, unicode.Number):
		return rareBits
	case unicode.IsGraphic(r):
		return 16
	default:
		return 22
	}
}

// contextBits weighs the character c for coming after a and then b.
func contextBits(a, b, c rune) float64 {
	switch {
	case max(b, c) < utf8.RuneSelf:
		return 0
	case isIdeographInASCIIWord(a, b, c):
		// This is more likely an accented letter and its neighbour, read as one character.
		return misplacedBits - 1
	case !isWordChar(c):
		return capitalBits(c)
	case isSignInWord(a, b, c):
		return misplacedBits
	case !isWordChar(b):
		return capitalBits(c)
	default:
		return bitsWithinWord(a, b, c)
	}
}

// bitsWithinWord is contextBits for when b and c are both parts of words.
func bitsWithinWord(a, b, c rune) float64 {
	const (
		ideographBesideLetterBits = 3
		twoAccentsBits            = 2
		threeAccentsBits          = 5
	)
	areBothAccented := scriptOf(c) == unicode.Latin && min(b, c) >= utf8.RuneSelf

	switch {
	case isEastAsianOrLater(b) != isEastAsianOrLater(c):
		return ideographBesideLetterBits
	case isEastAsianOrLater(c):
		return capitalBits(c)
	case scriptOf(b) != scriptOf(c), unicode.IsLower(b) && unicode.IsUpper(c):
		return misplacedBits
	case areBothAccented && a >= utf8.RuneSelf && unicode.IsLetter(a):
		return threeAccentsBits + capitalBits(c)
	case areBothAccented:
		return twoAccentsBits + capitalBits(c)
	default:
		return capitalBits(c)
	}
}

// capitalBits allows for capitals beyond ASCII being rarer than their small letters.
func capitalBits(r rune) float64 {
	if r >= utf8.RuneSelf && unicode.IsUpper(r) {
		return 2
	}
	return 0
}

// isIdeographInASCIIWord reports whether b is an ideograph with ASCII on both
// sides, and a letter on at least one.
func isIdeographInASCIIWord(a, b, c rune) bool {
	isBetweenASCII := max(a, c) < utf8.RuneSelf
	isBesideALetter := unicode.IsLetter(a) || unicode.IsLetter(c)
	return isBetweenASCII && isBesideALetter && isEastAsianOrLater(b) && unicode.IsLetter(b)
}

// isSignInWord reports whether b is a sign that doesn't belong between two letters, as in "a©b".
func isSignInWord(a, b, c rune) bool {
	const usualBetweenLetters = "\u00a0’‘´–—…·×"

	if b < utf8.RuneSelf || isWordChar(b) || strings.ContainsRune(usualBetweenLetters, b) {
		return false
	}
	return isWordChar(a) && isWordChar(c) && !isEastAsianOrLater(a) && !isEastAsianOrLater(c)
}

// isEastAsianOrLater reports whether a character lies in or after Unicode's East Asian blocks.
func isEastAsianOrLater(r rune) bool { return r >= '\u2e80' }

func isWordChar(r rune) bool { return unicode.In(r, unicode.Letter, unicode.Mark) }

// codePageScripts has the alphabets of singleByteCandidates.
var codePageScripts = []*unicode.RangeTable{
	unicode.Latin, unicode.Cyrillic, unicode.Greek, unicode.Hebrew, unicode.Arabic, unicode.Thai,
}

// scriptOf returns the one of codePageScripts that has a character, or nil.
func scriptOf(r rune) *unicode.RangeTable {
	for _, script := range codePageScripts {
		if unicode.Is(script, r) {
			return script
		}
	}
	return nil
}
