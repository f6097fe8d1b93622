// Package model runs kmpviz on a terminal: its home screen, the player, a lesson or a quiz.
//
// It holds the Bubble Tea model, which routes keys, clicks and timers to the
// screen in front. The screens draw the same views that package render offers
// to other programs.
package model

import (
	"context"
	"errors"
	"image/color"
	"os"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/tui/noquery"
	"kmpviz/internal/tui/tty"
)

// Bubble Tea has started by now, so TERM can have its real value again.
func init() { noquery.Restore() }

// Run plays on the terminal until the user quits, the context ends or the
// terminal goes away, and leaves the terminal as it found it. Keys come from
// the terminal even if standard input is something else. TERM says whether there
// are 256 colours or 16, and KMPVIZ_MOTION=off stops things from sliding.
func Run(ctx context.Context, options Options) error {
	if err := options.check(); err != nil {
		return err
	}

	ctx, stop := context.WithCancel(ctx)
	defer stop()

	var program *tea.Program
	listener := tty.Listener{
		Gone:       stop,
		Background: func(background color.Color) { program.Send(themeFor(background)) },
		DrawsWide:  func() { program.Send(marksAreWide{}) },
	}
	keys, release, err := tty.Keys(listener)
	if err != nil {
		return err
	}
	defer release()

	a := newApp(options)
	defer a.settings.Memory.Close()

	a.settings.Motion = !widget.MotionIsOff(os.Getenv)
	if !options.NoColor {
		a.colours.available = max(canvas.PaletteOf(os.Environ()), canvas.Colours16)
	}

	// Bubble Tea enables escapes too, but only while it runs.
	restoreConsole, _ := tty.EnableEscapes(os.Stdout)
	defer restoreConsole()
	tty.StopWrapping()
	defer tty.ResumeWrapping()

	if !options.choosesMarks() && a.settings.Memory.Settings().ASCII == nil {
		a.testWidths = listener.TestWidths
	}

	program = tea.NewProgram(a,
		keys,
		tea.WithContext(ctx),
		tea.WithoutSignalHandler(),
		tea.WithAltScreen(),
		tea.WithMouseCellMotion(),
	)
	_, err = program.Run()

	// Bubble Tea reports an ended context as an error of its own.
	if ctx.Err() != nil && !errors.Is(err, tea.ErrProgramPanic) {
		return ctx.Err()
	}
	return err
}
