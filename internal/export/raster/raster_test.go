package raster

import (
	"image"
	"image/color"
	"slices"
	"testing"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/export/fonts"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views/roster"
	"kmpviz/render"
)

// painted returns the picture of a screen, with no font but Go Mono, and the missing characters.
func painted(size Size, theme canvas.Theme, screen ...canvas.Line) (*image.Paletted, []string) {
	p := NewPainter(size, theme, new(fonts.Set))
	picture := p.NewPicture()
	return picture, p.Paint(picture, screen)
}

func plain(text string) canvas.Line { return canvas.Text(canvas.Plain, text) }

func countPixels(picture *image.Paletted, c color.Color) int {
	count := 0
	for _, entry := range picture.Pix {
		if picture.Palette[entry] == c {
			count++
		}
	}
	return count
}

func TestTheSizeOfAPicture(t *testing.T) {
	tests := []struct{ width, cell, height, leftMargin int }{
		{width: 820, cell: 10, height: 500, leftMargin: 10},
		{width: 819, cell: 9, height: 450, leftMargin: 49},
		{width: 1920, cell: 23, height: 1150, leftMargin: 40},
	}
	for _, test := range tests {
		size := Size{Columns: 80, Rows: 24, Width: test.width}
		corner := size.Corner(0, 0)
		if size.Cell() != test.cell || size.Height() != test.height || corner != image.Pt(test.leftMargin, test.cell) {
			t.Errorf("for %+v a cell is %d, the height %d, and the corner %v", test, size.Cell(), size.Height(), corner)
		}
	}
}

func TestEveryViewIsPaintedWithNoFontOfTheSystems(t *testing.T) {
	p := NewPainter(Size{Columns: 120, Rows: 40, Width: 732}, canvas.Light, new(fonts.Set))
	picture := p.NewPicture()

	lesson, _ := examples.Named("textbook")
	scene := lesson.Scenes[0]
	scene.Text = algo.NewText("abaabaabc \t\n\x1b\u200bé" + "z\u0301\u0301\u0301\u0301\u0301\u0301")

	for _, name := range render.Views() {
		for _, algorithm := range []algo.Algorithm{algo.Naive, algo.KMP, algo.Horspool, algo.RabinKarp} {
			scene.View = name
			scene.Options.Algorithm = algorithm
			view := roster.Of(name).Open(scene.Searches()...)

			for step := range viewtest.Steps(view) {
				width := 80 + 40*int(step%2)
				frame := viewtest.Draw(view, step, viewtest.Options(width, 40, algo.OneBased))
				if missing := p.Paint(picture, frame); missing != nil {
					t.Fatalf("%q is missing from\n%s", missing, frame)
				}
			}
		}
	}
}

func TestAMissingGlyphIsNamedOnce(t *testing.T) {
	line := plain("a串")
	line.Add(canvas.Strong, "串一二三四五六")

	_, missing := painted(Size{Columns: 40, Rows: 1, Width: 420}, canvas.Light, line)
	if !slices.Equal(missing, []string{"串", "一", "二", "三", "四"}) {
		t.Errorf("missing: %q", missing)
	}
}

func TestLinesAreSharpAndHaveNoSeams(t *testing.T) {
	foreground, background := canvas.Dark.Colours(canvas.Span{}.Style(canvas.Colours256))

	for cell := 6; cell <= 48; cell++ {
		size := Size{Columns: 4, Rows: 3, Width: 6 * cell}
		picture, _ := painted(size, canvas.Dark, plain("─┬┼─"), plain(" │"), plain(" ┴"))

		for x := cell; x < 5*cell; x++ {
			if picture.At(x, 2*cell) != foreground {
				t.Fatalf("with cells of %d, the horizontal line has a seam at %d", cell, x)
			}
		}
		for y := 2 * cell; y < 6*cell; y++ {
			if picture.At(2*cell+cell/2, y) != foreground {
				t.Fatalf("with cells of %d, the vertical line has a seam at %d", cell, y)
			}
		}

		for k := range cell {
			acrossVertical := image.Pt(2*cell+k, 4*cell)
			acrossHorizontal := image.Pt(cell+cell/2, cell+cell/2+k)
			for _, at := range []image.Point{acrossVertical, acrossHorizontal} {
				if got := picture.At(at.X, at.Y); got != foreground && got != background {
					t.Fatalf("with cells of %d, a line is blurred at %v", cell, at)
				}
			}
		}
	}
}

func TestTilesHaveTheTerminalsColoursInEitherTheme(t *testing.T) {
	white := canvas.Colour(231).RGBA()
	red := canvas.Colour(160).RGBA()

	for _, theme := range []canvas.Theme{canvas.Light, canvas.Dark} {
		tile := canvas.Tile(canvas.Mismatched, "H", "[]")
		picture, _ := painted(Size{Columns: 3, Rows: 1, Width: 100}, theme, tile)

		if len(picture.Palette) > 255 {
			t.Errorf("the %s theme has %d colours", theme, len(picture.Palette))
		}
		if count := countPixels(picture, white); count < 100 {
			t.Errorf("in the %s theme the letter has %d pixels", theme, count)
		}

		// These lie on both sides of the tile's first and last corners.
		for at, want := range map[image.Point]color.RGBA{
			{19, 20}: theme.Background(),
			{20, 20}: red,
			{79, 59}: red,
			{80, 60}: theme.Background(),
		} {
			if got := picture.At(at.X, at.Y); got != want {
				t.Errorf("in the %s theme, the pixel at %v is %v, want %v", theme, at, got, want)
			}
		}
	}
}

func TestBoldTextHasMorePixels(t *testing.T) {
	foreground, _ := canvas.Dark.Colours(canvas.Span{}.Style(canvas.Colours256))
	size := Size{Columns: 1, Rows: 1, Width: 90}

	regular, _ := painted(size, canvas.Dark, plain("H"))
	bold, _ := painted(size, canvas.Dark, canvas.Text(canvas.Strong, "H"))
	if countPixels(bold, foreground) <= countPixels(regular, foreground) {
		t.Error("bold is no heavier")
	}
}

func TestControlPicturesAreSpelt(t *testing.T) {
	for char, want := range map[string]string{"␀": "NUL", "␏": "SI", "␐": "DLE", "␛": "ESC", "␟": "US", "␠": "␠"} {
		if got := spellControlPicture(char); got != want {
			t.Errorf("%s is spelt %q, want %q", char, got, want)
		}
	}
}
