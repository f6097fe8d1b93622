package input

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kmpviz/internal/locale"
)

const sampleSize = 16 << 10

// A survey is what one pass over a file's bytes shows.
type survey struct {
	firstHigh int64 // offset of the first byte beyond ASCII, or -1
	firstBad  int64 // offset of the first byte that isn't UTF-8, or -1
	multibyte int64 // well-formed sequences before that
	strays    int64
	hasNUL    bool
}

func surveyBytes(file *io.SectionReader) (survey, error) {
	s := survey{firstHigh: -1, firstBad: -1}
	buffer := make([]byte, 64<<10)
	for offset := int64(0); offset < file.Size(); {
		n, err := file.ReadAt(buffer, offset)
		if n == 0 {
			return s, err
		}
		at, isLast := 0, n < len(buffer)
		for at < n {
			c, size := buffer[at], 1
			if c < ' ' && isStray(rune(c)) {
				s.strays++
				s.hasNUL = s.hasNUL || c == 0
			} else if c >= utf8.RuneSelf && s.firstBad < 0 {
				if !isLast && !utf8.FullRune(buffer[at:n]) {
					break
				}
				size = s.noteSequence(buffer[at:n], offset+int64(at))
			}
			at += size
		}
		offset += int64(at)
	}
	return s, nil
}

func (s *survey) noteSequence(b []byte, offset int64) (size int) {
	if s.firstHigh < 0 {
		s.firstHigh = offset
	}
	if _, size = utf8.DecodeRune(b); size == 1 {
		s.firstBad = offset
	} else {
		s.multibyte++
	}
	return size
}

// A reading is the outcome of detection.
type reading struct {
	Encoding
	noticeID string // set unless the file says, or leaves no doubt, what it is
}

// detect works out the encoding of a file that has no byte-order mark.
func detect(file *io.SectionReader) (reading, error) {
	s, err := surveyBytes(file)
	if err != nil {
		return reading{}, err
	}
	// Sample from just before the first byte that tells the encodings apart.
	sample, whole := sampleAt(file, max(s.firstHigh-1, 0))
	if s.strays == 0 && s.firstBad < 0 {
		if s.multibyte > 0 && mayBeGBK(sample, whole) {
			return reading{utf8Encoding, "input.notice_maybe_gbk"}, nil
		}
		return reading{Encoding: utf8Encoding}, nil
	}

	found := plausibleUTF16(file)
	switch {
	case len(found) > 0 && s.strays > 0:
	case s.hasNUL || s.strays > 4 && s.strays*20 > file.Size():
		return reading{}, locale.Fail("input.binary", nil)
	case s.firstBad < 0:
		return reading{Encoding: utf8Encoding}, nil
	case s.multibyte >= 8:
		return reading{}, locale.Fail("input.damaged", locale.Args{"byte": locale.Grouped(s.firstBad)})
	default:
		if legacy := plausibleLegacy(sample, whole); len(legacy) > 0 {
			found = legacy
		}
	}
	switch len(found) {
	case 0:
		return reading{}, locale.Fail("input.unknown_encoding", locale.Args{"byte": locale.Grouped(s.firstBad)})
	case 1:
		return reading{found[0], "input.notice_detected"}, nil
	default:
		return reading{}, locale.Fail("input.ambiguous", locale.Args{"a": found[0].name, "b": found[1].name})
	}
}

func sampleAt(file *io.SectionReader, offset int64) (sample []byte, whole bool) {
	sample = make([]byte, sampleSize)
	n, _ := file.ReadAt(sample, offset) // a failure shows again when the file is decoded
	return sample[:n], offset+int64(n) == file.Size()
}

func plausibleUTF16(file *io.SectionReader) (found []Encoding) {
	sample, whole := sampleAt(file, 0)
	for _, e := range []Encoding{utf16LE, utf16BE} {
		text := e.decodeSample(sample, whole)
		// Pairs of ASCII letters read as Chinese too, but not as frequent characters.
		chinese, frequent := looksChinese(text)
		if file.Size()%2 == 0 && (looksLatin(text) || chinese && frequent >= 0.15) {
			found = append(found, e)
		}
	}
	return found
}

func plausibleLegacy(sample []byte, whole bool) (found []Encoding) {
	gbText := gb18030.decodeSample(sample, whole)
	isGB, gbShare := looksChinese(gbText)
	isBig5, big5Share := looksChinese(big5.decodeSample(sample, whole))
	// If both read as Chinese, only a clear lead in frequent characters decides.
	const lead = 0.4
	canDecide := isGB && isBig5 && len(gbText) >= 4
	if isGB && (!canDecide || big5Share-gbShare < lead) {
		found = append(found, gb18030)
	}
	if isBig5 && (!canDecide || gbShare-big5Share < lead) {
		found = append(found, big5)
	}
	if looksWestern(windows1252.decodeSample(sample, whole)) {
		found = append(found, windows1252)
	}
	return found
}

// mayBeGBK catches a few words of GBK that happen to be well-formed UTF-8:
// 模式 reads as ģʽ. Real words don't mix alphabets that way.
func mayBeGBK(sample []byte, whole bool) bool {
	jumbled := false
	foreignRuns(bytes.Runes(sample), func(run []rune, inWord bool) {
		within := func(script *unicode.RangeTable) bool {
			return !slices.ContainsFunc(run, func(r rune) bool { return !unicode.Is(script, r) })
		}
		isWord := slices.ContainsFunc([]*unicode.RangeTable{unicode.Cyrillic, unicode.Greek, unicode.Hebrew, unicode.Arabic}, within)
		isLatin1 := !strings.ContainsFunc(string(run), func(r rune) bool { return r > unicode.MaxLatin1 })
		jumbled = jumbled || slices.Max(run) < 0x800 && !inWord && !isWord && !isLatin1
	})
	if !jumbled {
		return false
	}
	plausible, _ := looksChinese(gb18030.decodeSample(sample, whole))
	return plausible
}
