package charset

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	sampleSize = 16 << 10
	// A sample keeps this much of the plain ASCII on each side of what isn't.
	surroundings = 32
)

// A survey is what one pass over a file's bytes shows.
type survey struct {
	size      int64
	firstBad  int64 // offset of the first byte that isn't UTF-8, or -1
	multibyte int64 // well-formed sequences before that
	strays    int64
	hasNUL    bool
	// The escape sequences of ISO 2022 that switch to Japanese, and to anything else.
	shiftsToJapanese, shiftsElsewhere bool
	mayBeHZ                           bool // which writes Chinese in ASCII, between ~{ and ~}

	// sample has the parts in which encodings differ, however far apart they lie.
	sample  []byte
	isWhole bool // whether it reaches the file's end
	plain   int  // how much ASCII it ends in
}

// isStray reports a code that no text has: a control other than spacing, the
// bell, backspace and the escapes of a saved terminal log.
func isStray(r rune) bool {
	return unicode.IsControl(r) && !strings.ContainsRune("\a\b\t\n\v\f\r\x1a\x1b", r)
}

func isPlain(c byte) bool {
	return ' ' <= c && c < utf8.RuneSelf || c == '\n' || c == '\r' || c == '\t'
}

func surveyOf(file io.Reader) (*survey, error) {
	s, in := &survey{firstBad: -1, isWhole: true}, bufio.NewReaderSize(file, 64<<10)
	for {
		chunk, err := in.Peek(in.Size())
		isLast := errors.Is(err, io.EOF)
		if err != nil && !isLast {
			return nil, err
		}
		end, at := len(chunk), 0
		if !isLast {
			end -= utf8.UTFMax // so that a sequence is seen whole
		}
		s.mayBeHZ = s.mayBeHZ || bytes.Contains(chunk, []byte("~{")) && bytes.Contains(chunk, []byte("~}"))
		for at < end {
			start := at
			for at < end && isPlain(chunk[at]) {
				at++
			}
			if s.keepPlain(chunk[start:at]); at < end {
				at += s.note(chunk[at:], s.size+int64(at))
			}
		}
		if s.size += int64(at); isLast {
			return s, nil
		}
		_, _ = in.Discard(at) // it is buffered
	}
}

// note takes a byte that isn't plain, or the UTF-8 sequence that it begins.
func (s *survey) note(b []byte, offset int64) (size int) {
	switch size = 1; {
	case b[0] == '\x1b' && len(b) > 2:
		japanese := slices.Contains([]string{"$B", "$@", "(I", "(J"}, string(b[1:3]))
		s.shiftsToJapanese = s.shiftsToJapanese || japanese
		s.shiftsElsewhere = s.shiftsElsewhere || !japanese && b[1] == '$' && strings.IndexByte("A)*+", b[2]) >= 0
	case b[0] < utf8.RuneSelf && isStray(rune(b[0])):
		s.strays, s.hasNUL = s.strays+1, s.hasNUL || b[0] == 0
	case b[0] >= utf8.RuneSelf && s.firstBad < 0:
		if _, size = utf8.DecodeRune(b); size == 1 {
			s.firstBad = offset
		} else {
			s.multibyte++
		}
	}
	if s.isWhole = s.isWhole && len(s.sample) < sampleSize; s.isWhole {
		s.sample, s.plain = append(s.sample, b[:size]...), 0
	}
	return size
}

// keepPlain leaves out the middle of a long run: an even number of bytes, for UTF-16's sake.
func (s *survey) keepPlain(run []byte) {
	if !s.isWhole {
		return
	}
	s.sample, s.plain = append(s.sample, run...), s.plain+len(run)
	if excess := (s.plain - 2*surroundings) &^ 1; excess > 0 {
		end := len(s.sample) - surroundings
		s.sample, s.plain = slices.Delete(s.sample, end-excess, end), s.plain-excess
	}
}
