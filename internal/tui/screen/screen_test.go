package screen

import (
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
	"kmpviz/render"

	"golang.org/x/text/language"
)

func displayOf(width int, convention algo.Convention) Display {
	return Display{Notation: notation.New(language.English, false, convention), Width: width, Height: 24}
}

func TestTheKnobAndAClickAgreeOnTheStep(t *testing.T) {
	const length = 21
	d := displayOf(80, algo.PMT)

	for _, last := range []int64{20, 100, 1e9} {
		for cell := range length {
			step := last * int64(cell) / (length - 1)
			bar := canvas.Block{d.bar(Progress{Step: step, Last: last}, length)}

			knob := slices.Index([]rune(bar.String()), []rune(d.Glyphs.Knob)[0])
			if clicked := bar.TargetAt(cell, 0).Value; knob != cell || clicked != step || bar.Width() != length {
				t.Fatalf("step %d of %d is drawn as %s, and a click at %d seeks %d", step, last, bar, cell, clicked)
			}
		}
	}
}

func TestAClickSeeksTheNearestStep(t *testing.T) {
	bar := canvas.Block{displayOf(80, algo.PMT).bar(Progress{Last: 2}, 9)}

	for cell, want := range []int64{0, 0, 1, 1, 1, 1, 2, 2, 2} {
		if got := bar.TargetAt(cell, 0).Value; got != want {
			t.Errorf("cell %d seeks step %d, want %d", cell, got, want)
		}
	}
}

func TestTheLastStepHasAPlusUntilItIsKnown(t *testing.T) {
	for isFinal, want := range map[bool]string{true: " step 1,234/56,789", false: " step 1,234/56,789+"} {
		line := displayOf(80, algo.PMT).progress(Progress{Step: 1234, Last: 56_789, Final: isFinal}, nil)
		if !strings.HasSuffix(line.String(), want) {
			t.Errorf("got %q, want it to end in %q", line, want)
		}
	}
}

func TestTheHeaderNamesWhatBearsOnTheView(t *testing.T) {
	for _, c := range []struct {
		view    render.View
		options algo.Options
		want    string
	}{
		{render.Search, algo.Options{}, "KMP · clrs"},
		{render.Search, algo.Options{Algorithm: algo.KMPNextval, All: true}, "nextval · shifted · all"},
		{render.Search, algo.Options{Algorithm: algo.Sunday}, "Sunday · 1-based"},
		{render.Borders, algo.Options{Algorithm: algo.KMPNextval, All: true}, "clrs"},
		{render.Table, algo.Options{Algorithm: algo.Sunday}, "next · clrs"},
		{render.Table, algo.Options{Algorithm: algo.KMPNextval}, "nextval · shifted"},
		{render.Compare, algo.Options{All: true}, "clrs · all"},
	} {
		scene := examples.Scene{Pattern: fixture.Pattern("ab"), View: c.view, Options: c.options}
		if got := displayOf(120, algo.CLRS).header(scene).String(); !strings.HasSuffix(got, "  "+c.want) {
			t.Errorf("got %q, want it to end in %q", got, c.want)
		}
	}
}

func TestHintsAreDroppedFromTheEndButForTheLastTwo(t *testing.T) {
	hints := []Hint{HintFor("w", "why"), HintFor("e", "edit"), HintFor("?", "help"), HintFor("q", "quit")}

	for width, want := range map[int]string{
		30: " w why  e edit  ? help  q quit",
		29: " w why  ? help  q quit",
		21: " ? help  q quit",
		1:  " ? help  q quit",
	} {
		if got := displayOf(width, algo.PMT).Hints(hints...).String(); got != want {
			t.Errorf("in %d columns: got %q, want %q", width, got, want)
		}
	}
}

func TestSectionsAreSpacedOnlyAsFarAsTheyFit(t *testing.T) {
	first := canvas.Block{canvas.Text(canvas.Plain, "a"), nil, canvas.Text(canvas.Plain, "b")}
	second := canvas.Block{canvas.Text(canvas.Plain, "c")}

	for rows, want := range map[int]string{6: "a//b//c/", 5: "a//b/c", 4: "a//b/c", 3: "a/b/c"} {
		if got := strings.ReplaceAll(Spaced(rows, first, second).String(), "\n", "/"); got != want {
			t.Errorf("in %d rows: got %q, want %q", rows, got, want)
		}
	}
}
