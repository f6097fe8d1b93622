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

// Evidence is a file's sample, and what is sought in the file.
type evidence struct {
	*survey
	sought []string // the pattern's runs of characters beyond ASCII, in lower case
	// novelty is the share of the sample that doesn't repeat itself. A word said
	// a hundred times, as in a text made for KMP, is no more evidence than once.
	novelty float64
}

// A weighed is a reading of the sample.
type weighed struct {
	Encoding
	text                   string
	rarity, bits           float64
	isPlausible, hasSought bool
}

func newEvidence(s *survey, sought string) evidence {
	e := evidence{survey: s, sought: strings.FieldsFunc(strings.ToLower(sought), func(r rune) bool { return r < utf8.RuneSelf }), novelty: 1}
	total, distinct := 0, map[string]bool{}
	for at, c := range s.sample {
		if !isPlain(c) {
			total, distinct[string(s.sample[max(at-2, 0):min(at+3, len(s.sample))])] = total+1, true
		}
	}
	if total > 0 {
		e.novelty = float64(len(distinct)) / float64(total)
	}
	return e
}

// weigh returns the different readings that are well-formed, the likeliest first.
func (e evidence) weigh(groups ...[]candidate) (readings []weighed) {
	for _, c := range slices.Concat(groups...) {
		r := weighed{Encoding: mustName(c.name), rarity: c.rarity}
		if e.strays == 0 && slices.Contains(wide, c) {
			r.rarity += 8 // with not one space or line break
		}
		r.text = r.decodeSample(e.sample, e.isWhole)
		isUnreadable := func(char rune) bool {
			return char == utf8.RuneError || isStray(char) && (char >= utf8.RuneSelf || r.isUnicode() && r.Encoding != utf8Encoding)
		}
		if strings.ContainsFunc(r.text, isUnreadable) || slices.ContainsFunc(readings, func(other weighed) bool { return other.text == r.text }) {
			continue
		}
		e.score(&r)
		readings = append(readings, r)
	}
	slices.SortStableFunc(readings, func(a, b weighed) int { return cmp.Compare(a.bits, b.bits) })
	return readings
}

const (
	asciiBits = 5 // for each byte that a reading leaves as ASCII
	// A pattern is seldom there by chance. This is for its being there, and for each character.
	soughtBits, mostSought = 11, 8
)

func (e evidence) score(r *weighed) {
	text, expected := norm.NFC.String(r.text), strings.Join(e.sought, "")
	lower := strings.ToLower(text)
	r.hasSought = len(e.sought) > 0 && !slices.ContainsFunc(e.sought, func(run string) bool { return !strings.Contains(lower, run) })
	if !r.hasSought {
		expected = ""
	}
	s := surpriseAt(text, r.Encoding, expected)
	r.bits = r.rarity + s.language + e.novelty*(s.bits+asciiBits*float64(s.ascii))
	if r.hasSought {
		r.bits -= soughtBits * float64(1+min(utf8.RuneCountInString(expected), mostSought))
	}
	r.isPlausible = s.oddities*4 <= s.foreign
}
