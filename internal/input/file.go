// Package input reads what users give: files in the encodings that people
// save them in, and strings from the command line or the editor. It gives
// a notice when it guesses, and refuses a file when no guess is safe.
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
	// Pattern is the pattern, if there is one. It helps to tell the encoding.
	Pattern string
	// CheckSize, if set, is told the unpacked size, and may refuse it.
	CheckSize func(size int64) error
}

// FileAt returns the file that a path names.
func FileAt(path string) File {
	return File{Name: path, Open: func() (*os.File, error) { return os.Open(path) }}
}

// Contents is a file read as a text to search.
type Contents struct {
	Text    *algo.Text
	Notices []*locale.Notice
	// IsNotFASTA is set if the file was examined and found not to be FASTA.
	IsNotFASTA bool
}

// Text reads the file as a text to search.
func (f File) Text(ctx context.Context, part Selection) (Contents, error) {
	var contents Contents
	err := f.read(ctx, MaxTextBytes, func(data unpacked) error {
		var err error
		contents, err = f.contentsOf(data, part)
		return err
	})
	if err != nil {
		return Contents{}, err
	}

	contents.Notices = f.withName(contents.Notices...)
	return contents, nil
}

// Bytes reads a file of at most limit bytes as UTF-8.
func (f File) Bytes(ctx context.Context, limit int) ([]byte, []*locale.Notice, error) {
	var decoded []byte
	var notice *locale.Notice
	err := f.read(ctx, limit, func(data unpacked) error {
		decoder, err := charset.Identify(data.open, f.Encoding, f.Pattern)
		if err != nil {
			return err
		}

		notice = decoder.Notice
		decoded, err = io.ReadAll(decoder.Decode(data.open()))
		return err
	})
	if err != nil {
		return nil, nil, err
	}

	return decoded, f.withName(notice), nil
}

// read opens and unpacks the file, and hands it to use. Any error names the file.
// After an error, use may still be running, so what it writes must not be read.
func (f File) read(ctx context.Context, limit int, use func(unpacked) error) error {
	err := runUntilCanceled(ctx, func() error {
		file, err := f.Open()
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }() // it was only read

		data, err := unpack(ctx, file, limit)
		if err != nil {
			return err
		}

		// Whoever names an encoding means the bytes to be read as text.
		if !f.Encoding.IsNamed() {
			if err := refuseContainer(data.open()); err != nil {
				return err
			}
		}

		if f.CheckSize != nil {
			if err := f.CheckSize(data.size); err != nil {
				return err
			}
		}
		return use(data)
	})
	if err != nil {
		return ErrorAbout(f.Name, err)
	}
	return nil
}

// runUntilCanceled stops waiting for work when ctx ends, since opening or reading
// a pipe can block for ever.
func runUntilCanceled(ctx context.Context, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()

	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// withName puts the file's name before each notice, and drops those that are nil.
func (f File) withName(notices ...*locale.Notice) []*locale.Notice {
	var named []*locale.Notice
	for _, notice := range notices {
		if notice != nil {
			named = append(named, &locale.Notice{ID: "input.about", Args: locale.Args{"name": f.Name}, Inner: notice})
		}
	}
	return named
}

// ErrorAbout puts a file's name before what went wrong with it, and words the
// system's commonest errors in the user's language.
func ErrorAbout(name string, err error) error {
	// A PathError would repeat the name. One that is wrapped is part of another message, and stays.
	pathErr, isPathErr := err.(*fs.PathError) //nolint:errorlint // see above

	switch {
	case errors.Is(err, fs.ErrNotExist):
		err = locale.Fail("input.missing", nil)
	case errors.Is(err, fs.ErrPermission):
		err = locale.Fail("input.forbidden", nil)
	case isPathErr:
		err = pathErr.Err
	}
	return &locale.Error{ID: "input.about", Args: locale.Args{"name": name}, Cause: err}
}
