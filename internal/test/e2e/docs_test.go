//go:build unix

package e2e

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
)

var (
	fenced = regexp.MustCompile("(?ms)^```(\\w+)\n(.*?)^```$")
	link   = regexp.MustCompile(`\]\(([^)#]+)`)
)

// succeeds runs a line of shell on a terminal, and quits any player it opens.
func succeeds(t *testing.T, folder, line string) {
	t.Helper()
	cmd := command(t, "sh", "-c", line)
	cmd.Dir = folder
	p := onTerminal(t, cmd)
	p.until("the end of "+line, func() bool {
		select {
		case <-p.ended:
			return true
		default:
			return strings.Contains(p.output(), ansi.SetModeAltScreenSaveCursor)
		}
	}).send("q").exits(0)
}

// In the docs, an sh block has commands that must succeed, a console block has
// a command and what it prints, and a toml block is a lesson, lesson.toml.
func TestTheDocsAreTrue(t *testing.T) {
	pages, _ := filepath.Glob("../../../docs/*.md")
	for _, page := range append(pages, "../../../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			source, err := os.ReadFile(page)
			must(t, err)
			for _, target := range link.FindAllStringSubmatch(string(source), -1) {
				_, err := os.Stat(filepath.Join(filepath.Dir(page), target[1]))
				must(t, err)
			}
			folder := t.TempDir()
			must(t, os.WriteFile(filepath.Join(folder, "book.txt"), []byte("In the beginning was the pattern.\n"), 0o600))
			must(t, os.WriteFile(filepath.Join(folder, "a.out"), []byte("#!/bin/sh\nexec learner -bug one-fallback -prints pmt\n"), 0o700))
			for _, block := range fenced.FindAllStringSubmatch(string(source), -1) {
				checkBlock(t, folder, block[1], block[2])
			}
		})
	}
}

func checkBlock(t *testing.T, folder, kind, body string) {
	t.Helper()
	switch kind {
	case "toml":
		must(t, os.WriteFile(filepath.Join(folder, "lesson.toml"), []byte(body), 0o600))
	case "console":
		line, want, _ := strings.Cut(strings.TrimPrefix(body, "$ "), "\n")
		cmd := command(t, "sh", "-c", line)
		cmd.Dir = folder
		if got := finish(t, cmd); got.stdout != want {
			t.Errorf("%s prints\n%s", line, got.stdout)
		}
	case "sh":
		for line := range strings.Lines(strings.ReplaceAll(body, "go run .", "kmpviz")) {
			if !strings.HasPrefix(line, "go ") && !strings.HasPrefix(line, "scripts/") { // those build and test
				succeeds(t, folder, line)
			}
		}
	}
}

func TestTheExamplesInTheHelpWork(t *testing.T) {
	ownProgram := strings.NewReplacer("python3 kmp.py", "learner", "./a.out", "learner -reads m,pattern,n,text")
	for _, name := range words("'' play lesson quiz check judge trace table dfa compare growth worksheet export examples completion help") {
		_, examples, _ := strings.Cut(kmpviz(t, words(name+" --help")...).stdout, "Examples:\n")
		examples, _, _ = strings.Cut(examples, "\n\n")
		for line := range strings.Lines(ownProgram.Replace(examples)) {
			succeeds(t, t.TempDir(), line)
		}
	}
}

func TestThePicturesAreCurrent(t *testing.T) {
	script, err := filepath.Abs("../../../scripts/picture")
	must(t, err)
	_, err = os.ReadFile(script) // so that a change to it outdates cached results
	must(t, err)
	cmd := command(t, "env", "KMPVIZ=kmpviz", script, "--check")
	if got := finish(t, cmd); got.status != 0 {
		t.Errorf("the pictures are stale; run scripts/picture\n%s%s", got.stdout, got.stderr)
	}
}
