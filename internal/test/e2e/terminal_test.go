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

// A terminal is a pseudo-terminal with a command running on it, and an emulator
// of its screen. It answers no queries. Most methods return it, so that they chain:
//
//	player(t, "play").sees(atRest).send("q").exits(0)
type terminal struct {
	testing.TB
	cmd     *exec.Cmd
	started time.Time
	ended   chan struct{} // closed when the command has ended

	master   *os.File    // the test's end, which takes keys and gives output
	device   *os.File    // the command's end
	settings *term.State // of the device, before the command started

	mu     sync.Mutex
	screen *vt.Emulator
	raw    bytes.Buffer // all that the command has written
}

// atRest is on the screen while the player is paused.
const atRest = "Space play"

// player starts kmpviz on a terminal.
func player(tb testing.TB, args ...string) *terminal {
	tb.Helper()
	return onTerminal(tb, command(tb, binary, args...))
}

// onTerminal starts a command on a terminal of 80 by 24. The command reads that
// terminal too, unless it has been given another input.
func onTerminal(tb testing.TB, cmd *exec.Cmd) *terminal {
	tb.Helper()

	master, device := openPseudoTerminal(tb)
	settings, err := term.GetState(int(device.Fd()))
	must(tb, err)

	t := &terminal{
		TB:       tb,
		cmd:      cmd,
		ended:    make(chan struct{}),
		master:   master,
		device:   device,
		settings: settings,
		screen:   vt.NewEmulator(80, 24),
	}
	t.resize(80, 24)
	t.start()
	return t
}

func openPseudoTerminal(tb testing.TB) (master, device *os.File) {
	tb.Helper()

	blocking, device, err := pty.Open()
	must(tb, err)

	// Only a file that doesn't block can be closed while it is being read.
	descriptor, err := syscall.Dup(int(blocking.Fd()))
	must(tb, err)
	syscall.CloseOnExec(descriptor)
	must(tb, blocking.Close())
	must(tb, syscall.SetNonblock(descriptor, true))
	master = os.NewFile(uintptr(descriptor), "pty")

	tb.Cleanup(func() {
		_ = master.Close() // a test may have closed it
		_ = device.Close()
	})
	return master, device
}

func (t *terminal) start() {
	t.Helper()

	if t.cmd.Stdin == nil {
		t.cmd.Stdin = t.device
	}
	t.cmd.Stdout = t.device
	t.cmd.Stderr = t.device

	// The command leads a new session, which is controlled from its standard output.
	t.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: syscall.Stdout}

	t.started = time.Now()
	must(t, t.cmd.Start())

	go func() { _, _ = io.Copy(t, t.master) }()
	go func() { _, _ = io.Copy(io.Discard, t.screen) }() // the emulator's answers to queries
	go func() {
		_ = t.cmd.Wait() // exits checks the status
		close(t.ended)
	}()
}

// Write takes the command's output.
func (t *terminal) Write(output []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()

	t.raw.Write(output)
	return t.screen.Write(output)
}

// output returns all that the command has written, with its escape sequences.
func (t *terminal) output() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.raw.String()
}

// text returns what is on the screen.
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
	must(t, pty.Setsize(t.device, &pty.Winsize{Cols: width, Rows: height}))
}

func (t *terminal) send(keys string) *terminal {
	_, err := t.master.WriteString(keys)
	must(t, err)
	return t
}

// until waits for a condition, which what describes.
func (t *terminal) until(what string, holds func() bool) *terminal {
	t.Helper()

	deadline := time.Now().Add(patience)
	for !holds() {
		if time.Now().After(deadline) {
			t.Fatalf("never saw %s; the screen is\n%s", what, t.text())
		}
		time.Sleep(time.Millisecond)
	}
	return t
}

// sees waits until a text is on the screen.
func (t *terminal) sees(text string) *terminal {
	t.Helper()
	return t.until(text, func() bool { return strings.Contains(t.text(), text) })
}

func (t *terminal) hasEnded() bool {
	select {
	case <-t.ended:
		return true
	default:
		return false
	}
}

// exits waits for the command to end, and checks its status.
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

// playerModes are the terminal's modes that the player sets, and must reset.
var playerModes = []struct{ set, reset string }{
	{ansi.SetModeAltScreenSaveCursor, ansi.ResetModeAltScreenSaveCursor},
	{ansi.ResetModeAutoWrap, ansi.SetModeAutoWrap},
	{ansi.HideCursor, ansi.ShowCursor},
	{ansi.SetModeMouseButtonEvent, ansi.ResetModeMouseButtonEvent},
	{ansi.SetModeBracketedPaste, ansi.ResetModeBracketedPaste},
}

// modesAreRestored waits until each of the player's modes has been set and then reset.
func (t *terminal) modesAreRestored() {
	t.Helper()

	t.until("the modes restored", func() bool {
		output := t.output()
		for _, mode := range playerModes {
			lastSet := strings.LastIndex(output, mode.set)
			if lastSet < 0 || !strings.Contains(output[lastSet:], mode.reset) {
				return false
			}
		}
		return true
	})
}

// isRestored checks the modes, and also the device's settings, such as echo.
func (t *terminal) isRestored() {
	t.Helper()
	t.modesAreRestored()

	settings, err := term.GetState(int(t.device.Fd()))
	if err != nil || !reflect.DeepEqual(settings, t.settings) {
		t.Errorf("the terminal's settings are %v (%v), want %v", settings, err, t.settings)
	}
}
