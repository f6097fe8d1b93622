// Package export turns the player's frames into files for slides and web pages.
package export

import (
	"context"
	"iter"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/screen"
	"kmpviz/internal/views"
)

// Frames is a range of a scene's steps, drawn on one screen.
type Frames struct {
	Scene    examples.Scene
	View     views.View // of the scene
	Screen   screen.Screen
	Why      bool
	From, To int64
	Speed    float64 // steps a second
	Progress func(share float64)
}

// frame draws a step as the player would, without what is about keys.
func (f Frames) frame(step int64) canvas.Block {
	last, final := f.View.Timeline().Last()
	return f.Screen.Draw(screen.Content{Scene: f.Scene, View: f.View, Step: step, Why: f.Why, Progress: &screen.Progress{Step: step, Last: last, Final: final}})
}

// all yields each frame until the context ends.
func (f Frames) all(ctx context.Context) iter.Seq2[int64, canvas.Block] {
	return func(yield func(int64, canvas.Block) bool) {
		for step := f.From; step <= f.To && ctx.Err() == nil && yield(step-f.From, f.frame(step)); step++ {
			if f.Progress != nil {
				f.Progress(float64(step-f.From) / float64(f.To-f.From+1))
			}
		}
	}
}

func (f Frames) title() string {
	return "kmpviz: " + f.Screen.Prefix(f.Scene.Pattern, f.Scene.Pattern.Len())
}
