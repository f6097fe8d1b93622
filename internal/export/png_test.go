package export

import (
	"bytes"
	"image"
	"image/draw"
	"image/png"
	"strings"
	"testing"

	"kmpviz/internal/canvas"
)

func toRGBA(picture image.Image) *image.RGBA {
	rgba := image.NewRGBA(picture.Bounds())
	draw.Draw(rgba, rgba.Rect, picture, image.Point{}, draw.Src)
	return rgba
}

// checkNumberedPicture fails unless a picture is that of the numbered frame with a number.
func checkNumberedPicture(t *testing.T, f Frames, got image.Image, number string) {
	t.Helper()

	painter := newPainter(f)
	want := painter.NewPicture()
	painter.Paint(want, canvas.Wrap(canvas.Plain, "frame\n"+number, testColumns).Indent(1))

	if got.Bounds() != want.Rect || !bytes.Equal(toRGBA(got).Pix, toRGBA(want).Pix) {
		t.Errorf("the picture doesn't show frame %s", number)
	}
}

func TestAPNGShowsTheFirstStepAtRest(t *testing.T) {
	f := numberedFrames()
	data, err := f.PNG(newPainter(f))
	if err != nil {
		t.Fatal(err)
	}

	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	checkNumberedPicture(t, f, picture, "2:0")
}

func TestAMissingGlyphIsAnError(t *testing.T) {
	f := framesShowing("ab", canvas.Text(canvas.Plain, "a主串"))
	_, pngErr := f.PNG(newPainter(f))
	_, gifErr := f.GIF(t.Context(), newPainter(f))

	for _, err := range []error{pngErr, gifErr} {
		if err == nil || !strings.Contains(err.Error(), "主 (U+4E3B), 串 (U+4E32)") {
			t.Errorf("the error is %v", err)
		}
	}
}
