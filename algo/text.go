package algo

import (
	"errors"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
	"golang.org/x/text/unicode/norm"
)

// A symbol stands for one distinct character, so that the search loops compare
// integers. absent stands for a character that a pattern doesn't contain.
type symbol int32

const absent symbol = -1

// A Text is an immutable sequence of characters. A character is what a person
// sees as one: a grapheme cluster in NFC. CRLF and CR read as LF.
type Text struct {
	symbols  []symbol
	alphabet []string          // each symbol's character
	symbolOf map[string]symbol // under every spelling met, normalized or not
}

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
		// Doubling keeps the rescans of one enormous character linear.
		buffer = slices.Grow(append(buffer[:0], rest...), len(rest))
	}
}

// Len returns the number of characters.
func (t *Text) Len() int { return len(t.symbols) }

// At returns the character at position i.
func (t *Text) At(i int) string { return t.alphabet[t.symbols[i]] }

// Slice returns characters from up to, but not including, to. It copies nothing.
func (t *Text) Slice(from, to int) *Text {
	return &Text{t.symbols[from:to], t.alphabet, t.symbolOf}
}

// Alphabet yields the distinct characters in order of first appearance.
// A slice has the alphabet of the text it was cut from.
func (t *Text) Alphabet() iter.Seq[string] { return slices.Values(t.alphabet) }

// String joins the characters.
func (t *Text) String() string {
	var s strings.Builder
	for _, c := range t.symbols {
		s.WriteString(t.alphabet[c])
	}
	return s.String()
}

type textBuilder struct {
	text  *Text
	ascii [utf8.RuneSelf]symbol // spares the commonest characters a map lookup
}

func newTextBuilder(capacity int) *textBuilder {
	b := &textBuilder{text: &Text{symbols: make([]symbol, 0, max(capacity, 0)), symbolOf: map[string]symbol{}}}
	for c := range b.ascii {
		b.ascii[c] = absent
	}
	return b
}

// add appends the characters of chunk. Unless this is the end, it holds back
// and returns the last character, which the next chunk may continue.
func (b *textBuilder) add(chunk []byte, atEnd bool) (rest []byte) {
	end := len(chunk)
	if !atEnd { // stop before the last code point: it may be cut short
		for end--; end > 0 && len(chunk)-end < utf8.UTFMax && !utf8.RuneStart(chunk[end]); {
			end--
		}
	}
	at := b.addASCII(chunk[:end])
	for clusters := graphemes.FromBytes(chunk[at:end]); clusters.Next(); {
		if !atEnd && at+clusters.End() == end {
			return chunk[at+clusters.Start():]
		}
		b.text.symbols = append(b.text.symbols, b.intern(clusters.Value()))
	}
	return chunk[end:]
}

// addASCII takes the bytes at the start that are sure to be a character each:
// ASCII before more ASCII, but for a CR. It returns how many there are.
func (b *textBuilder) addASCII(chunk []byte) (count int) {
	symbols := b.text.symbols
	for ; count+1 < len(chunk) && chunk[count]|chunk[count+1] < utf8.RuneSelf && chunk[count] != '\r'; count++ {
		c := b.ascii[chunk[count]]
		if c == absent {
			c = b.intern(chunk[count : count+1])
		}
		symbols = append(symbols, c)
	}
	b.text.symbols = symbols
	return count
}

func (b *textBuilder) intern(cluster []byte) symbol {
	isASCII := len(cluster) == 1 && cluster[0] < utf8.RuneSelf
	if isASCII && b.ascii[cluster[0]] != absent {
		return b.ascii[cluster[0]]
	}
	t := b.text
	c, known := t.symbolOf[string(cluster)]
	if !known {
		// Normalization never moves a cluster boundary, so it is needed only
		// once for each distinct spelling.
		spelling := string(cluster)
		char := norm.NFC.String(spelling)
		if cluster[0] == '\r' {
			char = "\n"
		}
		if c, known = t.symbolOf[char]; !known {
			c = symbol(len(t.alphabet))
			t.alphabet = append(t.alphabet, char)
		}
		t.symbolOf[char], t.symbolOf[spelling] = c, c
	}
	if isASCII {
		b.ascii[cluster[0]] = c
	}
	return c
}
