package input

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestADroppedPathIsFoundHoweverItIsQuoted(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	t.Chdir(home)

	path := filepath.Join(home, "红楼梦 (1).txt")
	if err := os.WriteFile(path, nil, 0o600); err != nil {
		t.Fatal(err)
	}

	for _, typed := range []string{path, `"` + path + `"`, "'" + path + "' ", "~/红楼梦 (1).txt", `红楼梦\ \(1\).txt `} {
		found, err := DroppedPath(typed)
		if whole, _ := filepath.Abs(found); err != nil || whole != path {
			t.Errorf("%q gives %q: %v", typed, found, err)
		}
	}
}

func TestADroppedPathMustBeAnOrdinaryFile(t *testing.T) {
	for typed, want := range map[string]string{
		" ":         "type the file's name",
		"nowhere":   "nowhere: ",
		t.TempDir(): "folder",
		os.DevNull:  "not an ordinary file",
	} {
		if _, err := DroppedPath(typed); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q gives %v, want %q", typed, err, want)
		}
	}
}
