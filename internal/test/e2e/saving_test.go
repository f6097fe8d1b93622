//go:build unix

package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestAnExportRespectsTheUmask(t *testing.T) {
	const script = "umask 077; kmpviz export ab b -o A.HTML; ls -l A.HTML; head -n 1 A.HTML"

	got := finish(t, command(t, "sh", "-c", script))
	if !strings.HasPrefix(got.stdout, "-rw-------") || !strings.Contains(got.stdout, "<!DOCTYPE html>") {
		t.Errorf("%+v", got)
	}
}

func TestAFailedExportLeavesTheOldFile(t *testing.T) {
	const oldSlide = "last term's slide"

	// The limit on a file's size lets the new page begin, and then fails its write.
	cmd := command(t, "sh", "-c", "ulimit -f 1; kmpviz export ab b -o slide.html")
	path := filepath.Join(cmd.Dir, "slide.html")
	must(t, os.WriteFile(path, []byte(oldSlide), 0o600))

	got := finish(t, cmd)
	isTooLarge := strings.Contains(got.stderr, syscall.EFBIG.Error())
	if got.status != 2 || !isTooLarge || !strings.Contains(got.stderr, "slide.html: ") {
		t.Errorf("it didn't fail in writing: %+v", got)
	}

	if kept, err := os.ReadFile(path); string(kept) != oldSlide {
		t.Errorf("the file holds %q (%v)", kept, err)
	}
	if entries, err := os.ReadDir(cmd.Dir); len(entries) != 1 {
		t.Errorf("the folder holds %v (%v)", entries, err)
	}
}
