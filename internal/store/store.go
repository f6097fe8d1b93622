// Package store keeps a user's settings and progress from one run to the next.
//
// Nothing here can stop the program. What can't be read starts empty, and what can't
// be saved is kept until the program ends. docs/settings.md describes the files.
package store

import (
	"cmp"
	"os"
	"path/filepath"

	"github.com/adrg/xdg"
)

// Folders are where the two files are. A file whose folder is "" is neither read nor saved.
type Folders struct{ Settings, Progress string }

// UsualFolders returns KMPVIZ_HOME if that is set, or else the system's folders.
func UsualFolders() Folders {
	if home := os.Getenv("KMPVIZ_HOME"); home != "" {
		return Folders{Settings: home, Progress: home}
	}

	// Without a home, package xdg would offer folders at the root of the disk.
	home, _ := os.UserHomeDir()
	if _, err := os.Stat(home); err != nil {
		return Folders{}
	}
	return Folders{Settings: filepath.Join(xdg.ConfigHome, "kmpviz"), Progress: filepath.Join(xdg.StateHome, "kmpviz")}
}

// A Store is what is remembered. The zero Store is empty, and saves nothing.
type Store struct {
	settings file[Settings]
	progress file[progress]
}

// Open reads the files, and creates none.
func Open(folders Folders) Store {
	var s Store
	s.settings.open(folders.Settings, "settings")
	s.progress.open(folders.Progress, "progress")
	return s
}

// Paths returns those of the two files. Each is "" if the file has no folder.
func (s *Store) Paths() (settings, progress string) { return s.settings.path, s.progress.path }

// Problem returns why changes are not being saved, or nil.
func (s *Store) Problem() error { return cmp.Or(s.settings.problem, s.progress.problem) }

// TakeNotices returns what the user has yet to be told about the files.
func (s *Store) TakeNotices() []error {
	return append(s.settings.takeNotices(), s.progress.takeNotices()...)
}

// Forget empties the store, and removes its files.
func (s *Store) Forget() error { return cmp.Or(s.settings.remove(), s.progress.remove()) }

// Close tries once more to save any changes that couldn't be.
func (s *Store) Close() {
	s.settings.retry()
	s.progress.retry()
}
