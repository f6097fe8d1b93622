package export

import (
	"context"
	"time"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/export/raster"
)

// finalPause is added to the last step, so that the end is seen before the loop begins again.
const finalPause = 2 * time.Second

// GIF returns the frames as an animation that loops.
func (f Frames) GIF(ctx context.Context, painter *raster.Painter) ([]byte, error) {
	picture := painter.NewPicture()
	writer := newGIFWriter(picture.Rect, picture.Palette)
	show := func(frame canvas.Block, duration time.Duration) error {
		if err := paint(painter, picture, frame); err != nil {
			return err
		}
		return writer.add(picture, duration)
	}

	for k, step := range f.steps(ctx) {
		for _, frame := range step.moving {
			if err := show(frame, widget.FrameTime); err != nil {
				return nil, err
			}
		}

		// The frame at rest takes what the movement has left of the step's time.
		rest := f.stepTime() - time.Duration(len(step.moving))*widget.FrameTime
		if k == f.stepCount()-1 {
			rest += finalPause
		}
		if err := show(step.atRest, rest); err != nil {
			return nil, err
		}
	}
	return writer.finish(), ctx.Err()
}
