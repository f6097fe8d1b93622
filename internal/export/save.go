package export

import (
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
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		if mode = info.Mode(); mode.IsDir() {
			return locale.Fail("input.folder", nil)
		} else if !mode.IsRegular() { // a device or pipe must not be replaced
			return os.WriteFile(path, data, mode)
		}
	}
	draft, err := os.CreateTemp(filepath.Dir(path), ".kmpviz-*")
	if errors.Is(err, fs.ErrNotExist) {
		return locale.Fail("export.no_folder", nil)
	} else if err != nil {
		return err
	}
	_, err = draft.Write(data)
	if err = errors.Join(err, draft.Chmod(mode), draft.Sync(), draft.Close()); err == nil {
		err = os.Rename(draft.Name(), path)
	}
	if err != nil {
		_ = os.Remove(draft.Name()) // the first failure is the one to report
	}
	return err
}
