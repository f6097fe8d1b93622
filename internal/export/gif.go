package export

import (
	"context"
	"time"

	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/export/raster"
)

// lastRest is added to the last step, so that the end is seen before the loop begins again.
const lastRest = 2 * time.Second

// GIF returns the frames as an animation that loops.
func (f Frames) GIF(ctx context.Context, painter *raster.Painter) ([]byte, error) {
	var film animation
	picture := painter.NewPicture()
	for k, s := range f.all(ctx) {
		for number, frame := range append(s.moving, s.still) {
			lasts := widget.FrameTime
			if number == len(s.moving) {
				lasts = f.stepTime() - time.Duration(number)*widget.FrameTime
				if k == f.To-f.From {
					lasts += lastRest
				}
			}
			if err := paint(painter, picture, frame); err != nil {
				return nil, err
			}
			if err := film.add(picture, lasts); err != nil {
				return nil, err
			}
		}
	}
	return film.finish(), ctx.Err()
}
