package algo

import (
	"errors"
	"io"
	"slices"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
	"golang.org/x/text/unicode/norm"
)

// NewText splits s into characters.
func NewText(s string) *Text {
	b := newTextBuilder(utf8.RuneCountInString(s))
	b.add([]byte(s), true)
	return b.text
}

// ReadText splits UTF-8 from r into characters without holding the bytes.
// If it is known that there are at most sizeHint, nothing is ever copied.
func ReadText(r io.Reader, sizeHint int) (*Text, error) {
	b := newTextBuilder(sizeHint)
	buffer := make([]byte, 0, 64<<10)

	for {
		n, err := io.ReadFull(r, buffer[len(buffer):cap(buffer)])
		atEnd := errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
		if err != nil && !atEnd {
			return nil, err
		}

		rest := b.add(buffer[:len(buffer)+n], atEnd)
		if atEnd {
			return b.text, nil
		}

		// What was held back starts the next chunk. Leave at least as much room again,
		// so that one enormous character is not scanned anew for every few bytes.
		buffer = append(buffer[:0], rest...)
		buffer = slices.Grow(buffer, len(rest))
	}
}

// A textBuilder makes a Text from chunks of UTF-8.
type textBuilder struct {
	text *Text
	// ascii has the symbol of each ASCII character met so far, to spare it a map lookup.
	ascii [utf8.RuneSelf]symbol
}

func newTextBuilder(capacity int) *textBuilder {
	text := &Text{symbols: make([]symbol, 0, max(capacity, 0)), symbolOf: map[string]symbol{}}

	b := &textBuilder{text: text}
	for c := range b.ascii {
		b.ascii[c] = absent
	}
	return b
}

// add appends the characters of chunk. Unless this is the end, it holds back
// and returns the last character, which the next chunk may continue.
func (b *textBuilder) add(chunk []byte, atEnd bool) (rest []byte) {
	end := len(chunk)
	if !atEnd {
		end = lastCodePoint(chunk) // it may be cut short
	}

	start := b.addASCII(chunk[:end])

	clusters := graphemes.FromBytes(chunk[start:end])
	for clusters.Next() {
		if !atEnd && start+clusters.End() == end {
			return chunk[start+clusters.Start():]
		}
		b.text.symbols = append(b.text.symbols, b.symbolFor(clusters.Value()))
	}
	return chunk[end:]
}

// lastCodePoint returns where the last code point of a chunk starts.
func lastCodePoint(chunk []byte) int {
	start := len(chunk) - 1
	for start > 0 && len(chunk)-start < utf8.UTFMax && !utf8.RuneStart(chunk[start]) {
		start--
	}
	return start
}

// addASCII appends the leading bytes of chunk that are sure to be a character
// each, and returns how many there are. It is much faster than finding clusters.
func (b *textBuilder) addASCII(chunk []byte) int {
	// A CR may pair with the LF after it.
	count := 0
	for count < len(chunk) && chunk[count] < utf8.RuneSelf && chunk[count] != '\r' {
		count++
	}

	// The last of them may have an accent to come.
	count = max(count-1, 0)

	symbols := b.text.symbols
	for k, char := range chunk[:count] {
		c := b.ascii[char]
		if c == absent {
			c = b.symbolFor(chunk[k : k+1])
		}
		symbols = append(symbols, c)
	}
	b.text.symbols = symbols

	return count
}

// symbolFor returns the symbol of a grapheme cluster, and gives it one if it is new.
func (b *textBuilder) symbolFor(cluster []byte) symbol {
	isASCII := len(cluster) == 1 && cluster[0] < utf8.RuneSelf
	if isASCII && b.ascii[cluster[0]] != absent {
		return b.ascii[cluster[0]]
	}

	c, known := b.text.symbolOf[string(cluster)]
	if !known {
		c = b.addSpelling(string(cluster))
	}

	if isASCII {
		b.ascii[cluster[0]] = c
	}
	return c
}

// addSpelling returns the symbol for a spelling not met before, which may be another
// spelling of a known character. Normalization never moves a cluster's boundary, so
// it is needed only here, once for each spelling.
func (b *textBuilder) addSpelling(spelling string) symbol {
	char := norm.NFC.String(spelling)
	if spelling[0] == '\r' {
		char = "\n"
	}

	text := b.text
	c, known := text.symbolOf[char]
	if !known {
		c = symbol(len(text.alphabet))
		text.alphabet = append(text.alphabet, char)
	}

	text.symbolOf[char] = c
	text.symbolOf[spelling] = c
	return c
}
