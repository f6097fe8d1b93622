// Package export turns the player's frames into files for slides and web pages.
package export

import (
	"context"
	"iter"
	"slices"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/screen"
	"kmpviz/render"
)

// A Film is a range of a scene's steps, at one size.
type Film struct {
	Scene    examples.Scene
	Rendered render.Scene
	Options  render.Options
	From, To int64
	Speed    float64 // steps a second
	Progress func(share float64)
}

// frame draws a step as the player would, without the rows about keys.
func (f Film) frame(step int64) canvas.Block {
	s, o := screen.New(f.Options), f.Options
	o.Height -= 2
	tabs := s.Header(f.Scene)
	last, final := f.Rendered.Index(0)
	bar := s.Progress(screen.Progress{Step: step, Last: last, Final: final})
	body := canvas.Opaque(f.Rendered.Frame(step, o)).Block()
	return slices.Concat(canvas.Block{tabs}, body, canvas.Block{bar}).Fit(f.Options.Width, f.Options.Height)
}

// frames yields each frame until the context ends.
func (f Film) frames(ctx context.Context) iter.Seq2[int64, canvas.Block] {
	return func(yield func(int64, canvas.Block) bool) {
		for step := f.From; step <= f.To && ctx.Err() == nil && yield(step-f.From, f.frame(step)); step++ {
			if f.Progress != nil {
				f.Progress(float64(step-f.From) / float64(f.To-f.From+1))
			}
		}
	}
}

func (f Film) title() string {
	return "kmpviz: " + screen.New(f.Options).Prefix(f.Scene.Pattern, f.Scene.Pattern.Len())
}
