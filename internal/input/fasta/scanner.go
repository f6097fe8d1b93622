package fasta

import (
	"bufio"
	"bytes"
	"errors"
	"io"
)

const (
	bufferSize = 64 << 10
	// longestName keeps a file that is one endless header from filling memory.
	longestName = 1 << 10
)

var errMalformed = errors.New("not a line of FASTA")

// A scanner goes through a file without holding its lines, which may be as long
// as a chromosome.
type scanner struct {
	in        *bufio.Reader
	isLenient bool // whether the file is known to be FASTA, and so may be untidy
	line      int64
	state     lineState
	afterCR   bool  // whether the last byte was a CR, so that an LF ends no new line
	peekErr   error // what went wrong while looking ahead
}

// A lineState says what the line so far has been.
type lineState uint8

const (
	blank        lineState = iota
	inLetters              // it ends in letters
	afterLetters           // spaces have followed its letters
	skipping               // it is a header or a comment
)

// A token is a run of letters, or else a header.
type token struct {
	letters []byte // valid until the next token
	name    string // a header's first word
}

func (t token) isHeader() bool { return t.letters == nil }

func newScanner(file io.Reader, isLenient bool) *scanner {
	return &scanner{in: bufio.NewReaderSize(file, bufferSize), isLenient: isLenient, line: 1}
}

// isLetter includes the signs for a stop and for a gap.
func (s *scanner) isLetter(c byte) bool {
	return 'A' <= c && c <= 'Z' || 'a' <= c && c <= 'z' || c == '*' || c == '-' || c == '.' && s.isLenient
}

// isSpace includes the Ctrl-Z that ends a DOS file.
func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\f' || c == '\v' || c == '\x1a' }

// next returns the next token, or io.EOF after the last.
func (s *scanner) next() (token, error) {
	if s.peekErr != nil {
		return token{}, s.peekErr
	}

	for {
		c, err := s.in.ReadByte()
		if err != nil {
			return token{}, err
		}

		endsCRLF := c == '\n' && s.afterCR
		s.afterCR = c == '\r'

		switch {
		case endsCRLF:
			// The CR has ended the line already.
		case c == '\n' || c == '\r':
			s.line++
			s.state = blank
		case s.state == skipping:
			// Nothing matters until the line's end.
		case isSpace(c):
			if s.state == inLetters {
				s.state = afterLetters
			}
		case c == '>' && s.state == blank:
			s.state = skipping
			return token{name: s.peekName()}, nil
		case c == ';' && s.state == blank && s.isLenient:
			s.state = skipping
		case s.isLetter(c) && (s.state != afterLetters || s.isLenient):
			s.state = inLetters
			return token{letters: s.takeLetters()}, nil
		default:
			return token{}, errMalformed
		}
	}
}

// takeLetters takes the run that began with the last byte, as far as it is buffered.
// None of its calls can fail, since they stay within the buffer.
func (s *scanner) takeLetters() []byte {
	_ = s.in.UnreadByte()
	buffered, _ := s.in.Peek(s.in.Buffered())

	end := 0
	for end < len(buffered) && s.isLetter(buffered[end]) {
		end++
	}

	_, _ = s.in.Discard(end)
	return buffered[:end]
}

// peekName returns a header's first word, and leaves the line to be skipped.
func (s *scanner) peekName() string {
	header, err := s.in.Peek(longestName)
	if err != nil && !errors.Is(err, io.EOF) {
		s.peekErr = err // a bufio.Reader reports an error only once
	}

	name := bytes.TrimLeft(header, " \t")
	if end := bytes.IndexAny(name, " \t\r\n"); end >= 0 {
		name = name[:end]
	}
	return string(bytes.ToValidUTF8(name, []byte("?")))
}
