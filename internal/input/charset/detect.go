package charset

import (
	"math"
	"slices"
	"strings"

	"kmpviz/internal/locale"
)

// A candidate is an encoding that a file may be in.
type candidate struct {
	name   string
	rarity float64 // the bits by which it is less likely than GBK, before a file is seen
}

var (
	utf16Candidates = []candidate{{"utf-16le", 4}, {"utf-16be", 6}}
	utf32Candidates = []candidate{{"utf-32le", 10}, {"utf-32be", 12}}
	wideCandidates  = slices.Concat(utf16Candidates, utf32Candidates)

	eastAsianCandidates = []candidate{{"gb18030", 0}, {"big5", 2}, {"shift_jis", 7}, {"euc-kr", 7}, {"euc-jp", 8}}

	singleByteCandidates = []candidate{
		{"windows-1252", 0},
		{"windows-1250", 6},
		{"windows-1254", 6},
		{"windows-1251", 8},
		{"iso-8859-2", 9},
		{"iso-8859-15", 9},
		{"windows-1257", 10},
		{"koi8-u", 11},
		{"windows-1253", 11},
		{"windows-1255", 12},
		{"windows-1256", 12},
		{"windows-1258", 12},
		{"windows-874", 12},
		{"macintosh", 12},
		{"ibm850", 12},
		{"ibm866", 12},
		{"iso-8859-5", 13},
	}
)

func (e Encoding) isEastAsian() bool {
	return slices.ContainsFunc(eastAsianCandidates, func(c candidate) bool { return c.name == e.name })
}

// These are the bits by which one reading must lead another.
const (
	leadToWin         = 5  // to be taken
	leadForSilentUTF8 = 12 // for UTF-8 to need no notice
	leadToOmitRival   = 20 // for the other not to be worth naming
)

// A file that begins with so many different characters in UTF-8 doesn't do so by chance.
const (
	varietyOfDamagedUTF8 = 8  // a bad byte after these is damage, and not another encoding
	varietyOfCertainUTF8 = 24 // with no bad byte, other encodings aren't even tried
)

// detect works out the encoding of a file that has no byte-order mark.
func detect(s *survey, pattern string) (Decoder, error) {
	if s.isASCII() && s.escapesToChineseOrKorean && !s.hasNUL {
		return Decoder{}, locale.Fail("input.iso_2022", nil)
	}
	if s.isASCII() && s.escapesToJapanese && s.strayControls == 0 {
		return guess(mustBeNamed("iso-2022-jp"), nil), nil
	}

	e := newEvidence(s, pattern)
	switch {
	case looksBinary(s):
		// UTF-16 and UTF-32 are full of control bytes too.
		readings := e.readings(wideCandidates)
		if len(readings) == 0 || !readings[0].isPlausible {
			return Decoder{}, locale.Fail("input.binary", nil)
		}
		return choose(readings)

	case s.isASCII() && s.hasHZMarks && len(e.patternRuns) > 0:
		// LaTeX has HZ's marks too, so HZ is only suggested.
		return guess(utf8Encoding, []reading{{Encoding: mustBeNamed("hz")}}), nil

	case s.isValidUTF8():
		return chooseForValidUTF8(e), nil

	case e.beginsWithVariedUTF8(varietyOfDamagedUTF8):
		return Decoder{}, locale.Fail("input.damaged", locale.Args{"byte": locale.Grouped(s.firstInvalid)})

	default:
		return choose(e.readings(eastAsianCandidates, singleByteCandidates, wideCandidates))
	}
}

// looksBinary reports whether a file has a NUL, or more than a few stray control
// codes that make up over a twentieth of it.
func looksBinary(s *survey) bool {
	const few = 4

	return s.hasNUL || s.strayControls > few && s.strayControls*20 > s.size
}

// choose takes the first of some readings, unless it is implausible or a rival is too close.
func choose(readings []reading) (Decoder, error) {
	if len(readings) == 0 {
		return Decoder{}, locale.Fail("input.binary", nil)
	}

	best := readings[0]
	if !best.isPlausible {
		return Decoder{}, locale.Fail("input.unknown_encoding", locale.Args{"encodings": listNames(readings)})
	}

	if closest := rivalsWithin(leadToWin, readings); isAmbiguous(best, closest) {
		return Decoder{}, locale.Fail("input.ambiguous", locale.Args{"a": best.name, "b": listNames(closest)})
	}
	return guess(best.Encoding, rivalsWithin(leadToOmitRival, readings)), nil
}

