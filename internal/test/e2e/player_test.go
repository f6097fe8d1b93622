//go:build unix

package e2e

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/creack/pty"

	"kmpviz/examples"
	"kmpviz/model"
)

func TestFirstFrameKeysResizeAndQuit(t *testing.T) {
	p := player(t).sees("step 0/14").send("\x1b[C\x1b[6~l").sees("step 3/14").send("j").sees("Shift = 5 matched - 2 border = 3.")
	p.resize(160, 45)
	p.sees("shift 2 would put").send("o").sees("textbook").send("q").exits(0).isRestored()
	if strings.Contains(p.output(), "\x1b]11;?") {
		t.Error("the terminal was asked for its background, which stalls a silent one")
	}
}

func TestTheTerminalIsRestored(t *testing.T) {
	player(t).sees("paused").send("e\x03").exits(0).isRestored()
	for _, signal := range []os.Signal{syscall.SIGTERM, syscall.SIGINT, syscall.SIGQUIT} {
		p := player(t).sees("paused")
		must(t, p.cmd.Process.Signal(signal))
		p.exits(130).isRestored()
	}
}

// TestPanic runs itself on a terminal, to play a lesson whose second scene is broken.
func TestPanic(t *testing.T) {
	if os.Getenv(childMark) != "" {
		lesson, _ := examples.Named("textbook")
		lesson.Scenes = append(lesson.Scenes, examples.Scene{})
		t.Fatal(model.Run(context.Background(), model.Options{Lesson: lesson, Lecture: true}))
	}
	self, err := os.Executable()
	must(t, err)
	p := onTerminal(t, command(t, self, childMark+"=1", "-test.run=^TestPanic$"))
	p.sees("paused").send("]").exits(1).sees("program experienced a panic").isRestored()
}

func TestItEndsWhenItsTerminalGoesAway(t *testing.T) {
	p := player(t).sees("paused")
	must(t, p.keyboard.Close())
	p.exits(130)
}

func TestSuspendAndResume(t *testing.T) {
	p := onTerminal(t, command(t, "sh", "PS1=ready:", "-i")).sees("ready:").send("kmpviz\n").sees("paused").send("l").sees("step 1/14")
	p.send("\x1a").sees("Stopped").modesAreRestored().send("fg\n").sees("step 1/14")
	p.until("the mouse enabled again", func() bool { return strings.Count(p.output(), ansi.SetModeMouseButtonEvent) >= 2 })
	p.send("l").sees("step 2/14").send("q").modesAreRestored().send("exit\n").exits(0)
}

func TestSuspendingNeverHangsWithoutAShellToResumeIt(t *testing.T) {
	player(t).sees("paused").send("\x1a").sees("no shell").send("q").exits(0).isRestored()

	if runtime.GOOS == "linux" { // a shell stands in for a container's init, by its name
		sh, err := exec.LookPath("sh")
		must(t, err)
		tini := filepath.Join(t.TempDir(), "tini")
		must(t, os.Symlink(sh, tini))
		onTerminal(t, command(t, tini, "-mc", "kmpviz; exit $?")).sees("paused").send("\x1a").sees("no shell").send("q").exits(0)
	}

	// This has a process group of its own, but ignores the signal.
	p := onTerminal(t, command(t, "sh", "-mc", `(trap '' TSTP; exec kmpviz); exit $?`)).sees("paused").send("\x1a")
	p.until("the player back", func() bool { return strings.Count(p.output(), ansi.SetModeMouseButtonEvent) >= 2 })
	p.send("l").sees("step 1/14").send("q").exits(0).isRestored()
}

func TestNoKeyOfABurstIsCut(t *testing.T) {
	for _, piped := range []bool{false, true} {
		cmd := command(t, binary, strings.Repeat("a", 200), "b")
		if piped {
			cmd = command(t, binary, "--text-file", "-", "b")
			cmd.Stdin = strings.NewReader(strings.Repeat("a", 200))
		}
		p := onTerminal(t, cmd).sees("paused").send(strings.Repeat("\x1b[<65;12;13M", 300)).sees("step 300/").sees("text T")
		p.send("e\x15" + strings.Repeat("模式串😀", 500) + "\r\r").sees("n = 2,000")
		p.send(strings.Repeat("l", 255) + "q").exits(0) // which just fills Bubble Tea's buffer
	}
}

