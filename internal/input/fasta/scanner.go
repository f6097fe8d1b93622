package fasta

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
)

// longestName keeps a file that is one endless header from filling memory.
const longestName = 1 << 10

// A scanner goes through a file without holding its lines, which may be as long
// as a chromosome.
type scanner struct {
	in        *bufio.Reader
	isLenient bool // whether it is known to be FASTA, and so may be untidy
	line      int64
	state     state
	afterCR   bool
	failure   error
}

// A state is what the line so far has been.
type state uint8

const (
	blank state = iota
	inLetters
	pastLetters // spaces have followed them
	skipping    // the rest of a header, or a comment
)

// A piece is a run of letters, or else a header's first word.
type piece struct {
	letters []byte // good until the next piece
	name    string
}

var errMalformed = errors.New("not a line of FASTA")

func newScanner(r io.Reader, isLenient bool) *scanner {
	return &scanner{in: bufio.NewReaderSize(r, 64<<10), isLenient: isLenient, line: 1}
}

func (s *scanner) isLetter(c byte) bool {
	return 'A' <= c && c <= 'Z' || 'a' <= c && c <= 'z' || c == '*' || c == '-' || c == '.' && s.isLenient
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\f' || c == '\v' || c == '\x1a' }

// next returns io.EOF after the last piece.
func (s *scanner) next() (piece, error) {
	for {
		c, err := s.in.ReadByte()
		if err = cmp.Or(s.failure, err); err != nil {
			return piece{}, err
		}
		wasCR := s.afterCR
		switch s.afterCR = c == '\r'; {
		case c == '\n' && wasCR:
		case c == '\n' || c == '\r':
			s.line, s.state = s.line+1, blank
		case s.state == skipping:
		case isSpace(c):
			if s.state == inLetters {
				s.state = pastLetters
			}
		case c == '>' && s.state == blank:
			s.state = skipping
			return piece{name: s.name()}, nil
		case c == ';' && s.state == blank && s.isLenient:
			s.state = skipping
		case s.isLetter(c) && (s.state != pastLetters || s.isLenient):
			s.state = inLetters
			return piece{letters: s.letters()}, nil
		default:
			return piece{}, errMalformed
		}
	}
}

// letters takes the run that began with the last byte, as far as it is buffered.
func (s *scanner) letters() []byte {
	_ = s.in.UnreadByte() // it has just been read
	buffered, _ := s.in.Peek(s.in.Buffered())
	end := 0
	for end < len(buffered) && s.isLetter(buffered[end]) {
		end++
	}
	_, _ = s.in.Discard(end)
	return buffered[:end]
}

// name looks at a header's first word, and leaves the line to be skipped.
func (s *scanner) name() string {
	header, err := s.in.Peek(longestName)
	if err != nil && !errors.Is(err, io.EOF) { // which Peek gives only once
		s.failure = err
	}
	header = bytes.TrimLeft(header, " \t")
	if end := bytes.IndexAny(header, " \t\r\n"); end >= 0 {
		header = header[:end]
	}
	return string(bytes.ToValidUTF8(header, []byte("?")))
}
