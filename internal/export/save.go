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
		return input.About(path, err)
	}
	return nil
}

func save(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	replaces := err == nil
	if replaces && old.IsDir() {
		return locale.Fail("input.folder", nil)
	} else if replaces && !old.Mode().IsRegular() { // a device or pipe must not be replaced
		return os.WriteFile(path, data, old.Mode())
	}
	// Unlike os.CreateTemp, this leaves a new file's permissions to the umask.
	draft, err := os.OpenFile(filepath.Join(filepath.Dir(path), ".kmpviz-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrNotExist) {
		return locale.Fail("export.no_folder", nil)
	} else if err != nil {
		return err
	}
	if replaces {
		err = draft.Chmod(old.Mode())
	}
	_, writeErr := draft.Write(data)
	if err = cmp.Or(err, writeErr, draft.Sync(), draft.Close()); err == nil {
		err = os.Rename(draft.Name(), path)
	}
	if err != nil {
		_ = os.Remove(draft.Name()) // the first failure is the one to report
	}
	return err
}
