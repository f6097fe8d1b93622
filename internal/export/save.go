package export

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

// Save writes a file whole or not at all. It writes through a link, and keeps
// the permissions of a file that it replaces.
func Save(path string, data []byte) error {
	if err := save(path, data); err != nil {
		return input.ErrorAbout(path, err)
	}
	return nil
}

func save(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}

	old, err := os.Stat(path)
	switch {
	case err != nil:
		return writeAndRename(path, data, nil)
	case old.IsDir():
		return locale.Fail("input.folder", nil)
	case old.Mode().IsRegular():
		return writeAndRename(path, data, old)
	default: // a device or a pipe must be written to, and not replaced
		return os.WriteFile(path, data, old.Mode())
	}
}

// writeAndRename writes a temporary file beside a path, and gives it that name
// only when it is complete. The file that it replaces is old, or nil if there is none.
func writeAndRename(path string, data []byte, old fs.FileInfo) error {
	// Unlike os.CreateTemp, this leaves a new file's permissions to the umask.
	tempPath := filepath.Join(filepath.Dir(path), ".kmpviz-"+rand.Text())
	temp, err := os.OpenFile(tempPath, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrNotExist) {
		return locale.Fail("export.no_folder", nil)
	}
	if err != nil {
		return err
	}

	err = writeAndClose(temp, data, old)
	if err == nil {
		err = os.Rename(tempPath, path)
	}
	if err != nil {
		_ = os.Remove(tempPath) // the first failure is the one to report
	}
	return err
}

// writeAndClose fills a file, gives it the mode of any old one, and returns the first failure.
func writeAndClose(file *os.File, data []byte, old fs.FileInfo) error {
	var modeErr error
	if old != nil {
		modeErr = file.Chmod(old.Mode())
	}

	_, writeErr := file.Write(data)
	syncErr := file.Sync()
	closeErr := file.Close()
	return cmp.Or(modeErr, writeErr, syncErr, closeErr)
}
