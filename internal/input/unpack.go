package input

import (
	"bufio"
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"os"
	"strconv"

	"kmpviz/internal/input/charset"
	"kmpviz/internal/locale"
)

// stored is a file's bytes, unpacked, which can be read as often as detection needs.
type stored struct {
	open charset.Source
	size int64
}

var gzipMark = []byte{0x1f, 0x8b, 0x08}

func tooLarge(id string, limit int) error {
	return locale.Fail(id, locale.Args{"mib": strconv.Itoa(limit >> 20)})
}

// storedIn unpacks gzip anew for each reading, which costs time but no memory.
func storedIn(ctx context.Context, file *os.File, limit int) (stored, error) {
	raw, err := bytesOf(file, limit)
	if err != nil {
		return stored{}, err
	}
	open := func() io.Reader { return interruptible{ctx, io.NewSectionReader(raw, 0, raw.Size())} }
	if head, _ := bufio.NewReader(open()).Peek(len(gzipMark)); !bytes.Equal(head, gzipMark) {
		return stored{open, raw.Size()}, nil
	}
	unpack := func() io.Reader {
		r, err := gzip.NewReader(bufio.NewReaderSize(open(), 64<<10))
		if err != nil {
			return failing{err}
		}
		return io.LimitReader(r, int64(limit)+1)
	}
	switch size, err := io.Copy(io.Discard, unpack()); {
	case err != nil:
		return stored{}, cmp.Or(ctx.Err(), locale.Fail("input.bad_gzip", nil))
	case size > int64(limit):
		return stored{}, tooLarge("input.unpacks_too_large", limit)
	default:
		return stored{unpack, size}, nil
	}
}

type interruptible struct {
	ctx context.Context
	io.Reader
}

func (r interruptible) Read(buffer []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	return r.Reader.Read(buffer)
}

type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }

// bytesOf returns a file's bytes. Only a stream's have to be held in memory.
func bytesOf(file *os.File, limit int) (*io.SectionReader, error) {
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, locale.Fail("input.folder", nil)
	case info.Size() > int64(limit):
		return nil, tooLarge("input.too_large", limit)
	case info.Mode().IsRegular() && info.Size() > 64<<10: // small ones may be a system's, and lie about their size
		start, err := file.Seek(0, io.SeekCurrent)
		return io.NewSectionReader(file, start, info.Size()-start), err
	}
	buffer := make([]byte, 128<<10)
	n, err := io.ReadFull(file, buffer)
	if err == nil {
		// One allocation of the limit costs only the pages that get filled.
		buffer = append(make([]byte, 0, limit+1), buffer...)[:limit+1]
		var more int
		more, err = io.ReadFull(file, buffer[n:])
		n += more
	}
	if err == nil {
		return nil, tooLarge("input.too_large", limit)
	}
	if !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, err
	}
	return io.NewSectionReader(bytes.NewReader(buffer[:n]), 0, int64(n)), nil
}
