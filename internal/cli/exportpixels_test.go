package cli

import (
	"image"
	"image/draw"
	"image/gif"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/internal/test/fixture"
)

func still(t *testing.T, line string) *image.RGBA {
	t.Helper()
	got := kmpviz(t, words(line+" --format png")...)
	decoded, err := png.Decode(strings.NewReader(got.stdout))
	if err != nil {
		t.Fatal(line, got.stderr, err)
	}
	picture := image.NewRGBA(decoded.Bounds())
	draw.Draw(picture, picture.Rect, decoded, image.Point{}, draw.Src)
	return picture
}

func TestAGIFMovesBetweenThePicturesOfItsSteps(t *testing.T) {
	const scene = "export --example textbook --theme dark --width 600"
	film, err := gif.DecodeAll(strings.NewReader(kmpviz(t, words(scene+" --from 7 --to 9 --speed 0.5 --format gif")...).stdout))
	must(t, err)
	shown := image.NewRGBA(image.Rect(0, 0, film.Config.Width, film.Config.Height))
	var pictures []string
	for _, frame := range film.Image {
		draw.Draw(shown, frame.Rect, frame, frame.Rect.Min, draw.Over)
		pictures = append(pictures, string(shown.Pix))
	}
	if want := []int{200, 3, 4, 3, 3, 4, 3, 3, 4, 173, 400}; !slices.Equal(film.Delay, want) || film.LoopCount != 0 {
		t.Fatalf("the delays are %v, and it loops %d", film.Delay, film.LoopCount)
	}
	for step, frame := range map[int]int{7: 0, 8: 9, 9: 10} {
		if string(still(t, scene+" --step "+strconv.Itoa(step)).Pix) != pictures[frame] {
			t.Errorf("frame %d is not the picture of step %d", frame, step)
		}
	}
	if changed := film.Image[5].Rect; changed.Dy() > shown.Rect.Dy()/2 {
		t.Errorf("a frame of the slide redraws %v", changed)
	}
	if moves := len(slices.Compact(pictures[1:9])); moves < 6 {
		t.Errorf("the slide has %d places", moves)
	}
}

func TestTheOpeningGIFIsSmall(t *testing.T) {
	if got := kmpviz(t, words("export --example textbook --format gif --width 1920")...).stdout; !strings.HasPrefix(got, "GIF89a") || len(got) > 1<<20 {
		t.Errorf("it has %d bytes", len(got))
	}
}

func TestAPicturesSizeAndPaper(t *testing.T) {
	for flags, want := range map[string][2]int{"": {1280, 0xff}, "--width 1920 --size 94x26 --theme dark": {1920, 0x12}, "--size 300x20": {1812, 0xff}} {
		if picture := still(t, "export ab b "+flags); picture.Rect.Dx() != want[0] || int(picture.Pix[0]) != want[1] {
			t.Errorf("with %q it is %v, on %v", flags, picture.Rect, picture.At(0, 0))
		}
	}
	for _, format := range []string{"svg", "html"} {
		if got := kmpviz(t, words("export ab b --theme dark --format "+format)...).stdout; !strings.Contains(got, "#121417") || strings.Contains(got, "#1f2328") {
			t.Errorf("the %s is not dark", format)
		}
	}
}

func TestAGlyphIsDrawnOrNamedAsMissing(t *testing.T) {
	folder := t.TempDir()
	font, output := filepath.Join(folder, "字，体.ttf"), filepath.Join(folder, "slide.gif")
	must(t, os.WriteFile(font, fixture.Font('串'), 0o600))
	must(t, os.WriteFile(output, []byte("kept"), 0o600))
	got := kmpviz(t, "export", "a串下", "串", "--font", font, "-o", output)
	if kept, _ := os.ReadFile(output); got.status != 2 || !strings.Contains(got.stderr, "for 下 (U+4E0B) was") || string(kept) != "kept" {
		t.Errorf("%+v", got)
	}
	still(t, "export a串 串 --font "+font)
}

func TestASlideHasOnlyThePartsNamed(t *testing.T) {
	for show, want := range map[string][]bool{"none": {false, false, false}, "narration，code": {true, true, false}} {
		slide := kmpviz(t, words("export --example textbook --step 8 --show "+show)...).stdout
		for k, word := range []string{">Resume<", ">while<", ">Borders<"} {
			if strings.Contains(slide, word) != want[k] || !strings.Contains(slide, ">known<") {
				t.Errorf("with --show %s, %s is wrongly in or out", show, word)
			}
		}
	}
}
