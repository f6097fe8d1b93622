// Package cli is the command line: it turns arguments into calls, and errors
// into a line of advice and an exit status.
//
// Each command has a file of its own, with a type that holds its flags, a
// constructor that declares them, and a run method. Only the first mistake in a
// command line is reported, so the order of the checks in run is what users see.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/store/atomicfile"
	"kmpviz/internal/tui/tty"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// The exit statuses.
const (
	statusOK          = 0
	statusWrongAnswer = 1
	statusBadInput    = 2
	statusInterrupted = 130
)

// errWrongAnswer is returned by check and judge, once they have printed why.
var errWrongAnswer = errors.New("the answer is wrong")

// errReported is returned by a command that has printed its own error.
var errReported = errors.New("the error has been printed")

// interruptGrace is how long an interrupted command has to end by itself.
const interruptGrace = 300 * time.Millisecond

// A program is one run of the command line.
type program struct {
	*locale.Printer // in the user's language

	ctx      context.Context
	stdin    *os.File
	stdout   standardOutput
	stderr   io.Writer
	progress *progressLine

	flags     sharedFlags
	isPlaying atomic.Bool
	unsaved   atomic.Pointer[atomicfile.File] // the output file, while it is being written

	likelier   *input.Reading // of the strings on the command line, or nil
	lastNotice error          // to be printed once the command has succeeded, or nil
}

// Main runs the command line and returns the exit status.
func Main(args []string) int {
	interrupts := []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT}
	ctx, stopListening := signal.NotifyContext(context.Background(), interrupts...)
	defer stopListening()

	// A write to a closed pipe then fails with EPIPE, and doesn't kill the process.
	signal.Ignore(syscall.SIGPIPE)

	p := newProgram(ctx, os.Stdin, os.Stdout, os.Stderr)

	restoreConsole, takesEscapes := tty.EnableEscapes(os.Stdout)
	defer restoreConsole()
	p.stdout.lacksEscapes = !takesEscapes

	cancelForcedExit := context.AfterFunc(ctx, p.forceExit)
	defer cancelForcedExit()

	return p.run(args)
}

func newProgram(ctx context.Context, stdin *os.File, stdout, stderr io.Writer) *program {
	progress := &progressLine{stream: stderr}
	return &program{
		ctx:      ctx,
		stdin:    stdin,
		stdout:   standardOutput{stream: stdout, progress: progress},
		stderr:   stderr,
		progress: progress,
	}
}

// run carries out a command line, reports any error, and returns the exit status.
func (p *program) run(args []string) int {
	err := p.execute(args)
	p.progress.stop()

	switch {
	case err == nil:
		if p.lastNotice != nil {
			p.printMessage(p.lastNotice)
		}
		return statusOK
	case isClosedPipe(err): // the reader has had enough, as in "kmpviz trace ... | head"
		return statusOK
	case errors.Is(err, errWrongAnswer):
		return statusWrongAnswer
	case errors.Is(err, errReported):
		return statusBadInput
	case errors.Is(err, context.Canceled):
		return statusInterrupted
	default:
		p.printMessage(err)
		return statusBadInput
	}
}

func (p *program) execute(args []string) error {
	if err := p.chooseLanguage(args); err != nil {
		return err
	}

	root := newRootCommand(p)
	args = respellFlags(root, args)
	args = escapeNegativeNumbers(root, args)

	if isSearchForCode(root, args) {
		codeCommand, _, _ := root.Find(args)
		root.RemoveCommand(codeCommand)
		p.lastNotice = languageAsPatternNotice(args)
	}

	root.SetArgs(args)
	return root.Execute()
}

// forceExit ends a command that was interrupted where it can't notice, such as
// in a write to a full pipe. It spares the player, which has a terminal to restore.
func (p *program) forceExit() {
	time.Sleep(interruptGrace)
	if p.isPlaying.Load() {
		return
	}

	if file := p.unsaved.Load(); file != nil {
		file.Discard()
	}
	os.Exit(statusInterrupted)
}

// printMessage writes an error or a notice to standard error, on one line. The
// message may quote the user's input, so unsafe characters are replaced.
func (p *program) printMessage(message error) {
	p.progress.stop()

	line := canvas.GlyphsFor(p.flags.ascii).Safe(p.Explain(message))
	_, _ = fmt.Fprintln(p.stderr, "kmpviz:", line) // there is nowhere left to report a failure
}

func (p *program) notation(convention algo.Convention) notation.Notation {
	return notation.New(p.Language, p.flags.ascii, convention)
}

func (p *program) document(format render.Format, convention algo.Convention) render.Document {
	return render.Document{
		Format:     format,
		Width:      p.stdout.width(),
		Convention: convention,
		Language:   p.Language,
		ASCII:      p.flags.ascii,
	}
}
