package charset

import (
	"bytes"
	"sort"
	"unicode/utf8"

	"golang.org/x/text/transform"

	"kmpviz/internal/locale"
)

// A strictTransformer fails where the library's decoder puts U+FFFD, the
// replacement character, in place of bad bytes.
type strictTransformer struct {
	transform.NopResetter
	encoding Encoding
	lenient  transform.Transformer
	lines    lineCounter
}

var replacement = []byte(string(utf8.RuneError))

func (t *strictTransformer) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	nDst, nSrc, err = t.lenient.Transform(dst, src, atEOF)
	decoded := dst[:nDst]

	if t.hasBadBytes(src[:nSrc], decoded) {
		t.lines.add(t.beforeBadBytes(src[:nSrc], decoded))
		facts := locale.Args{"encoding": t.encoding.name, "line": locale.Grouped(t.lines.breaks + 1)}
		return 0, 0, locale.Fail("input.invalid", facts)
	}

	t.lines.add(decoded)
	return nDst, nSrc, err
}

// hasBadBytes reports whether decoding gave more replacement characters than the file really contains.
func (t *strictTransformer) hasBadBytes(src, decoded []byte) bool {
	count := bytes.Count(decoded, replacement)
	return count > 0 && count > t.replacementsWrittenIn(src)
}

// beforeBadBytes returns what was decoded up to the first bad bytes.
func (t *strictTransformer) beforeBadBytes(src, decoded []byte) []byte {
	if t.replacementsWrittenIn(src) == 0 {
		before, _, _ := bytes.Cut(decoded, replacement)
		return before
	}

	// Some of the replacement characters are the file's own, so find the longest start that
	// decodes well. The encodings that can write one keep no state, and so can begin anywhere.
	decodeStart := func(length int) []byte {
		start := make([]byte, len(decoded))
		n, _, _ := t.encoding.codec.NewDecoder().Transform(start, src[:length], false)
		return start[:n]
	}
	length := sort.Search(len(src), func(k int) bool { return t.hasBadBytes(src[:k+1], decodeStart(k+1)) })
	return decodeStart(length)
}

// replacementsWrittenIn counts the replacement characters that a file really contains.
func (t *strictTransformer) replacementsWrittenIn(src []byte) int {
	encoded, err := t.encoding.codec.NewEncoder().Bytes(replacement)
	if err != nil {
		return 0 // the encoding has no such character
	}
	return bytes.Count(src, encoded)
}

// A lineCounter counts the line breaks in a text that comes in pieces. LF, CRLF and CR are one each.
type lineCounter struct {
	breaks  int
	afterCR bool // whether the last piece ended in a CR
}

func (c *lineCounter) add(piece []byte) {
	if len(piece) == 0 {
		return
	}

	count := func(ending string) int { return bytes.Count(piece, []byte(ending)) }
	c.breaks += count("\n") + count("\r") - count("\r\n")

	if c.afterCR && piece[0] == '\n' {
		c.breaks--
	}
	c.afterCR = piece[len(piece)-1] == '\r'
}
