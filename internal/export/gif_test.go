package export

import (
	"bytes"
	"image"
	"image/draw"
	"image/gif"
	"slices"
	"testing"

	"kmpviz/internal/canvas"
)

func animate(t *testing.T, f Frames) *gif.GIF {
	t.Helper()

	data, err := f.GIF(t.Context(), newPainter(f))
	if err != nil {
		t.Fatal(err)
	}
	animation, err := gif.DecodeAll(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return animation
}

func TestAGIFsFramesAddUpToEachPicture(t *testing.T) {
	f := numberedFrames()
	animation := animate(t, f)
	if len(animation.Image) != len(frameNumbers) || animation.LoopCount != 0 {
		t.Fatalf("it has %d frames, and a loop count of %d", len(animation.Image), animation.LoopCount)
	}

	shown := image.NewRGBA(image.Rect(0, 0, animation.Config.Width, animation.Config.Height))
	for k, frame := range animation.Image {
		draw.Draw(shown, frame.Rect, frame, frame.Rect.Min, draw.Over)
		checkNumberedPicture(t, f, shown, frameNumbers[k])

		const rowHeight = 12
		if k > 0 && frame.Rect.Dy() > rowHeight {
			t.Errorf("frame %d covers %v, although only one row has changed", k, frame.Rect)
		}
	}
}

func TestAGIFsDelays(t *testing.T) {
	// Delays are in hundredths of a second. The last has two seconds more.
	for speed, want := range map[float64][]int{
		1:  {100, 100, 3, 4, 3, 3, 4, 3, 3, 4, 73, 300},
		7:  {14, 15, 14, 214},
		60: {2, 2, 2, 202},
	} {
		f := numberedFrames()
		f.Speed = speed
		if got := animate(t, f).Delay; !slices.Equal(got, want) {
			t.Errorf("at speed %g the delays are %v, want %v", speed, got, want)
		}
	}
}

func TestAStepThatChangesNothingStillTakesItsTime(t *testing.T) {
	f := framesShowing("ab", canvas.Text(canvas.Plain, "x"))
	f.NoMotion = true

	if got := animate(t, f).Delay; !slices.Equal(got, []int{100, 100, 100, 300}) {
		t.Errorf("the delays are %v", got)
	}
}
