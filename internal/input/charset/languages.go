package charset

import (
	"math"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// A language knows which characters beyond ASCII are usual in it.
type language struct {
	rarity    float64          // the bits by which it is less likely than the commonest
	charBits  map[rune]float64 // the surprise of each of its characters; nil for unlisted
	words     []string         // its commonest, of those in ASCII
	encodings []string         // the East Asian encodings that are made for it
}

// languages returns them all. They are built on first use, which plain ASCII seldom needs.
var languages = sync.OnceValue(func() []language {
	// unlisted stands for any language with a script of its own, such as Armenian or Hindi.
	unlisted := language{rarity: 8}

	all := []language{english(), chinese(), japanese(), korean(), unlisted}
	for _, a := range alphabets {
		all = append(all, a.language())
	}
	return all
})

func newLanguage(rarity float64) language {
	return language{rarity: rarity, charBits: map[rune]float64{}}
}

// english has the letters of borrowed words, names and formulas.
func english() language {
	l := newLanguage(0)
	l.words = strings.Fields("the of and to in is that it for with")

	l.add("é", 7)
	l.add("àáâãäåæçèêëíîïñóôöøúüßœ", 10)
	l.add("ìòõùûÿšžčćłşğıőřěęąśńżāēīōūǎěǐǒǔǖǘǚǜαβγδελπσθω", 12)
	return l
}

// The next three rely on each national standard putting its everyday characters
// in one range of codes, and its rarer ones in another.

func chinese() language {
	l := newLanguage(0)
	l.encodings = []string{"gb18030", "big5"}

	l.add(frequentHan, 9)
	l.add(charsBetween("gb18030", 0xb0a1, 0xd7f9), 13) // everyday, simplified
	l.add(charsBetween("big5", 0xa440, 0xc67e), 13)    // everyday, traditional
	l.add(charsBetween("gb18030", 0xd8a1, 0xf7fe), 18) // rarer
	return l
}

func japanese() language {
	l := newLanguage(2)
	l.encodings = []string{"shift_jis", "euc-jp"}

	l.add("のにはをたがでてとしいるすまなっかれらーン", 6)
	l.add(charsBetween("euc-jp", 0xa4a1, 0xa5f6), 8) // kana
	l.add(frequentHan+frequentKanji+"々", 11)
	l.add(charsBetween("euc-jp", 0xb0a1, 0xcfd3), 13) // everyday kanji
	l.add(charsBetween("euc-jp", 0x8ea1, 0x8edf), 12) // half-width kana
	l.add(charsBetween("euc-jp", 0xd0a1, 0xf4a6), 19) // rarer kanji
	return l
}

func korean() language {
	l := newLanguage(0)
	l.encodings = []string{"euc-kr"}

	l.add(frequentHangul, 8)
	l.add(charsBetween("euc-kr", 0xb0a1, 0xc8fe), 13) // Hangul
	l.add(charsBetween("euc-kr", 0xcaa1, 0xfdfe), 19) // Chinese characters
	return l
}

// language makes each letter more surprising than the one before it.
func (a alphabet) language() language {
	l := newLanguage(a.rarity)
	l.words = strings.Fields(a.words)

	for rank, letter := range []rune(a.letters) {
		if scriptOf(letter) == unicode.Latin {
			// An accented letter is rarer, since most of the letters round it are ASCII.
			l.charBits[letter] = 6 + math.Log2(float64(rank+1))
		} else {
			l.charBits[letter] = 4.5 + float64(rank)/7
		}
	}
	return l
}

// add gives characters a surprise, except for those that have one already.
func (l language) add(chars string, bits float64) {
	for _, char := range chars {
		if _, known := l.charBits[char]; !known {
			l.charBits[char] = bits
		}
	}
}

// charsBetween returns an encoding's characters from one two-byte code to another.
func charsBetween(encoding string, first, last int) string {
	var pairs []byte
	for code := first; code <= last; code++ {
		trail := byte(code)
		isHigh := 0xa1 <= trail && trail <= 0xfe
		isLow := 0x40 <= trail && trail <= 0x7e

		if isHigh || isLow && encoding == "big5" {
			pairs = append(pairs, byte(code>>8), trail)
		}
	}
	return mustBeNamed(encoding).decodeSample(pairs, true)
}

// rarityIn returns how unlikely the language is in an encoding. The East Asian
// encodings have one another's characters, and Greek and Russian, but are seldom
// used for a language that they weren't made for.
func (l language) rarityIn(e Encoding) float64 {
	const foreignEncodingBits = 14

	if e.isEastAsian() && !slices.Contains(l.encodings, e.name) {
		return l.rarity + foreignEncodingBits
	}
	return l.rarity
}

func (l language) bitsOf(char rune) float64 {
	const unlistedLetterBits = 8

	if bits, known := l.charBits[char]; known {
		return bits
	}
	if l.charBits == nil && isInUnlistedAlphabet(char) {
		return unlistedLetterBits
	}
	return bitsInAnyLanguage(char)
}

// isInUnlistedAlphabet reports whether a character is a letter of an alphabet that
// no candidate encodes. Unicode keeps those from Armenian up to its punctuation.
func isInUnlistedAlphabet(char rune) bool {
	return '\u0530' < char && char < '\u2000' && isWordChar(char) && scriptOf(char) == nil
}

// wordPenalties returns, for each language, the bits by which a text's short
// words suit another better. Only languages in the Latin alphabet get any.
func wordPenalties(text string) []float64 {
	const (
		bitsPerWord = 3
		mostBits    = 12
	)

	isInText := map[string]bool{}
	for word := range strings.FieldsSeq(text) {
		isInText[strings.ToLower(word)] = true
	}

	wordsFound := make([]int, len(languages()))
	for k, l := range languages() {
		for _, word := range l.words {
			if isInText[word] {
				wordsFound[k]++
			}
		}
	}

	mostFound := slices.Max(wordsFound)
	penalties := make([]float64, len(languages()))
	for k, l := range languages() {
		if len(l.words) > 0 {
			penalties[k] = float64(min(bitsPerWord*(mostFound-wordsFound[k]), mostBits))
		}
	}
	return penalties
}
