package model

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas/widget"
)

// An animation is the frames still to show of a step's movement. The step has
// been taken already, so ending one early loses nothing. It ticks only while it
// has frames.
type animation struct {
	enabled    bool
	frames     []widget.Motion
	generation int // tells the tick awaited from those of an earlier movement
	awaiting   bool
}

// A frameTick says that a frame of a generation has had its time.
type frameTick int

func (a *animation) start(frames []widget.Motion) {
	a.frames, a.generation, a.awaiting = frames, a.generation+1, false
}

func (a *animation) stop() { a.start(nil) }

func (a *animation) motion() widget.Motion {
	if len(a.frames) == 0 {
		return 0
	}
	return a.frames[0]
}

func (a *animation) advance(t frameTick) {
	if int(t) == a.generation && a.awaiting {
		a.frames, a.awaiting = a.frames[1:], false
	}
}

func (a *animation) schedule() tea.Cmd {
	if len(a.frames) == 0 || a.awaiting {
		return nil
	}
	a.awaiting = true
	due := frameTick(a.generation)
	return tea.Tick(widget.FrameTime, func(time.Time) tea.Msg { return due })
}
