package charset

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Nearly any bytes decode in a legacy encoding. What tells a right reading from
// a wrong one is how surprising it is as something that people write. Surprise
// is counted in bits, so that readings of the same bytes can be compared.

const (
	// asciiBits is the surprise of each byte that a reading leaves as ASCII.
	asciiBits = 5

	// A pattern is seldom in a misreading by chance. A reading that has it is spared
	// patternBits once, and again for each of its first few characters beyond ASCII.
	patternBits         = 11
	patternCharsCounted = 8

	// wideWithoutControlsBits is added to UTF-16 and UTF-32 if the file has no stray
	// control byte. In those encodings, every space and line break contains one.
	wideWithoutControlsBits = 8
)

// evidence is what a guess is made from: a file's survey, and the pattern.
type evidence struct {
	*survey
	patternRuns []string // the pattern's runs of characters beyond ASCII, in lower case
	novelty     float64  // see noveltyOf
}

// A reading is the sample as one encoding decodes it.
type reading struct {
	Encoding
	text        string
	rarity      float64 // the encoding's part of bits
	bits        float64 // the whole surprise: fewer is likelier
	isPlausible bool    // whether it could be writing at all
	hasPattern  bool
}

func newEvidence(s *survey, pattern string) evidence {
	isASCII := func(r rune) bool { return r < utf8.RuneSelf }

	return evidence{
		survey:      s,
		patternRuns: strings.FieldsFunc(strings.ToLower(pattern), isASCII),
		novelty:     noveltyOf(s.sample),
	}
}

// noveltyOf returns the share of a sample that doesn't repeat itself. A word said
// a hundred times, as in a text made for KMP, is no more evidence than once.
func noveltyOf(sample []byte) float64 {
	const neighbours = 2 // a byte is a repeat if so many on each side are the same too

	total := 0
	distinct := map[string]bool{}
	for at, c := range sample {
		if !isPlain(c) {
			context := sample[max(at-neighbours, 0):min(at+neighbours+1, len(sample))]
			distinct[string(context)] = true
			total++
		}
	}

	if total == 0 {
		return 1
	}
	return float64(len(distinct)) / float64(total)
}

// readings returns the different well-formed readings of the sample, the likeliest first.
// Of encodings that give the same text, the one listed first stands for all.
func (e evidence) readings(groups ...[]candidate) []reading {
	var readings []reading
	for _, c := range slices.Concat(groups...) {
		r := reading{Encoding: mustBeNamed(c.name), rarity: c.rarity}
		if e.strayControls == 0 && slices.Contains(wideCandidates, c) {
			r.rarity += wideWithoutControlsBits
		}
		r.text = r.decodeSample(e.sample, !e.sampleIsCut)

		isRepeat := slices.ContainsFunc(readings, func(other reading) bool { return other.text == r.text })
		if !isRepeat && !strings.ContainsFunc(r.text, r.isRuledOutBy) {
			e.score(&r)
			readings = append(readings, r)
		}
	}

	slices.SortStableFunc(readings, func(a, b reading) int { return cmp.Compare(a.bits, b.bits) })
	return readings
}

// isRuledOutBy reports whether a decoded character shows that the encoding is wrong.
// One of ASCII's control codes tells only against UTF-16 and UTF-32, since every
// other encoding reads it alike.
func (e Encoding) isRuledOutBy(char rune) bool {
	isWide := e.isUnicode() && e != utf8Encoding
	return char == utf8.RuneError || isStrayControl(char) && (char >= utf8.RuneSelf || isWide)
}

// score fills in how likely a reading is.
func (e evidence) score(r *reading) {
	text := norm.NFC.String(r.text)

	r.hasPattern = e.patternIsIn(text)
	expected := ""
	if r.hasPattern {
		expected = strings.Join(e.patternRuns, "")
	}

	s := measureSurprise(text, r.Encoding, expected)
	r.isPlausible = s.isPlausible()
	r.bits = r.rarity + s.languageBits + e.novelty*(s.charBits+asciiBits*float64(s.ascii))
	if r.hasPattern {
		counted := min(utf8.RuneCountInString(expected), patternCharsCounted)
		r.bits -= patternBits * float64(1+counted)
	}
}

// patternIsIn reports whether the pattern has parts beyond ASCII, and a text has them all.
func (e evidence) patternIsIn(text string) bool {
	lower := strings.ToLower(text)
	for _, run := range e.patternRuns {
		if !strings.Contains(lower, run) {
			return false
		}
	}
	return len(e.patternRuns) > 0
}

// beginsWithVariedUTF8 reports whether the sample has so many different characters
// beyond ASCII before its first byte that isn't UTF-8.
func (e evidence) beginsWithVariedUTF8(variety int) bool {
	seen := map[rune]bool{}
	rest := e.sample

	for len(rest) > 0 && len(seen) < variety {
		r, size := utf8.DecodeRune(rest)
		if size > 1 {
			seen[r] = true
		} else if r == utf8.RuneError {
			break
		}
		rest = rest[size:]
	}
	return len(seen) >= variety
}
