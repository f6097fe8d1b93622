// Package input reads what users give: files in the encodings that people
// save them in, and strings from the command line or the editor. It refuses
// what it can't be sure of reading rightly.
package input

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
)

// MaxTextBytes is the size of the largest text file.
const MaxTextBytes = 64 << 20

// A File is a file or stream to read, with the name that messages give it.
type File struct {
	Name     string
	Open     func() (*os.File, error)
	Encoding Encoding
}

// A Notice says how a file was read, where the reader should know. It is an
// error only in that it can be worded like one.
type Notice error

// Text reads the file as a text to search. A final line break isn't part of it.
func (f File) Text(ctx context.Context) (*algo.Text, Notice, error) {
	var text *algo.Text
	notice, err := f.read(ctx, MaxTextBytes, func(r io.Reader, size int) (err error) {
		text, err = algo.ReadText(r, size)
		return err
	})
	if err != nil {
		return nil, nil, err
	}
	if n := text.Len(); n > 0 && text.At(n-1) == "\n" {
		text = text.Slice(0, n-1)
	}
	return text, notice, nil
}

// Bytes reads a file of at most limit bytes as UTF-8.
func (f File) Bytes(ctx context.Context, limit int) (data []byte, notice Notice, err error) {
	notice, err = f.read(ctx, limit, func(r io.Reader, _ int) (err error) {
		data, err = io.ReadAll(r)
		return err
	})
	return data, notice, err
}

func (f File) read(ctx context.Context, limit int, consume func(r io.Reader, size int) error) (Notice, error) {
	var how reading
	err := interruptibly(ctx, func() error {
		file, err := f.Open()
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }() // only read
		content, err := contentOf(file, limit)
		if err != nil {
			return err
		}
		var r io.Reader
		if r, how, err = decode(ctx, content, f.Encoding); err != nil {
			return err
		}
		return consume(r, int(content.Size()))
	})
	if err != nil {
		return nil, About(f.Name, err)
	}
	if how.noticeID == "" {
		return nil, nil
	}
	return About(f.Name, locale.Fail(how.noticeID, locale.Args{"encoding": how.name})), nil
}

// interruptibly gives up on work when ctx ends: opening or reading a pipe can
// block for ever.
func interruptibly(ctx context.Context, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// contentOf makes a file readable twice, for detection and then decoding.
// Only a stream has to be held in memory for that.
func contentOf(file *os.File, limit int) (*io.SectionReader, error) {
	tooLarge := locale.Fail("input.too_large", locale.Args{"mib": strconv.Itoa(limit >> 20)})
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, locale.Fail("input.folder", nil)
	case info.Size() > int64(limit):
		return nil, tooLarge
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
		return nil, tooLarge
	}
	if !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, err
	}
	return io.NewSectionReader(bytes.NewReader(buffer[:n]), 0, int64(n)), nil
}

// About puts a file's name before what went wrong with it, and words the
// system's commonest complaints in the user's language.
func About(name string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		err = locale.Fail("input.missing", nil)
	} else if errors.Is(err, fs.ErrPermission) {
		err = locale.Fail("input.forbidden", nil)
	} else if pathErr, ok := err.(*fs.PathError); ok { //nolint:errorlint // only a bare one repeats the name
		err = pathErr.Err
	}
	return &locale.Error{ID: "input.about", Args: locale.Args{"name": name}, Cause: err}
}
