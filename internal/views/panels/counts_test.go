package panels

import (
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/words/notation"
)

func stepsOf(text, pattern string, algorithm algo.Algorithm) replay.Search {
	search := fixture.Search(text, pattern, algo.Options{Algorithm: algorithm, All: true})
	return replay.Search{Trace: algo.NewTrace(search)}
}

func TestWorkIsCountedInTheAlgorithmsOwnUnit(t *testing.T) {
	for algorithm, want := range map[algo.Algorithm]widget.Figure{
		algo.KMP:       {Name: "comparisons", Value: "5"},
		algo.DFA:       {Name: "transitions", Value: "4"},
		algo.RabinKarp: {Name: "operations", Value: "5"}, // three hash tests and two comparisons
	} {
		end := stepsOf("aaba", "ab", algorithm).At(100)
		if got := Work(contextOf(algo.PMT), end); got != want {
			t.Errorf("%s: got %+v, want %+v", algorithm, got, want)
		}
	}
}

func TestFoundHasTheWordsOnEachSideOfItsNumber(t *testing.T) {
	end := stepsOf("ababab", "ab", algo.KMP).At(100)

	for tag, want := range map[language.Tag]widget.Figure{
		language.English: {Name: "matches", Value: "3"},
		language.Chinese: {Name: "找到", Value: "3", Unit: " 处"},
	} {
		c := contextOf(algo.PMT)
		c.Notation = notation.New(tag, false, algo.PMT)
		if got := MatchCount(c, end); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

func TestACountOfReadsThatIsTooLongIsAPlusSign(t *testing.T) {
	reads := []int{0, 1, 2, 9, 10, 999, 1000}

	for _, c := range []struct {
		tile, pitch int
		want        string
	}{
		{tile: 3, pitch: 4, want: "reads 1 2 9 10 999 +"},
		{tile: 3, pitch: 3, want: "reads 1 2 9 10 + +"},
		{tile: 1, pitch: 2, want: "reads 1 2 9 + + +"},
	} {
		g := widget.Grid{Glyphs: canvas.GlyphsFor(false), Gutter: 6, Tile: c.tile, Pitch: c.pitch, From: 20, To: 27}
		line := ReadsRow(g, "reads", reads)
		if viewtest.Words(line) != c.want || colours(line) != "--aaaaa" {
			t.Errorf("%+v gives %q in %s", c, viewtest.Words(line), colours(line))
		}
	}
}

func TestCountsOfReadsNeverRunTogether(t *testing.T) {
	g := widget.Grid{Glyphs: canvas.GlyphsFor(false), Gutter: 6, Tile: 1, Pitch: 1, To: 3}
	if line := ReadsRow(g, "reads", []int{1, 2, 3}); line != nil {
		t.Errorf("got %q", line)
	}
}
