package charset

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"kmpviz/internal/locale"
)

// A candidate is an encoding, and the bits by which it is less likely than GBK
// before a file is seen.
type candidate struct {
	name   string
	rarity float64
}

var (
	wide       = []candidate{{"utf-16le", 4}, {"utf-16be", 6}, {"utf-32le", 10}, {"utf-32be", 12}}
	eastAsian  = []candidate{{"gb18030", 0}, {"big5", 2}, {"shift_jis", 7}, {"euc-kr", 7}, {"euc-jp", 8}}
	alphabetic = []candidate{
		{"windows-1252", 0}, {"windows-1250", 6}, {"windows-1254", 6}, {"windows-1251", 8}, {"iso-8859-2", 9}, {"iso-8859-15", 9},
		{"windows-1257", 10}, {"koi8-u", 11}, {"windows-1253", 11}, {"windows-1255", 12}, {"windows-1256", 12}, {"windows-1258", 12},
		{"windows-874", 12}, {"macintosh", 12}, {"ibm850", 12}, {"ibm866", 12}, {"iso-8859-5", 13},
	}
)

func (e Encoding) isEastAsian() bool {
	return slices.ContainsFunc(eastAsian, func(c candidate) bool { return c.name == e.name })
}

// Leads, in bits, of one reading over the next.
const (
	enough = 5  // to be taken
	sure   = 12 // for UTF-8 to need no notice
	ample  = 20 // for the other not to be worth naming
)

// detect works out the encoding of a file that has no byte-order mark.
func detect(s *survey, sought string) (Reading, error) {
	isASCII := s.firstBad < 0 && s.multibyte == 0
	switch {
	case isASCII && s.shiftsElsewhere && !s.hasNUL:
		return Reading{}, locale.Fail("input.iso_2022", nil)
	case isASCII && s.shiftsToJapanese && s.strays == 0:
		return guess(mustName("iso-2022-jp"), nil), nil
	}
	text := newEvidence(s, sought)
	if s.hasNUL || s.strays > 4 && s.strays*20 > s.size {
		if readings := text.weigh(wide); len(readings) > 0 && readings[0].isPlausible {
			return choose(readings)
		}
		return Reading{}, locale.Fail("input.binary", nil)
	}
	switch {
	case isASCII && s.mayBeHZ && len(text.sought) > 0: // LaTeX has those marks too
		return guess(utf8Encoding, []weighed{{Encoding: mustName("hz")}}), nil
	case s.firstBad < 0:
		return text.amongUTF8(), nil
	case text.isVaried(8):
		return Reading{}, locale.Fail("input.damaged", locale.Args{"byte": locale.Grouped(s.firstBad)})
	default:
		return choose(text.weigh(eastAsian, alphabetic, wide))
	}
}

// guess names the rivals, if there are any.
func guess(e Encoding, rivals []weighed) Reading {
	if len(rivals) == 0 {
		return Reading{Encoding: e, Notice: locale.Notify("input.notice_guess", locale.Args{"encoding": e.name})}
	}
	return Reading{Encoding: e, Notice: locale.Notify("input.notice_doubt", locale.Args{"encoding": e.name, "others": namesOf(rivals)})}
}

func namesOf(readings []weighed) string {
	var names []string
	for _, r := range readings[:min(len(readings), 3)] {
		names = append(names, r.name)
	}
	return strings.Join(names, ", ")
}

// within returns the plausible readings that are less than a lead behind the first.
func within(lead float64, readings []weighed) []weighed {
	return slices.DeleteFunc(slices.Clone(readings[1:]), func(r weighed) bool { return !r.isPlausible || r.bits-readings[0].bits >= lead })
}

// choose takes the best of some readings, unless it is too poor or too closely run.
func choose(readings []weighed) (Reading, error) {
	if len(readings) == 0 {
		return Reading{}, locale.Fail("input.binary", nil)
	}
	best := readings[0]
	if !best.isPlausible {
		return Reading{}, locale.Fail("input.unknown_encoding", locale.Args{"encodings": namesOf(readings)})
	}
	// A common encoding is refused only for its like, as GBK is for Big5. Against
	// any other, the notice is enough.
	isCommon := func(r weighed) bool { return r.rarity < enough }
	isAlike := func(r weighed) bool { return isCommon(r) && r.isEastAsian() == best.isEastAsian() }
	if rivals := within(enough, readings); len(rivals) > 0 && (!isCommon(best) || slices.ContainsFunc(rivals, isAlike)) {
		return Reading{}, locale.Fail("input.ambiguous", locale.Args{"a": best.name, "b": namesOf(rivals)})
	}
	return guess(best.Encoding, within(ample, readings)), nil
}

// amongUTF8 catches a few words of something else that happen to be well-formed
// UTF-8: 模式 in GBK reads as ģʽ. Such a file is never refused, and only the
// pattern, or control codes that UTF-16 explains, can make it anything else.
func (e evidence) amongUTF8() Reading {
	asUTF8 := Reading{Encoding: utf8Encoding}
	if e.multibyte+e.strays == 0 && len(e.sought) == 0 || e.isVaried(24) {
		return asUTF8
	}
	plain := candidate{"utf-8", -10} // since it is well-formed
	if e.strays > 0 {
		plain.rarity = 0
	}
	own, others := e.weigh([]candidate{plain}), e.weigh(eastAsian, wide[:2])
	if len(own) == 0 {
		own = []weighed{{Encoding: utf8Encoding, bits: math.Inf(+1)}}
	}
	others = slices.DeleteFunc(others, func(r weighed) bool {
		return !r.isPlausible || r.text == own[0].text || r.isUnicode() && !r.hasSought && e.strays == 0 || r.bits >= own[0].bits+sure
	})
	switch {
	case len(others) == 0 || own[0].hasSought:
		return asUTF8
	case others[0].hasSought || others[0].isUnicode() && others[0].bits+enough <= own[0].bits:
		return guess(others[0].Encoding, append(own, within(enough, others)...))
	default:
		return guess(utf8Encoding, others)
	}
}

// isVaried reports whether the sample begins with so many different characters
// in UTF-8 that this can't be chance.
func (e evidence) isVaried(count int) bool {
	seen := map[rune]bool{}
	for rest := e.sample; len(rest) > 0 && len(seen) < count; {
		r, size := utf8.DecodeRune(rest)
		if size > 1 {
			seen[r] = true
		} else if r == utf8.RuneError {
			break
		}
		rest = rest[size:]
	}
	return len(seen) >= count
}
