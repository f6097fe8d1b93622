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
	// sampleMargin is how much plain ASCII a sample keeps on each side of other bytes.
	sampleMargin = 32

	escape = '\x1b'
)

// A survey is what one pass over a file's bytes shows.
type survey struct {
	size          int64
	firstInvalid  int64 // the offset of the first byte that isn't UTF-8, or -1
	continuations int64 // how many bytes before that continue a UTF-8 sequence
	strayControls int64 // see isStrayControl
	hasNUL        bool

	// ISO 2022 and HZ write other scripts in ASCII bytes, after an escape sequence.
	escapesToJapanese        bool
	escapesToChineseOrKorean bool
	hasHZMarks               bool // HZ puts Chinese between ~{ and ~}

	// sample has the parts in which encodings differ, however far apart they lie.
	sample      []byte
	sampleIsCut bool // whether it filled up before the file's end
	plainTail   int  // how many plain bytes it ends in
}

func (s *survey) isValidUTF8() bool { return s.firstInvalid < 0 }

func (s *survey) isASCII() bool { return s.isValidUTF8() && s.continuations == 0 }

// isStrayControl reports whether r is a control code that no text has. Spacing
// is not stray, nor are the bell, backspace and escape of a saved terminal log,
// nor the Ctrl-Z that ends a DOS file.
func isStrayControl(r rune) bool {
	return unicode.IsControl(r) && !strings.ContainsRune("\a\b\t\n\v\f\r\x1a\x1b", r)
}

// isPlain reports whether a byte is ordinary ASCII, which tells nothing of the encoding.
func isPlain(c byte) bool {
	return ' ' <= c && c < utf8.RuneSelf || c == '\n' || c == '\r' || c == '\t'
}

// plainPrefix returns the plain bytes that data begins with.
func plainPrefix(data []byte) []byte {
	for k, c := range data {
		if !isPlain(c) {
			return data[:k]
		}
	}
	return data
}

func surveyFile(file io.Reader) (*survey, error) {
	s := &survey{firstInvalid: -1}
	buffered := bufio.NewReaderSize(file, chunkSize)

	for {
		chunk, err := buffered.Peek(chunkSize)
		isLast := errors.Is(err, io.EOF)
		if err != nil && !isLast {
			return nil, err
		}

		taken := s.addChunk(chunk, isLast)
		if isLast {
			return s, nil
		}
		_, _ = buffered.Discard(taken) // these bytes are in the buffer, so it can't fail
	}
}

// addChunk returns how many bytes it has taken. It leaves the last few for the
// next chunk, if there is one, so that every sequence is seen whole.
func (s *survey) addChunk(chunk []byte, isLast bool) int {
	if bytes.Contains(chunk, []byte("~{")) && bytes.Contains(chunk, []byte("~}")) {
		s.hasHZMarks = true
	}

	end := len(chunk)
	if !isLast {
		end -= utf8.UTFMax
	}

	at := 0
	for at < end {
		var size int
		if isPlain(chunk[at]) {
			plain := plainPrefix(chunk[at:end])
			s.samplePlain(plain)
			size = len(plain)
		} else {
			size = s.countUnusual(chunk[at:])
			s.sampleUnusual(chunk[at : at+size])
		}

		at += size
		s.size += int64(size)
	}
	return at
}

// countUnusual counts the first byte of data, which isn't plain, or the UTF-8
// sequence that it begins. It returns how many bytes that is.
func (s *survey) countUnusual(data []byte) int {
	first := data[0]
	switch {
	case first == escape:
		s.noteEscape(data[1:])

	case first < utf8.RuneSelf && isStrayControl(rune(first)):
		s.strayControls++
		s.hasNUL = s.hasNUL || first == 0

	case first >= utf8.RuneSelf && s.isValidUTF8():
		if _, size := utf8.DecodeRune(data); size > 1 {
			s.continuations += int64(size - 1)
			return size
		}
		s.firstInvalid = s.size
	}
	return 1
}

// noteEscape looks at the bytes after an escape for ISO 2022's changes of script.
func (s *survey) noteEscape(after []byte) {
	if len(after) < 2 {
		return
	}

	switch string(after[:2]) {
	case "$B", "$@", "(I", "(J":
		s.escapesToJapanese = true
	case "$A", "$)", "$*", "$+":
		s.escapesToChineseOrKorean = true
	}
}

func (s *survey) sampleUnusual(data []byte) {
	if len(s.sample) >= sampleSize {
		s.sampleIsCut = true
		return
	}

	s.sample = append(s.sample, data...)
	s.plainTail = 0
}

// samplePlain keeps only the two ends of a long run of plain bytes.
func (s *survey) samplePlain(run []byte) {
	if s.sampleIsCut {
		return
	}

	s.sample = append(s.sample, run...)
	s.plainTail += len(run)

	excess := s.plainTail - 2*sampleMargin
	excess -= excess % 2 // leaving out an odd number of bytes would put UTF-16 out of step
	if excess > 0 {
		end := len(s.sample) - sampleMargin
		s.sample = slices.Delete(s.sample, end-excess, end)
		s.plainTail -= excess
	}
}
