//go:build unix

package atomicfile

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

// modeOf returns the mode of a path itself, even if it is a link.
func modeOf(t *testing.T, path string) fs.FileMode {
	t.Helper()

	info, err := os.Lstat(path)
	if err != nil {
		t.Fatal(err)
	}
	return info.Mode()
}

// oldFile returns the path of a file with a mode, in a folder of its own.
func oldFile(t *testing.T, mode fs.FileMode) string {
	t.Helper()

	path := filepath.Join(t.TempDir(), "out.svg")
	if err := os.WriteFile(path, []byte("old"), mode); err != nil {
		t.Fatal(err)
	}
	if err := os.Chmod(path, mode); err != nil { // in spite of the umask
		t.Fatal(err)
	}
	return path
}

func TestAReplacedFileKeepsItsMode(t *testing.T) {
	for _, mode := range []fs.FileMode{0o600, 0o640, 0o666, 0o755} {
		path := oldFile(t, mode)
		mustSave(t, path, "new")

		checkHolds(t, path, "new")
		if got := modeOf(t, path); got != mode {
			t.Errorf("a file of mode %v became %v", mode, got)
		}
	}
}

func TestANewFileGetsItsModeFromTheUmask(t *testing.T) {
	for umask, want := range map[int]fs.FileMode{0o002: 0o664, 0o027: 0o640} {
		path := filepath.Join(t.TempDir(), "out.svg")

		previous := syscall.Umask(umask)
		err := Write(path, []byte("new"))
		syscall.Umask(previous)

		if err != nil {
			t.Fatal(err)
		}
		if got := modeOf(t, path); got != want {
			t.Errorf("with umask %03o the mode is %v, want %v", umask, got, want)
		}
	}
}

func TestAReaderOfTheOldFileNeverSeesItChange(t *testing.T) {
	path := oldFile(t, 0o600)
	reader, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = reader.Close() })

	mustSave(t, path, "new")

	if got, err := io.ReadAll(reader); err != nil || string(got) != "old" {
		t.Errorf("it reads %q; error: %v", got, err)
	}
}

func TestSavingWritesThroughALink(t *testing.T) {
	target := oldFile(t, 0o640)
	link := filepath.Join(t.TempDir(), "link.svg")
	if err := os.Symlink(target, link); err != nil {
		t.Fatal(err)
	}

	mustSave(t, link, "new")

	checkHolds(t, target, "new")
	if modeOf(t, link).Type() != fs.ModeSymlink || modeOf(t, target) != 0o640 {
		t.Errorf("the link is %v, and its target %v", modeOf(t, link), modeOf(t, target))
	}
}

func TestAPipeIsWrittenToAndNotReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "pipe")
	if err := syscall.Mkfifo(path, 0o600); err != nil {
		t.Fatal(err)
	}
	reader, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = reader.Close() })

	mustSave(t, path, "new")

	if mode := modeOf(t, path); mode.Type() != fs.ModeNamedPipe {
		t.Fatalf("the pipe became %v", mode)
	}
	if got, err := io.ReadAll(reader); err != nil || string(got) != "new" {
		t.Errorf("the pipe gives %q; error: %v", got, err)
	}
}
