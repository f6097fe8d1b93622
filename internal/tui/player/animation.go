package player

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas/widget"
)

// An animation is the frames still to show of a step's movement. The step has
// been taken already, so ending one early loses nothing. It ticks only while it
// has frames.
type animation struct {
	frames     []widget.Motion
	generation int  // tells the tick awaited from those of an earlier movement
	awaiting   bool // whether a tick is on its way
}

// A frameTick says that a frame has had its time.
type frameTick struct{ generation int }

func (a *animation) start(frames []widget.Motion) {
	a.frames = frames
	a.generation++
	a.awaiting = false
}

func (a *animation) stop() { a.start(nil) }

// motion returns how far the movement has got, or 0 at rest.
func (a *animation) motion() widget.Motion {
	if len(a.frames) == 0 {
		return 0
	}
	return a.frames[0]
}

func (a *animation) advance(t frameTick) {
	if t.generation == a.generation && a.awaiting {
		a.frames = a.frames[1:]
		a.awaiting = false
	}
}

func (a *animation) schedule() tea.Cmd {
	if len(a.frames) == 0 || a.awaiting {
		return nil
	}

	a.awaiting = true
	due := frameTick{a.generation}
	return tea.Tick(widget.FrameTime, func(time.Time) tea.Msg { return due })
}
