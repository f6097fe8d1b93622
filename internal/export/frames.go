// Package export turns the player's frames into files for slides and web pages.
//
// [Frames] says which steps to draw, and has a method for each format. SVG and PNG
// show one step. GIF, HTML and asciinema recordings play a range of steps, with the
// movement that leads up to each.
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
	"kmpviz/internal/words/code"
)

// Frames is a range of a scene's steps, and how to draw them.
type Frames struct {
	Scene    examples.Scene
	View     views.View // a view of the scene
	From, To int64      // the first and last steps, both included

	Display screen.Display
	Theme   canvas.Theme
	Why     bool        // whether the narration gives its reasons
	IsBare  bool        // whether to leave out the tabs and the progress bar
	Hidden  views.Parts // the parts of the view to leave out

	// slide is the part of the screen that a slide shows, once [Frames.AsSlide] has found it.
	slide *slide

	Speed    float64 // in steps a second
	NoMotion bool    // whether to leave out the motion between steps

	// Progress, if set, is called after each step with the share of the steps that came before it.
	Progress func(share float64)
}

func (f Frames) stepCount() int64 { return f.To - f.From + 1 }

func (f Frames) stepTime() time.Duration { return time.Duration(float64(time.Second) / f.Speed) }

func (f Frames) title() string {
	pattern := f.Scene.Pattern
	return "kmpviz: " + f.Display.Prefix(pattern, pattern.Len())
}

// frame draws a step as the player would, but without the hints about keys.
func (f Frames) frame(step int64, motion widget.Motion) canvas.Block {
	content := screen.Content{
		Scene:  f.Scene,
		View:   f.View,
		Step:   step,
		Why:    f.Why,
		Motion: motion,
		Hidden: f.Hidden,
		Asked:  screen.SceneAsks(f.Scene),
		Style:  screen.SceneStyle(f.Scene, code.Style{}),
		NoTabs: f.IsBare,
	}

	if f.IsBare {
		content.Asked = views.AllParts &^ f.Hidden
	} else {
		last, final := f.View.Timeline().Last()
		content.Progress = &screen.Progress{Step: step, Last: last, Final: final}
	}

	frame := f.Display.Draw(content)
	if f.slide != nil {
		return frame[f.slide.Min.Y:f.slide.Max.Y].Crop(f.slide.Min.X, f.slide.Max.X)
	}
	return frame
}

// stepFrames holds the frames of one step.
type stepFrames struct {
	moving []canvas.Block // the movement that leads up to the step, if there is one
	atRest canvas.Block
}

func (f Frames) drawStep(step int64) stepFrames {
	frames := stepFrames{atRest: f.frame(step, 0)}

	// The first step has nothing to move from.
	if step == f.From || f.NoMotion {
		return frames
	}

	for _, motion := range widget.Frames(f.View.Movement(step), f.stepTime()) {
		frames.moving = append(frames.moving, f.frame(step, motion))
	}
	return frames
}

// steps yields the frames of each step, numbered from 0. It stops early if the context ends.
func (f Frames) steps(ctx context.Context) iter.Seq2[int64, stepFrames] {
	return func(yield func(int64, stepFrames) bool) {
		for k := range f.stepCount() {
			if ctx.Err() != nil || !yield(k, f.drawStep(f.From+k)) {
				return
			}
			if f.Progress != nil {
				f.Progress(float64(k) / float64(f.stepCount()))
			}
		}
	}
}

// changedRows yields the rows of a frame that differ from those of another. Little
// of a screen moves, so a file that keeps only these is much smaller.
func changedRows(before, after []string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for y, row := range after {
			if row != before[y] && !yield(y, row) {
				return
			}
		}
	}
}
