package cli

import (
	"fmt"
	"image"
	"image/draw"
	"image/gif"
	"image/png"
	"os"
	"slices"
	"strings"
	"testing"

	"kmpviz/internal/test/fixture"
)

// pictureOf returns what a line exports as a PNG.
func pictureOf(t *testing.T, line string) *image.RGBA {
	t.Helper()

	decoded, err := png.Decode(strings.NewReader(outputOf(t, line+" --format png")))
	must(t, err)

	picture := image.NewRGBA(decoded.Bounds())
	draw.Draw(picture, picture.Rect, decoded, image.Point{}, draw.Src)
	return picture
}

func TestAGIFMovesBetweenThePicturesOfItsSteps(t *testing.T) {
	const line = "export --example textbook --theme dark --width 600"
	film, err := gif.DecodeAll(strings.NewReader(outputOf(t, line+" --from 7 --to 9 --speed 0.5 --format gif")))
	must(t, err)

	wantDelays := []int{200, 3, 4, 3, 3, 4, 3, 3, 4, 173, 400}
	if !slices.Equal(film.Delay, wantDelays) || film.LoopCount != 0 {
		t.Fatalf("the delays are %v, and it loops %d", film.Delay, film.LoopCount)
	}

	// Each frame is drawn over the one before.
	shown := image.NewRGBA(image.Rect(0, 0, film.Config.Width, film.Config.Height))
	var pictures []string
	for _, frame := range film.Image {
		draw.Draw(shown, frame.Rect, frame, frame.Rect.Min, draw.Over)
		pictures = append(pictures, string(shown.Pix))
	}

	for step, frame := range map[int]int{7: 0, 8: 9, 9: 10} {
		if string(pictureOf(t, fmt.Sprint(line, " --step ", step)).Pix) != pictures[frame] {
			t.Errorf("frame %d is not the picture of step %d", frame, step)
		}
	}
	if changed := film.Image[5].Rect; changed.Dy() > shown.Rect.Dy()/2 {
		t.Errorf("a frame of the slide redraws %v", changed)
	}
	if places := countPlaces(pictures[1:9]); places < 6 {
		t.Errorf("the slide has %d places", places)
	}
}

func TestTheOpeningGIFIsSmall(t *testing.T) {
	film := outputOf(t, "export --example textbook --format gif --width 1920")
	if !strings.HasPrefix(film, "GIF89a") || len(film) > 1<<20 {
		t.Errorf("it has %d bytes", len(film))
	}
}

func TestAPicturesWidthAndTheme(t *testing.T) {
	for _, c := range []struct {
		flags string
		width int
		red   uint8 // of the background
	}{
		{flags: "", width: 1280, red: 0xff},
		{flags: "--width 1920 --size 94x26 --theme dark", width: 1920, red: 0x12},
		{flags: "--size 300x20", width: 1812, red: 0xff},
	} {
		picture := pictureOf(t, "export ab b "+c.flags)
		if corner := picture.RGBAAt(0, 0); picture.Rect.Dx() != c.width || corner.R != c.red {
			t.Errorf("with %q it is %v, on %v", c.flags, picture.Rect, corner)
		}
	}

	const darkBackground, lightThemeText = "#121417", "#1f2328"
	for _, format := range []string{"svg", "html"} {
		got := outputOf(t, "export ab b --theme dark --format "+format)
		if !strings.Contains(got, darkBackground) || strings.Contains(got, lightThemeText) {
			t.Errorf("the %s is not dark", format)
		}
	}
}

func TestAGlyphIsDrawnOrNamedAsMissing(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "字，体.ttf", string(fixture.Font('串')))
	writeFile(t, "slide.gif", "kept")

	pictureOf(t, "export a串 串 --font 字，体.ttf")

	if got := errorOf(t, "export a串下 串 --font 字，体.ttf -o slide.gif"); !strings.Contains(got, "for 下 (U+4E0B) was") {
		t.Error(got)
	}
	if kept, err := os.ReadFile("slide.gif"); string(kept) != "kept" {
		t.Errorf("the old file holds %.20q (%v)", kept, err)
	}
}
