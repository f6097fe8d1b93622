// Package cli is the command line: it turns arguments into calls, and errors
// into a line of advice and an exit status.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"sync/atomic"
	"syscall"
	"time"

	"golang.org/x/term"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// The exit statuses other than 0.
const (
	statusWrongAnswer = 1
	statusBadInput    = 2
	statusInterrupted = 130
)

var errWrongAnswer = errors.New("the answer is wrong")

// release is set by the linker in a release build.
var release string

// A program is one run of the command line.
type program struct {
	ctx context.Context
	*locale.Printer
	flags   flags
	meter   meter
	playing atomic.Bool
}

// Main runs the command line and returns the exit status.
func Main(arguments []string) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	defer stop()
	signal.Ignore(syscall.SIGPIPE)

	p := &program{ctx: ctx}
	defer context.AfterFunc(ctx, p.leaveSoon)()
	err := p.chooseLanguage(arguments)
	if err == nil {
		root := rootCommand(p)
		root.SetArgs(shieldAnswers(root, plainFlags(root, arguments)))
		err = root.Execute()
	}
	p.meter.stop()
	switch {
	case err == nil || errors.Is(err, syscall.EPIPE):
		return 0
	case errors.Is(err, errWrongAnswer):
		return statusWrongAnswer
	case errors.Is(err, context.Canceled):
		return statusInterrupted
	}
	p.tell(err)
	return statusBadInput
}

// leaveSoon ends a run that was interrupted where it can't notice, such as in a
// write to a full pipe. The player is waited for: it has a terminal to restore.
func (p *program) leaveSoon() {
	time.Sleep(300 * time.Millisecond)
	if !p.playing.Load() {
		os.Exit(statusInterrupted)
	}
}

// tell writes an error or a notice, which may quote anything, on one safe line.
func (p *program) tell(err error) {
	p.meter.stop()
	_, _ = fmt.Fprintln(os.Stderr, "kmpviz:", canvas.GlyphsFor(p.flags.ascii).Safe(p.Explain(err))) // nowhere left to complain
}

func (p *program) notation(convention algo.Convention) notation.Notation {
	return notation.New(p.Language, p.flags.ascii, convention)
}

func (p *program) document(format render.Format, convention algo.Convention) render.Document {
	return render.Document{Format: format, Width: pageWidth(), Convention: convention, Language: p.Language, ASCII: p.flags.ascii}
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// canDraw reports whether a file is a terminal that can move its cursor.
func canDraw(file *os.File) bool { return isTerminal(file) && os.Getenv("TERM") != "dumb" }

func pageWidth() int {
	if width, _, err := term.GetSize(int(os.Stdout.Fd())); err == nil && width >= 20 {
		return width
	}
	return 80
}

// version is a release's name, or else what Go recorded of the source.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return strings.Trim(info.Main.Version, "()")
	}
	return "devel"
}
