package input

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"kmpviz/internal/input/lazy"
	"kmpviz/internal/locale"
)

// escaped matches a character that a terminal has put a backslash before, for a shell.
var escaped = lazy.Regexp(`\\(.)`)

// DroppedPath finds the file that was typed into a field, or dropped on the terminal. No
// shell has read it, so it may still have quotes, backslashes or a leading ~. It must be
// an ordinary file: a device could be the terminal itself, and a pipe may never open.
func DroppedPath(typed string) (string, error) {
	bare := WithoutQuotes(strings.TrimSpace(typed))
	if bare == "" {
		return "", locale.Fail("input.no_path", nil)
	}

	for _, path := range []string{typed, bare, withHome(bare), escaped().ReplaceAllString(withHome(bare), "$1")} {
		info, err := os.Stat(path)
		switch {
		case err != nil:
			continue
		case info.IsDir():
			return "", ErrorAbout(path, locale.Fail("input.folder", nil))
		case !info.Mode().IsRegular():
			return "", ErrorAbout(path, locale.Fail("input.not_a_file", nil))
		default:
			return path, nil
		}
	}

	_, err := os.Stat(withHome(bare))
	return "", ErrorAbout(bare, cmp.Or(err, fs.ErrNotExist))
}

// withHome writes out a leading ~.
func withHome(path string) string {
	rest, isInHome := strings.CutPrefix(filepath.ToSlash(path), "~/")
	home, err := os.UserHomeDir()
	if !isInHome || err != nil {
		return path
	}
	return filepath.Join(home, rest)
}
