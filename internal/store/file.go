package store

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/store/atomicfile"
)

// How long to wait for another running copy to finish saving, and how often to look.
const (
	lockPatience = time.Second
	lockInterval = 2 * time.Millisecond
)

// damagedEnding follows the name of a file that was set aside, and is followed by a number.
const damagedEnding = ".damaged-"

// A file is a value that is saved as JSON.
//
// Several copies of the program may share the file. So a copy never saves its own value:
// it locks the file, reads it afresh, and makes its edits to that.
type file[T any] struct {
	path    string // "" if the value is not saved
	value   T
	unsaved []func(*T) // the edits that the file is yet to get

	problem error // why the latest attempt to read or save failed, or nil
	notices []error
}

func (f *file[T]) open(folder, name string) {
	if folder == "" {
		return
	}

	// The path is shown to the user, who may not know the folder that it would be relative to.
	f.path = filepath.Join(folder, name+".json")
	if absolute, err := filepath.Abs(f.path); err == nil {
		f.path = absolute
	}

	var err error
	f.value, _, err = f.read()
	if errors.Is(err, errDamaged) {
		err = f.whileLocked(f.save) // which sets it aside
	}

	f.problem = f.explain(err)
	if errors.Is(err, errNewer) {
		f.notices = append(f.notices, f.problem)
	}
}

// change edits the value, and saves the edit if it can.
func (f *file[T]) change(edit func(*T)) {
	edit(&f.value)

	if f.path != "" {
		f.unsaved = append(f.unsaved, edit)
		f.retry()
	}
}

// retry saves any edits that are unsaved.
func (f *file[T]) retry() {
	if len(f.unsaved) > 0 {
		f.problem = f.explain(f.whileLocked(f.save))
	}
}

// read returns the zero value if there is no file.
func (f *file[T]) read() (value T, keys rawKeys, err error) {
	data, err := os.ReadFile(f.path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return value, nil, nil
	case err != nil:
		return value, nil, err
	default:
		return decode[T](data)
	}
}

// save makes the unsaved edits to what the file holds now. The file must be locked.
func (f *file[T]) save() error {
	value, keys, err := f.read()
	for _, edit := range f.unsaved {
		edit(&value)
	}

	// This copy's value is then the best that is left.
	if errors.Is(err, errDamaged) {
		value = f.value
		err = f.setAside()
	}
	if err != nil {
		return err
	}

	data, err := encode(value, keys)
	if err != nil {
		return err
	}
	if err := atomicfile.Write(f.path, data); err != nil {
		return err
	}

	f.value = value
	f.unsaved = nil
	return nil
}

// setAside gives a damaged file a name that no other has.
func (f *file[T]) setAside() error {
	for number := 1; ; number++ {
		aside := f.path + damagedEnding + strconv.Itoa(number)
		if _, err := os.Lstat(aside); err == nil {
			continue
		}

		if err := os.Rename(f.path, aside); err != nil {
			return err
		}
		f.notices = append(f.notices, locale.Notify("store.damaged", locale.Args{"path": aside}))
		return nil
	}
}

// remove empties the value, and removes the file with any that were set aside.
func (f *file[T]) remove() error {
	*f = file[T]{path: f.path}

	// Locking would create a folder that isn't there.
	if _, err := os.Stat(filepath.Dir(f.path)); f.path == "" || errors.Is(err, fs.ErrNotExist) {
		return nil
	}

	f.problem = f.explain(f.whileLocked(f.removeFromFolder))
	return f.problem
}

// removeFromFolder leaves a newer version's file alone. The file must be locked.
func (f *file[T]) removeFromFolder() error {
	if _, _, err := f.read(); errors.Is(err, errNewer) {
		return err
	}

	folder, name := filepath.Split(f.path)
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if entry.Name() == name || strings.HasPrefix(entry.Name(), name+damagedEnding) {
			err = errors.Join(err, os.Remove(filepath.Join(folder, entry.Name())))
		}
	}
	return err
}

// whileLocked runs a function while no other copy of the program can change the file.
func (f *file[T]) whileLocked(run func() error) error {
	folder := filepath.Dir(f.path)
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return err
	}

	ctx, cancel := context.WithTimeout(context.Background(), lockPatience)
	defer cancel()

	lock := flock.New(filepath.Join(folder, ".lock"))
	if _, err := lock.TryLockContext(ctx, lockInterval); err != nil {
		return err
	}
	defer func() { _ = lock.Unlock() }() // the lock ends with the program in any case

	return run()
}

// explain words a failure for the user.
func (f *file[T]) explain(err error) error {
	_, isWorded := errors.AsType[*locale.Error](err)

	switch {
	case err == nil || isWorded:
		return err
	case errors.Is(err, errNewer):
		return locale.Fail("store.newer", locale.Args{"path": f.path})
	case errors.Is(err, context.DeadlineExceeded):
		return locale.Fail("store.busy", nil)
	default:
		return input.ErrorAbout(f.path, err)
	}
}

func (f *file[T]) takeNotices() []error {
	notices := f.notices
	f.notices = nil
	return notices
}
