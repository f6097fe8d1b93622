//go:build unix

package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"

	"kmpviz/examples"
	"kmpviz/model"
)

func TestTheTerminalIsRestored(t *testing.T) {
	player(t, "play").sees(atRest).send("e" + ctrlC).exits(0).isRestored()

	for _, signal := range []os.Signal{syscall.SIGTERM, syscall.SIGINT, syscall.SIGQUIT} {
		p := player(t, "play").sees(atRest)
		must(t, p.cmd.Process.Signal(signal))
		p.exits(130).isRestored()
	}
}

// TestPanic runs itself on a terminal, to play a lesson whose second scene is broken.
func TestPanic(t *testing.T) {
	if os.Getenv(childMark) != "" {
		lesson, _ := examples.Named("textbook")
		lesson.Scenes = append(lesson.Scenes, examples.Scene{})
		t.Fatal(model.Run(t.Context(), model.Options{Lesson: lesson, Lecture: true}))
	}

	self, err := os.Executable()
	must(t, err)

	p := onTerminal(t, command(t, self, childMark+"=1", "-test.run=^TestPanic$")).sees(atRest)
	p.send("]").exits(1).sees("program experienced a panic").isRestored()
}

func TestItEndsWhenItsTerminalGoesAway(t *testing.T) {
	p := player(t, "play").sees(atRest)
	must(t, p.master.Close())
	p.exits(130)
}

// isResumed waits until the player has taken over the terminal for the second time.
func (t *terminal) isResumed() {
	t.Helper()
	t.until("the mouse enabled again", func() bool {
		return strings.Count(t.output(), ansi.SetModeMouseButtonEvent) >= 2
	})
}

func TestSuspendAndResume(t *testing.T) {
	shell := onTerminal(t, command(t, "sh", "PS1=ready:", "-i")).sees("ready:")
	shell.send("kmpviz play\n").sees(atRest)
	shell.send("l").sees("step 1/14")

	shell.send(ctrlZ).sees("Stopped").modesAreRestored()
	shell.send("fg\n").sees("step 1/14").isResumed()

	shell.send("l").sees("step 2/14")
	shell.send("q").modesAreRestored()
	shell.send("exit\n").exits(0)
}

func TestSuspendingIsRefusedWithoutAShellToResumeIt(t *testing.T) {
	p := player(t, "play").sees(atRest)
	p.send(ctrlZ).sees("no shell")
	p.send("q").exits(0).isRestored()
}

func TestSuspendingIsRefusedUnderAContainersInit(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux has such containers")
	}

	// An init is known by its name, so a shell with that name stands in for it.
	sh, err := exec.LookPath("sh")
	must(t, err)
	tini := filepath.Join(t.TempDir(), "tini")
	must(t, os.Symlink(sh, tini))

	p := onTerminal(t, command(t, tini, "-mc", "kmpviz; exit $?")).sees(atRest)
	p.send(ctrlZ).sees("no shell")
	p.send("q").exits(0)
}

func TestSuspendingReturnsIfTheSignalIsIgnored(t *testing.T) {
	// With -m the player has a process group of its own, as if a shell could resume it.
	p := onTerminal(t, command(t, "sh", "-mc", `(trap '' TSTP; exec kmpviz play); exit $?`)).sees(atRest)
	p.send(ctrlZ).isResumed()
	p.send("l").sees("step 1/14")
	p.send("q").exits(0).isRestored()
}

func TestLongWorkShowsProgressAndCanBeStopped(t *testing.T) {
	const script = `exec kmpviz trace --algo naive --format jsonl "$0" "$1" > /dev/null`
	text := strings.Repeat("a", 100_000)
	pattern := strings.Repeat("a", 4000) + "b"

	p := onTerminal(t, command(t, "sh", "-c", script, text, pattern)).sees("searching...")
	p.send(ctrlC).exits(130)
	p.until("the progress erased", func() bool { return !strings.Contains(p.text(), "searching...") })
}

func TestAnInterruptEndsABlockedWrite(t *testing.T) {
	cmd := command(t, binary, "trace", strings.Repeat("x", 50_000), "ab")
	output, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())

	// Only one byte is read, so the pipe fills. The test holds even if it hasn't yet.
	_, err = output.Read(make([]byte, 1))
	must(t, err)
	time.Sleep(100 * time.Millisecond)

	must(t, cmd.Process.Signal(os.Interrupt))
	if err := cmd.Wait(); cmd.ProcessState.ExitCode() != 130 {
		t.Errorf("it ended with %v", err)
	}
}

func TestAClosedPipeEndsATraceQuietly(t *testing.T) {
	const script = `(kmpviz trace "$0" ab; echo "status $?" >&2) | head -n 1`

	got := finish(t, command(t, "sh", "-c", script, strings.Repeat("x", 50_000)))
	if got.stdout == "" || got.stderr != "status 0\n" {
		t.Errorf("%+v", got)
	}
}
