// Package export turns the player's frames into files for slides and web pages.
package export

import (
	"context"
	"iter"
	"time"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
)

// Frames is a range of a scene's steps, drawn on one screen.
type Frames struct {
	Scene    examples.Scene
	View     views.View // of the scene
	Screen   screen.Screen
	Paper    canvas.Paper
	Why      bool
	IsSlide  bool // whether to leave out the tabs, the bar, and the parts that are Hidden
	Hidden   views.Parts
	From, To int64
	Speed    float64 // steps a second
	Still    bool    // whether to leave out the motion between steps
	Progress func(share float64)
}

// frame draws a step as the player would, without what is about keys.
func (f Frames) frame(step int64, motion widget.Motion) canvas.Block {
	last, final := f.View.Timeline().Last()
	content := screen.Content{Scene: f.Scene, View: f.View, Step: step, Why: f.Why, Motion: motion, Hidden: f.Hidden, NoTabs: f.IsSlide}
	if !f.IsSlide {
		content.Progress = &screen.Progress{Step: step, Last: last, Final: final}
	}
	return f.Screen.Draw(content)
}

func (f Frames) stepTime() time.Duration { return time.Duration(float64(time.Second) / f.Speed) }

// A shot is the frames of one step: those of its movement, and the one at rest.
type shot struct {
	moving []canvas.Block
	still  canvas.Block
}

func (f Frames) shot(step int64) shot {
	s := shot{still: f.frame(step, 0)}
	if step > f.From && !f.Still {
		for _, motion := range widget.Frames(f.View.Movement(step), f.stepTime()) {
			s.moving = append(s.moving, f.frame(step, motion))
		}
	}
	return s
}

// all yields each step's shot until the context ends.
func (f Frames) all(ctx context.Context) iter.Seq2[int64, shot] {
	return func(yield func(int64, shot) bool) {
		for step := f.From; step <= f.To && ctx.Err() == nil && yield(step-f.From, f.shot(step)); step++ {
			if f.Progress != nil {
				f.Progress(float64(step-f.From) / float64(f.To-f.From+1))
			}
		}
	}
}

// changes yields the rows that are not as they were. Little of a screen moves.
func changes(before, after []string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for y, row := range after {
			if row != before[y] && !yield(y, row) {
				return
			}
		}
	}
}

func (f Frames) title() string {
	return "kmpviz: " + f.Screen.Prefix(f.Scene.Pattern, f.Scene.Pattern.Len())
}