func TestATerminalThatTakesNoUTF8IsToldSoInASCII(t *testing.T) {
	isWide := func(r rune) bool { return r > '~' }
	if p := player(t, "LANG=zh_CN.GBK").sees("UTF-8. Set the terminal").send("j").sees("step 8/14").send("q").exits(0); strings.ContainsFunc(p.output(), isWide) {
		t.Errorf("%q", p.output())
	}
	if got := kmpviz(t, words("LC_ALL=zh_TW.Big5 check ab 0 9")...); strings.ContainsFunc(got.stdout+got.stderr, isWide) || !strings.Contains(got.stderr, "is Big5") {
		t.Errorf("%+v", got)
	}
}

func TestBurstsPastesAndResizeStorms(t *testing.T) {
	p := player(t).sees("paused").send(strings.Repeat("\x1b[C", 50) + strings.Repeat("hl", 2000)).sees("step 14/14")
	p.send("\x1b[200~q and other keys\x1b[201~").send("e\x15\x1b[200~" + strings.Repeat("abaab\t", 50_000) + "\x1b[201~\r\r").sees("n = 300,000")
	p.send(" ").sees("playing")
	for size := uint16(200); size > 0; size-- {
		must(t, pty.Setsize(p.line, &pty.Winsize{Cols: size, Rows: size/3 + 1}))
	}
	p.resize(80, 24)
	p.sees("playing").sees(" 2/s").send("q").exits(0).isRestored()
}

func TestPipedTextLeavesTheKeysOnTheTerminal(t *testing.T) {
	cmd := command(t, binary, "--text-file", "-", "café")
	cmd.Stdin = strings.NewReader("un caf\xe9 au lait")
	onTerminal(t, cmd).sees("read as windows-1252").send("G").sees("Found at position 3.").send("q").exits(0).isRestored()
}

func TestThePlayerTellsOfANearMissAndKeepsIgnoringCase(t *testing.T) {
	player(t, "xxAB", "zz").sees("paused").send("e\r\x15“AB”\rG").sees("Leave out the pattern's quotes").send("q").exits(0)
	player(t, "xxAB", "zz", "--ignore-case").sees("any case").send("e\r\x15ab\rG").sees("Found at position 2.").send("q").exits(0)
}

func TestTerminalsOfAllKinds(t *testing.T) {
	player(t, "TERM=dumb", "ab", "b").exits(0).sees("here is the trace").sees("Found at position 1.")
	player(t, "LANG=zh_TW.UTF-8").sees("模式字串").send("jq").exits(0)
	styles := regexp.MustCompile(`\x1b\[[\d;]+m`)
	if out := player(t, "NO_COLOR=1", "--ascii").sees("paused").send("j").sees("step 8/14").output(); styles.MatchString(out) || strings.ContainsFunc(out, func(r rune) bool { return r > '~' }) {
		t.Errorf("with NO_COLOR and --ascii: %q", out)
	}
	if out := player(t).sees("paused").send("j").sees("step 8/14").output(); !styles.MatchString(out) || strings.Contains(out, "38;") {
		t.Errorf("not 16 colours: %q", out)
	}
}

func TestLongWorkShowsProgressAndCanBeStopped(t *testing.T) {
	p := onTerminal(t, command(t, "sh", "-c", `exec kmpviz trace --algo naive --format jsonl "$0" "$1" > /dev/null`, strings.Repeat("a", 100_000), strings.Repeat("a", 4000)+"b"))
	p.sees("searching...").send("\x03").exits(130)
}

func TestAnInterruptEndsABlockedWrite(t *testing.T) {
	cmd := command(t, binary, "trace", strings.Repeat("x", 50_000), "ab")
	output, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	_, err = output.Read(make([]byte, 1)) // and no more
	must(t, err)
	time.Sleep(100 * time.Millisecond) // for the pipe to fill; the test holds either way
	must(t, cmd.Process.Signal(os.Interrupt))
	if _ = cmd.Wait(); cmd.ProcessState.ExitCode() != 130 {
		t.Error(cmd.ProcessState)
	}
}

func TestAnExportRespectsTheUmask(t *testing.T) {
	if got := finish(t, command(t, "sh", "-c", "umask 077; kmpviz export ab b -o A.HTML; ls -l A.HTML; head -n 1 A.HTML")); !strings.HasPrefix(got.stdout, "-rw-------") || !strings.Contains(got.stdout, "<!DOCTYPE html>") {
		t.Errorf("%+v", got)
	}
}

func TestAClosedPipeEndsATraceQuietly(t *testing.T) {
	got := finish(t, command(t, "sh", "-c", `(kmpviz trace "$0" ab; echo "status $?" >&2) | head -n 1`, strings.Repeat("x", 50_000)))
	if got.stderr != "status 0\n" {
		t.Errorf("%+v", got)
	}
}

