//go:build unix

package cli

import (
	"os"
	"strings"
	"testing"

	"github.com/creack/pty"

	"kmpviz/internal/canvas"
)

// openTerminal returns a pseudo-terminal that nobody reads, so it takes only short output.
func openTerminal(t *testing.T, columns int) *os.File {
	t.Helper()

	master, terminal, err := pty.Open()
	must(t, err)
	t.Cleanup(func() {
		must(t, terminal.Close())
		must(t, master.Close())
	})

	must(t, pty.Setsize(terminal, &pty.Winsize{Cols: uint16(columns), Rows: 24}))
	return terminal
}

func TestOutputIsAsWideAsAnyUsableTerminal(t *testing.T) {
	for columns, want := range map[int]int{0: 80, 19: 80, 20: 20, 200: 200} {
		if got := idleProgram(t, openTerminal(t, columns)).stdout.width(); got != want {
			t.Errorf("on %d columns the width is %d, want %d", columns, got, want)
		}
	}
}

func TestHelpIsAtMost100ColumnsWide(t *testing.T) {
	p := idleProgram(t, openTerminal(t, 200))

	page := helpPage(p, newRootCommand(p))
	if got := canvas.Widest(strings.Split(page, "\n")...); got > 100 || got < 95 {
		t.Errorf("it is %d wide", got)
	}
}

func TestPixelsAreNotSentToATerminal(t *testing.T) {
	// These lines lack a text and a pattern, which is found later.
	for line, isRefused := range map[string]bool{
		"export --format png":      true,
		"export --format gif -o -": true,
		"export -o slide.png":      false,
		"export --format svg":      false,
	} {
		var stderr strings.Builder
		newProgram(t.Context(), nil, openTerminal(t, 80), &stderr).run(useSettings(t, words(line)))
		if strings.Contains(stderr.String(), "is not text") != isRefused {
			t.Errorf("%s: %s", line, &stderr)
		}
	}
}

func TestProgressIsShownOnlyWhereItCanBeErased(t *testing.T) {
	for kind, want := range map[string]bool{"xterm": true, "dumb": false} {
		t.Setenv("TERM", kind)

		line := progressLine{stream: openTerminal(t, 80)}
		if setShare := line.start("reading..."); (setShare != nil) != want || line.isRunning() != want {
			t.Errorf("with TERM=%s, running is %v", kind, line.isRunning())
		}
		line.stop()
	}

	piped := progressLine{stream: &strings.Builder{}}
	if piped.start("reading...") != nil {
		t.Error("it runs on a pipe")
	}
}

func TestProgressStatesWholePercentsOnceItHasAny(t *testing.T) {
	t.Setenv("TERM", "xterm")
	line := progressLine{stream: openTerminal(t, 80)}
	defer line.stop()

	for share, want := range map[float64]string{0.001: "drawing... 0%", 0.429: "drawing... 42%", 1: "drawing... 100%"} {
		setShare := line.start("drawing...")
		if got := line.text(); got != "drawing..." {
			t.Errorf("at the start it says %q", got)
		}

		setShare(share)
		if got := line.text(); got != want {
			t.Errorf("at %v it says %q, want %q", share, got, want)
		}
	}
}

func TestOutputEndsTheProgressLineOnlyOnATerminal(t *testing.T) {
	t.Setenv("TERM", "xterm")
	terminal := openTerminal(t, 80)
	line := &progressLine{stream: terminal}
	line.start("searching...")
	defer line.stop()

	_, err := standardOutput{stream: &strings.Builder{}, progress: line}.Write([]byte("piped"))
	if err != nil || !line.isRunning() {
		t.Errorf("piped output ended it (%v)", err)
	}

	_, err = standardOutput{stream: terminal, progress: line}.Write([]byte("shown"))
	if err != nil || line.isRunning() {
		t.Errorf("output on the terminal didn't end it (%v)", err)
	}
}