// isAmbiguous reports whether close rivals are a reason to refuse the file. For a
// rare encoding any rival is. A common one is refused only for a common rival of
// its own kind, as GBK is for Big5. Against any other, the notice is enough.
func isAmbiguous(best reading, closeRivals []reading) bool {
	if !best.isCommon() {
		return len(closeRivals) > 0
	}

	return slices.ContainsFunc(closeRivals, func(rival reading) bool {
		return rival.isCommon() && rival.isEastAsian() == best.isEastAsian()
	})
}

func (r reading) isCommon() bool { return r.rarity < leadToWin }

// rivalsWithin returns the plausible readings that are less than a lead behind the first.
func rivalsWithin(lead float64, readings []reading) []reading {
	var rivals []reading
	for _, r := range readings[1:] {
		if r.isPlausible && r.bits-readings[0].bits < lead {
			rivals = append(rivals, r)
		}
	}
	return rivals
}

// chooseForValidUTF8 catches a few words of another encoding that happen to be
// valid UTF-8: 模式 in GBK reads as ģʽ. Such a file is never refused. It is read as
// something else only for the pattern's sake, or if UTF-16 explains its control codes.
func chooseForValidUTF8(e evidence) Decoder {
	hasNothingUnusual := e.isASCII() && e.strayControls == 0 && len(e.patternRuns) == 0
	if hasNothingUnusual || e.beginsWithVariedUTF8(varietyOfCertainUTF8) {
		return Decoder{Encoding: utf8Encoding}
	}

	asUTF8 := readingAsUTF8(e)
	rivals := rivalsOfUTF8(e, asUTF8)
	if len(rivals) == 0 || asUTF8.hasPattern {
		return Decoder{Encoding: utf8Encoding}
	}

	best := rivals[0]
	if best.hasPattern || best.isUnicode() && best.bits+leadToWin <= asUTF8.bits {
		others := append([]reading{asUTF8}, rivalsWithin(leadToWin, rivals)...)
		return guess(best.Encoding, others)
	}
	return guess(utf8Encoding, rivals)
}

func readingAsUTF8(e evidence) reading {
	// Other encodings are seldom valid UTF-8, which gives it a head start.
	const headStart = 10

	c := candidate{name: "utf-8"}
	if e.strayControls == 0 {
		c.rarity = -headStart
	}

	readings := e.readings([]candidate{c})
	if len(readings) == 0 {
		return reading{Encoding: utf8Encoding, bits: math.Inf(+1)}
	}
	return readings[0]
}

// rivalsOfUTF8 returns the other readings of valid UTF-8 that are worth a notice.
func rivalsOfUTF8(e evidence, asUTF8 reading) []reading {
	var rivals []reading
	for _, r := range e.readings(eastAsianCandidates, utf16Candidates) {
		// Almost any bytes decode as UTF-16, so something must speak for it.
		isUnsupportedUTF16 := r.isUnicode() && !r.hasPattern && e.strayControls == 0
		isClose := r.bits < asUTF8.bits+leadForSilentUTF8

		if r.isPlausible && r.text != asUTF8.text && isClose && !isUnsupportedUTF16 {
			rivals = append(rivals, r)
		}
	}
	return rivals
}

// guess returns a decoder whose notice calls it a guess, and names any rivals.
func guess(e Encoding, rivals []reading) Decoder {
	if len(rivals) == 0 {
		return Decoder{Encoding: e, Notice: locale.Notify("input.notice_guess", locale.Args{"encoding": e.name})}
	}

	facts := locale.Args{"encoding": e.name, "others": listNames(rivals)}
	return Decoder{Encoding: e, Notice: locale.Notify("input.notice_doubt", facts)}
}

// listNames names the encodings of the first few readings.
func listNames(readings []reading) string {
	const mostListed = 3

	var names []string
	for _, r := range readings[:min(len(readings), mostListed)] {
		names = append(names, r.name)
	}
	return strings.Join(names, ", ")
}