// The limit on a file's size lets the new page begin, and then fails its write.
func TestAFailedExportLeavesTheOldFile(t *testing.T) {
	cmd := command(t, "sh", "-c", "ulimit -f 1; kmpviz export ab b -o slide.html")
	path := filepath.Join(cmd.Dir, "slide.html")
	must(t, os.WriteFile(path, []byte("last term's slide"), 0o600))
	if got := finish(t, cmd); got.status != 2 || !strings.Contains(got.stderr, "slide.html: ") || !strings.Contains(got.stderr, syscall.EFBIG.Error()) {
		t.Errorf("it didn't fail in writing: %+v", got)
	}
	kept, err := os.ReadFile(path)
	if entries, _ := os.ReadDir(cmd.Dir); err != nil || len(entries) != 1 || string(kept) != "last term's slide" {
		t.Errorf("the file holds %q (%v), in a folder of %v", kept, err, entries)
	}
}

func TestMarksHaveTheirColoursOnATerminalAndInExports(t *testing.T) {
	p := player(t, "TERM=xterm-256color", "--example", "textbook", "--step", "7").sees("step 7/14")
	svg := kmpviz(t, words("export --example textbook --step 7")...).stdout
	page := kmpviz(t, words("export --example textbook --step 7 --format html")...).stdout
	for _, c := range []struct {
		mark   string
		colour ansi.IndexedColor
		ink    string
	}{{"✓", 29, "#00875f"}, {"✗", 167, "#d75f5f"}, {"→", 33, "#0087ff"}} {
		if got := p.colourOf(c.mark); got != c.colour {
			t.Errorf("%s is %v on the terminal, want %v", c.mark, got, c.colour)
		}
		mark := regexp.QuoteMeta(c.mark)
		if got := regexp.MustCompile(`<g fill="([^"]*)".*<text[^>]*>` + mark).FindStringSubmatch(svg); got == nil || got[1] != c.ink {
			t.Errorf("%s is %q in the picture, want %s", c.mark, got, c.ink)
		}
		if class := regexp.MustCompile(`<span class="(\w+)">[^<]*<i>` + mark).FindStringSubmatch(page); class == nil || !strings.Contains(page, "."+class[1]+" { color: "+c.ink+";") {
			t.Errorf("%s isn't %s on the page", c.mark, c.ink)
		}
	}
	p.send("q").exits(0)
}

func TestATraceHasThePlayersColoursOnATerminalOnly(t *testing.T) {
	const line = " trace abaabab abab"
	coloured := player(t, words("TERM=xterm-256color"+line)...).exits(0).sees("It took").output()
	for _, tile := range []string{"48;5;79m a  b  a ", "48;5;160m b ", "48;5;226m a "} {
		if !strings.Contains(coloured, tile) {
			t.Errorf("no %q in %q", tile, coloured)
		}
	}
	piped := kmpviz(t, words("TERM=xterm-256color"+line)...).stdout
	for _, row := range strings.Split(piped, "\n") {
		if !strings.Contains(ansi.Strip(coloured), row) {
			t.Errorf("the terminal lacks %q", row)
		}
	}
	for _, plain := range []string{"NO_COLOR=1", "TERM=dumb"} {
		if out := player(t, words(plain+line)...).exits(0).sees("It took").output(); strings.ReplaceAll(out, "\r", "") != piped {
			t.Errorf("with %s: %q", plain, out)
		}
	}
}

func TestThePatternSlidesUnlessMotionIsOff(t *testing.T) {
	places := func(environment string) int {
		p := player(t, environment, "NO_COLOR=1", "--example", "textbook", "--step", "7").sees("step 7/14").send("l").sees("known╯")
		defer func() { p.send("q").exits(0) }()
		return strings.Count(p.output(), " pass 2 ")
	}
	// A busy machine may drop frames, but not the first and all the others too.
	if on, off := places("KMPVIZ_MOTION=on"), places("KMPVIZ_MOTION=off"); on < 2 || off != 1 {
		t.Errorf("the pattern was drawn %d times, and with motion off %d", on, off)
	}
}

func TestTheQuizTakesItsFlags(t *testing.T) {
	p := player(t, words("quiz --seed 7 --kind max-shift --count 1 --convention shifted")...)
	p.sees("Question 1 of 1").send("8\r").sees("Right: 8.").send("\r").sees("Total score 1/1").send("q").exits(0)
}
