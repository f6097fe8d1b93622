// Package atomicfile writes a file whole or not at all.
package atomicfile

import (
	"cmp"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// A File is written whole or not at all. What is written goes to a temporary file
// beside it, which takes its name only when it is complete.
type File struct {
	name   string // as the user gave it
	target string // the path that it takes, or "" if it is written to directly
	file   *os.File
}

// Write saves a file whose contents are all at hand.
func Write(path string, data []byte) error {
	file, err := Create(path)
	if err != nil {
		return err
	}

	if _, err := file.Write(data); err != nil {
		file.Discard()
		return err
	}
	return file.Save()
}

// Create begins a file. It writes through a link, and keeps the permissions of a
// file that it replaces. The caller must end with [File.Save] or [File.Discard].
func Create(path string) (*File, error) {
	f := &File{name: path}
	if err := f.open(path); err != nil {
		return nil, input.ErrorAbout(path, err)
	}
	return f, nil
}

func (f *File) open(path string) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}

	old, err := os.Stat(path)
	switch {
	case err != nil:
		return f.openTemporary(path, nil)
	case old.IsDir():
		return locale.Fail("input.folder", nil)
	case old.Mode().IsRegular():
		return f.openTemporary(path, old)
	default: // a device or a pipe must be written to, and not replaced
		f.file, err = os.OpenFile(path, os.O_WRONLY, 0)
		return err
	}
}

// openTemporary takes the file that is to be replaced, or nil if there is none.
func (f *File) openTemporary(target string, old fs.FileInfo) error {
	// Unlike os.CreateTemp, this leaves a new file's permissions to the umask.
	path := filepath.Join(filepath.Dir(target), ".kmpviz-"+rand.Text())
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrNotExist) {
		return locale.Fail("export.no_folder", nil)
	}
	if err != nil {
		return err
	}

	f.file = file
	f.target = target
	if old == nil {
		return nil
	}

	if err := file.Chmod(old.Mode()); err != nil {
		f.Discard()
		return err
	}
	return nil
}

func (f *File) Write(data []byte) (int, error) {
	n, err := f.file.Write(data)
	if err != nil {
		return n, input.ErrorAbout(f.name, err)
	}
	return n, nil
}

// Save completes the file. If that fails, any file of the same name is as it was.
func (f *File) Save() error {
	if err := f.save(); err != nil {
		f.Discard()
		return input.ErrorAbout(f.name, err)
	}
	return nil
}

func (f *File) save() error {
	if f.target == "" {
		return f.file.Close()
	}

	syncErr := f.file.Sync()
	if err := cmp.Or(syncErr, f.file.Close()); err != nil {
		return err
	}

	// The error of a rename names the temporary file, which means nothing to the user.
	err := os.Rename(f.file.Name(), f.target)
	if linkErr, isLinkErr := errors.AsType[*os.LinkError](err); isLinkErr {
		return linkErr.Err
	}
	return err
}

// Discard gives the file up. It may be called while another goroutine is writing.
func (f *File) Discard() {
	// The failure that led here is the one to report.
	_ = f.file.Close()
	if f.target != "" {
		_ = os.Remove(f.file.Name())
	}
}
