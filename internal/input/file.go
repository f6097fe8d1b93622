// Package input reads what users give: files in the encodings that people
// save them in, and strings from the command line or the editor. It refuses
// what it can't be sure of reading rightly.
package input

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"

	"kmpviz/algo"
	"kmpviz/internal/input/charset"
	"kmpviz/internal/locale"
)

// MaxTextBytes is the size of the largest text file.
const MaxTextBytes = 64 << 20

// A File is a file or stream to read, with the name that messages give it.
type File struct {
	Name     string
	Open     func() (*os.File, error)
	Encoding charset.Encoding
	// Sought is the pattern, if there is one. It helps to tell the encoding.
	Sought string
	// Admit, if set, is told the unpacked size, and may refuse it.
	Admit func(size int64) error
}

// Contents is a file read as a text to search.
type Contents struct {
	Text    *algo.Text
	Notices []*locale.Notice
	// IsOrdinary is set if it was found not to be FASTA, so that no part is left out.
	IsOrdinary bool
}

// Text reads the file as a text to search.
func (f File) Text(ctx context.Context, part Part) (Contents, error) {
	var got Contents
	notices, err := f.read(ctx, MaxTextBytes, func(s stored) (_ []*locale.Notice, err error) {
		got, err = f.contentsOf(s, part)
		return got.Notices, err
	})
	if err != nil {
		return Contents{}, err
	}
	got.Notices = notices
	return got, nil
}

// Bytes reads a file of at most limit bytes as UTF-8.
func (f File) Bytes(ctx context.Context, limit int) ([]byte, []*locale.Notice, error) {
	var data []byte
	notices, err := f.read(ctx, limit, func(c stored) ([]*locale.Notice, error) {
		how, err := charset.Identify(c.open, f.Encoding, f.Sought)
		if err == nil {
			data, err = io.ReadAll(how.Decode(c.open()))
		}
		return []*locale.Notice{how.Notice}, err
	})
	if err != nil {
		return nil, nil, err
	}
	return data, notices, nil
}

// read puts the file's name before all that consume has to say. It drops nil notices.
func (f File) read(ctx context.Context, limit int, consume func(stored) ([]*locale.Notice, error)) (named []*locale.Notice, err error) {
	var notices []*locale.Notice
	err = interruptibly(ctx, func() error {
		file, err := f.Open()
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }() // only read
		c, err := storedIn(ctx, file, limit)
		if err == nil && f.Admit != nil {
			err = f.Admit(c.size)
		}
		if err == nil {
			notices, err = consume(c)
		}
		return err
	})
	if err != nil {
		return nil, About(f.Name, err)
	}
	for _, notice := range notices {
		if notice != nil {
			named = append(named, &locale.Notice{ID: "input.about", Args: locale.Args{"name": f.Name}, Inner: notice})
		}
	}
	return named, nil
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
