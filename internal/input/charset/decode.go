package charset

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/transform"

	"kmpviz/internal/locale"
)

// A Source gives a file's bytes from the start, as often as it is called.
type Source func() io.Reader

// A Reading is the encoding that a file is taken to be in.
type Reading struct {
	Encoding
	// Notice is set unless the file says, or leaves no doubt, what it is.
	Notice  *locale.Notice
	hasMark bool
}

// Identify works out how to read a file, unless an encoding is wanted. What is
// to be searched for in it, if anything, is evidence.
func Identify(source Source, wanted Encoding, sought string) (Reading, error) {
	head, _ := bufio.NewReader(source()).Peek(len(utf32LE.bom)) // a failure shows again later
	for _, e := range marked {
		// A mark outranks a named encoding, which may have been meant for other files.
		if bytes.HasPrefix(head, []byte(e.bom)) {
			return Reading{Encoding: e, hasMark: true}, nil
		}
	}
	if wanted.codec != nil {
		return Reading{Encoding: wanted}, nil
	}
	s, err := surveyOf(source())
	if err != nil {
		return Reading{}, err
	}
	return detect(s, sought)
}

// Decode returns a file's text as UTF-8, without its byte-order mark. Reading
// fails, rather than lose anything, at bytes that the encoding doesn't allow.
func (how Reading) Decode(file io.Reader) io.Reader {
	if how.hasMark {
		_, _ = io.CopyN(io.Discard, file, int64(len(how.bom))) // it has been read once
	}
	return transform.NewReader(file, &strictDecoder{encoding: how.Encoding, inner: how.codec.NewDecoder()})
}

// A strictDecoder fails where the libraries' decoders would put U+FFFD in
// place of bad bytes.
type strictDecoder struct {
	transform.NopResetter
	encoding Encoding
	inner    transform.Transformer
	lines    int64
}

var replacement = []byte(string(utf8.RuneError))

func (d *strictDecoder) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	nDst, nSrc, err = d.inner.Transform(dst, src, atEOF)
	out := dst[:nDst]
	if at := bytes.Index(out, replacement); at >= 0 {
		// The file may really contain that character.
		spelling, unwritable := d.encoding.codec.NewEncoder().Bytes(replacement)
		if unwritable != nil || bytes.Count(out, replacement) > bytes.Count(src[:nSrc], spelling) {
			line := d.lines + int64(bytes.Count(out[:at], []byte("\n"))) + 1
			return 0, 0, locale.Fail("input.invalid", locale.Args{"encoding": d.encoding.name, "line": locale.Grouped(line)})
		}
	}
	d.lines += int64(bytes.Count(out, []byte("\n")))
	return nDst, nSrc, err
}
