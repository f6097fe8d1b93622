package export

import (
	"bytes"
	"image"
	"image/png"
	"strings"
	"testing"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/fonts"
	"kmpviz/internal/export/raster"
	"kmpviz/internal/views"
)

// textbookSlide returns the textbook's shift, with its sentence.
func textbookSlide(t *testing.T, from, to int64) Frames {
	f := realFrames("abaabc")
	f.From, f.To = from, to
	f.Hidden = views.AllParts &^ views.Narration
	f.Display.Width, f.Display.Height = f.ScreenForSlide()
	return f.AsSlide(t.Context(), 1920)
}

// inkIn returns the bounds of the pixels in an area that differ from its top left one.
func inkIn(picture image.Image, area image.Rectangle) image.Rectangle {
	var ink image.Rectangle
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if picture.At(x, y) != picture.At(area.Min.X, area.Min.Y) {
				ink = ink.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return ink
}

func TestASlideIsCentredAndLargeEnoughForTheBackRow(t *testing.T) {
	f := textbookSlide(t, 8, 8)
	size := f.SlideSize()
	data, err := f.PNG(raster.NewPainter(size, f.Theme, new(fonts.Set)))
	if err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}

	ink := inkIn(picture, picture.Bounds())
	offCentre := ink.Min.Add(ink.Max).Sub(picture.Bounds().Max).Div(2)
	if picture.Bounds().Max != image.Pt(1920, 1080) || ink.Dx() < 1700 || !offCentre.In(image.Rect(-25, -25, 25, 25)) {
		t.Errorf("the ink is at %v in %v", ink, picture.Bounds())
	}

	measured := 0
	for row, line := range f.frame(8, 0) {
		for _, span := range line {
			if char, column := span.Char(); char == "b" && span.HasHeadroom {
				measured++
				tile := image.Rectangle{size.Corner(column-1, row), size.Corner(column+2, row+1)}
				tile.Min.Y -= size.Cell()
				tile.Max.Y += size.Cell()

				if letter := inkIn(picture, tile); letter.Dy() < 50 {
					t.Errorf("the b in column %d is %d pixels high", column, letter.Dy())
				}
			}
		}
	}
	if measured != 7 {
		t.Errorf("%d of the text's and the pattern's b's were measured, want 7", measured)
	}
}

func TestASlideHasRoomForEveryStepOfAnAnimation(t *testing.T) {
	slide := textbookSlide(t, 0, 14)
	uncropped := slide
	uncropped.slide = nil

	inkOf := func(frame canvas.Block) string { return strings.Join(strings.Fields(frame.String()), "") }
	for step := range int64(15) {
		if got, want := slide.frame(step, 0), uncropped.frame(step, 0); inkOf(got) != inkOf(want) {
			t.Errorf("step %d is cropped from\n%s\nto\n%s", step, want, got)
		}
	}
}

func TestASlideInSVGHasTheSizeAndTheLargeLettersOfItsPNG(t *testing.T) {
	svg := string(textbookSlide(t, 8, 8).SVG())

	const textAndPattern = 15 + 6
	checkContains(t, svg, `width="1920" height="1080"`)
	if got := strings.Count(svg, `font-size="30"`); got != textAndPattern {
		t.Errorf("%d letters are doubled, want %d", got, textAndPattern)
	}
}
