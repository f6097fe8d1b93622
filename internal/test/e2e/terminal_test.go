//go:build unix

package e2e

import (
	"bytes"
	"image/color"
	"io"
	"os"
	"os/exec"
	"reflect"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"golang.org/x/term"
)

// patience is how long a test waits before it gives up. Nothing is timed by it.
const patience = 30 * time.Second

// A terminal is a pseudo-terminal that answers no queries, and an emulator of
// its screen.
type terminal struct {
	testing.TB
	cmd            *exec.Cmd
	keyboard, line *os.File
	settings       *term.State
	started        time.Time
	ended          chan struct{}

	mu     sync.Mutex
	screen *vt.Emulator
	raw    bytes.Buffer
}

func onTerminal(tb testing.TB, cmd *exec.Cmd) *terminal {
	tb.Helper()
	master, line, err := pty.Open()
	must(tb, err)
	// Only a file that doesn't block can be closed while it is being read.
	descriptor, err := syscall.Dup(int(master.Fd()))
	must(tb, err)
	syscall.CloseOnExec(descriptor)
	must(tb, master.Close())
	must(tb, syscall.SetNonblock(descriptor, true))
	t := &terminal{TB: tb, cmd: cmd, keyboard: os.NewFile(uintptr(descriptor), "pty"), line: line, ended: make(chan struct{}), screen: vt.NewEmulator(80, 24)}
	t.resize(80, 24)
	t.settings, err = term.GetState(int(line.Fd()))
	must(tb, err)
	if cmd.Stdin == nil {
		cmd.Stdin = line
	}
	cmd.Stdout, cmd.Stderr, cmd.SysProcAttr = line, line, &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 1}
	t.started = time.Now()
	must(tb, cmd.Start())
	go func() { _, _ = io.Copy(t, t.keyboard) }()
	go func() { _, _ = io.Copy(io.Discard, t.screen) }() // the answers to queries
	go func() { _ = cmd.Wait(); close(t.ended) }()
	tb.Cleanup(func() { _, _ = t.keyboard.Close(), line.Close() })
	return t
}

func player(tb testing.TB, args ...string) *terminal {
	tb.Helper()
	return onTerminal(tb, command(tb, binary, args...))
}

func (t *terminal) Write(output []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.raw.Write(output)
	return t.screen.Write(output)
}

func (t *terminal) output() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.raw.String()
}

func (t *terminal) text() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.screen.String()
}

// colourOf returns the foreground of the first cell that holds a character.
func (t *terminal) colourOf(char string) color.Color {
	t.mu.Lock()
	defer t.mu.Unlock()
	for y := range t.screen.Height() {
		for x := range t.screen.Width() {
			if cell := t.screen.CellAt(x, y); cell != nil && cell.Content == char {
				return cell.Style.Fg
			}
		}
	}
	return nil
}

func (t *terminal) resize(width, height uint16) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.screen.Resize(int(width), int(height))
	must(t, pty.Setsize(t.line, &pty.Winsize{Cols: width, Rows: height}))
}

func (t *terminal) send(keys string) *terminal {
	_, err := t.keyboard.WriteString(keys)
	must(t, err)
	return t
}

func (t *terminal) until(what string, holds func() bool) *terminal {
	t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("never saw %s; the screen is\n%s", what, t.text())
		}
	}
	return t
}

func (t *terminal) sees(text string) *terminal {
	t.Helper()
	return t.until(text, func() bool { return strings.Contains(t.text(), text) })
}

func (t *terminal) exits(status int) *terminal {
	t.Helper()
	select {
	case <-t.ended:
	case <-time.After(patience):
		t.Fatalf("still running; the screen is\n%s", t.text())
	}
	if got := t.cmd.ProcessState.ExitCode(); got != status {
		t.Errorf("exit status %d, want %d; the screen is\n%s", got, status, t.text())
	}
	return t
}

// modesAreRestored waits until the screen, cursor, mouse and pasting are as usual.
func (t *terminal) modesAreRestored() *terminal {
	t.Helper()
	return t.until("the modes restored", func() bool {
		out := t.output()
		undone := func(set, reset string) bool { return strings.LastIndex(out, reset) > strings.LastIndex(out, set) }
		return undone(ansi.SetModeAltScreenSaveCursor, ansi.ResetModeAltScreenSaveCursor) && undone(ansi.HideCursor, ansi.ShowCursor) &&
			undone(ansi.SetModeMouseButtonEvent, ansi.ResetModeMouseButtonEvent) && undone(ansi.SetModeBracketedPaste, ansi.ResetModeBracketedPaste)
	})
}

func (t *terminal) isRestored() {
	t.Helper()
	t.modesAreRestored()
	if settings, err := term.GetState(int(t.line.Fd())); err != nil || !reflect.DeepEqual(settings, t.settings) {
		t.Errorf("the terminal's settings are %v (%v), want %v", settings, err, t.settings)
	}
}
