package raster

import (
	"image"
	"slices"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/export/fonts"
	"kmpviz/internal/views"
	"kmpviz/internal/views/roster"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

func painted(size Size, paper canvas.Paper, screen ...canvas.Line) (*image.Paletted, []string) {
	p := NewPainter(size, paper, new(fonts.Set))
	picture := p.NewPicture()
	return picture, p.Paint(picture, screen)
}

func TestEveryViewIsPaintedWithNoFontOfTheSystems(t *testing.T) {
	p := NewPainter(Size{120, 40, 732}, canvas.Light, new(fonts.Set))
	picture := p.NewPicture()
	lesson, _ := examples.Named("textbook")
	scene := lesson.Scenes[0]
	scene.Text = algo.NewText("abaabaabc \t\n\x1b\u200bé" + "z\u0301\u0301\u0301\u0301\u0301\u0301")
	for _, scene.View = range render.Views() {
		for _, scene.Options.Algorithm = range []algo.Algorithm{algo.Naive, algo.KMP, algo.Horspool, algo.RabinKarp} {
			view := roster.Of(scene.View).Open(scene.Searches()...)
			view.Timeline().Index(1000)
			last, _ := view.Timeline().Last()
			for step := range last + 1 {
				o := views.Options{Notation: notation.New(language.English, false, algo.OneBased), Width: 80 + 40*int(step%2), Height: 40}
				layout, _ := views.LayOut(view, step, o)
				frame := layout.Block(o.Width, o.Height)
				if missing := p.Paint(picture, frame); missing != nil {
					t.Fatalf("%q is missing from\n%s", missing, frame)
				}
			}
		}
	}
}

func TestAMissingGlyphIsNamedOnce(t *testing.T) {
	line := canvas.Text(canvas.Plain, "a串")
	line.Add(canvas.Strong, "串一二三四五六")
	if _, missing := painted(Size{40, 1, 420}, canvas.Light, line); !slices.Equal(missing, []string{"串", "一", "二", "三", "四"}) {
		t.Errorf("missing: %q", missing)
	}
}

func TestLinesAreSharpAndHaveNoSeams(t *testing.T) {
	for cell := 6; cell <= 48; cell++ {
		size := Size{4, 3, 6 * cell}
		picture, _ := painted(size, canvas.Dark, canvas.Text(canvas.Plain, "─┬┼─"), canvas.Text(canvas.Plain, " │"), canvas.Text(canvas.Plain, " ┴"))
		ink, paper := canvas.Dark.Colours(canvas.Span{}.Look(canvas.Colours256))
		for x := cell; x < 5*cell; x++ {
			if picture.At(x, 2*cell) != ink {
				t.Fatalf("with cells of %d, the rule has a seam at %d", cell, x)
			}
		}
		for y := 2 * cell; y < 6*cell; y++ {
			if picture.At(2*cell+cell/2, y) != ink {
				t.Fatalf("with cells of %d, the upright has a seam at %d", cell, y)
			}
		}
		for k := range cell {
			for _, c := range []image.Point{{2*cell + k, 4 * cell}, {cell + cell/2, cell + cell/2 + k}} {
				if got := picture.At(c.X, c.Y); got != ink && got != paper {
					t.Fatalf("with cells of %d, a line is blurred at %v", cell, c)
				}
			}
		}
	}
}

func TestTilesHaveTheTerminalsColoursOnEitherPaper(t *testing.T) {
	for _, paper := range []canvas.Paper{canvas.Light, canvas.Dark} {
		picture, _ := painted(Size{3, 1, 100}, paper, canvas.Tile(canvas.Mismatched, "H", "[]"))
		inked := 0
		for _, entry := range picture.Pix {
			if canvas.Colour(231).RGBA() == picture.Palette[entry] {
				inked++
			}
		}
		if len(picture.Palette) > 255 || picture.At(19, 20) != paper.Ground() || picture.At(20, 20) != canvas.Colour(160).RGBA() ||
			picture.At(79, 59) != canvas.Colour(160).RGBA() || picture.At(80, 60) != paper.Ground() || inked < 100 {
			t.Errorf("on %s paper the tile is wrong: %d colours, %d pixels of ink", paper, len(picture.Palette), inked)
		}
	}
}
