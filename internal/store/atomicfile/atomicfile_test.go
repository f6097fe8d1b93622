package atomicfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func mustSave(t *testing.T, path, text string) {
	t.Helper()

	if err := Write(path, []byte(text)); err != nil {
		t.Fatal(err)
	}
}

func checkHolds(t *testing.T, path, want string) {
	t.Helper()

	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("the file holds %q, want %q; error: %v", got, want, err)
	}
}

// checkFileCount catches a temporary file that was left behind.
func checkFileCount(t *testing.T, folder string, want int) {
	t.Helper()

	if entries, err := os.ReadDir(folder); err != nil || len(entries) != want {
		t.Errorf("the folder holds %v; error: %v", entries, err)
	}
}

func TestSavingCreatesAndReplacesAFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "out.svg")

	mustSave(t, path, "the first, which is longer")
	checkHolds(t, path, "the first, which is longer")

	mustSave(t, path, "the second")
	checkHolds(t, path, "the second")
	checkFileCount(t, folder, 1)
}

func TestAFailureNamesTheFileAndLeavesNothingBehind(t *testing.T) {
	folder := t.TempDir()
	inMissingFolder := filepath.Join(folder, "missing", "out.svg")
	tooLong := filepath.Join(folder, strings.Repeat("x", 300)) // this fails only when the file gets its name

	for path, reason := range map[string]string{
		folder:          "this is a folder",
		inMissingFolder: "its folder does not exist",
		tooLong:         "",
	} {
		err := Write(path, []byte("new"))
		if err == nil || !strings.Contains(err.Error(), path) || !strings.Contains(err.Error(), reason) {
			t.Errorf("saving %s gives error %v", path, err)
		}
		checkFileCount(t, folder, 0)
	}
}
