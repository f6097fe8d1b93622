package input

import (
	"bytes"
	"context"
	"io"
	"unicode/utf8"

	"golang.org/x/text/transform"

	"kmpviz/internal/locale"
)

// decode returns a file's text as UTF-8, without its byte-order mark. Reading
// fails, rather than lose anything, at bytes that the encoding doesn't allow.
func decode(ctx context.Context, file *io.SectionReader, wanted Encoding) (io.Reader, reading, error) {
	how, start := reading{Encoding: wanted}, int64(0)
	head, _ := sampleAt(file, 0)
	for _, e := range marked {
		// A mark outranks a named encoding, which may have been meant for other files.
		if bytes.HasPrefix(head, []byte(e.bom)) {
			how, start = reading{Encoding: e}, int64(len(e.bom))
			break
		}
	}
	if how.codec == nil {
		var err error
		if how, err = detect(file); err != nil {
			return nil, how, err
		}
	}
	body := io.NewSectionReader(file, start, file.Size()-start)
	return transform.NewReader(body, &strictDecoder{ctx: ctx, encoding: how.Encoding, inner: how.codec.NewDecoder()}), how, nil
}

// A strictDecoder fails where the libraries' decoders would put U+FFFD in
// place of bad bytes, and stops when its context ends.
type strictDecoder struct {
	transform.NopResetter
	ctx      context.Context
	encoding Encoding
	inner    transform.Transformer
	lines    int64
}

var replacement = []byte(string(utf8.RuneError))

func (d *strictDecoder) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	if err := d.ctx.Err(); err != nil {
		return 0, 0, err
	}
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
