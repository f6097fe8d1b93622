package views_test

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

func TestAPageWithFewerPartsIsTallSooner(t *testing.T) {
	const cards = views.Cards | views.Code | views.Cost

	for _, c := range []struct {
		name   string
		hidden views.Parts
		why    bool
		from   int
	}{
		{name: "everything", from: 30},
		{name: "one card", hidden: views.AllParts &^ views.Cards, from: 30},
		{name: "reasons in place of cards", hidden: cards, why: true, from: 30},
		{name: "no cards", hidden: cards, from: 20},
		{name: "only the picture", hidden: views.AllParts, from: 16},
	} {
		for height, want := range map[int]bool{c.from - 1: false, c.from: true} {
			o := viewtest.Options(80, height, algo.PMT)
			o.Hidden = c.hidden
			o.Why = c.why

			context := views.NewContext(o)
			hasTallTiles := context.Grid(widget.GridSpec{Positions: 3}).Tall
			if context.Tall != want || hasTallTiles != want {
				t.Errorf("%s in %d rows: Tall is %t, and its tiles' %t", c.name, height, context.Tall, hasTallTiles)
			}
		}
	}
}

func TestTheWidthLeavesAMarginOnEachSide(t *testing.T) {
	for width, want := range map[int]int{80: 78, 3: 1, 0: 1} {
		if got := views.NewContext(viewtest.Options(width, 24, algo.PMT)).Width; got != want {
			t.Errorf("of %d columns %d are left, want %d", width, got, want)
		}
	}
}

func TestNextvalChangesOnlyAConventionThatCannotWriteIt(t *testing.T) {
	for given, want := range map[algo.Convention]algo.Convention{algo.PMT: algo.Shifted, algo.OneBased: algo.OneBased} {
		c := views.NewContext(viewtest.Options(80, 24, given)).Using(algo.Nextval)
		if c.Convention != want || c.Kind != algo.Nextval {
			t.Errorf("%s gives %s under %s, want nextval under %s", given, c.Kind, c.Convention, want)
		}
	}
}

// narrowAlphabet returns so many different characters, each one column wide.
func narrowAlphabet(count int) string {
	var chars strings.Builder
	for k := range count {
		chars.WriteRune('\u1401' + rune(k)) // Canadian syllabics
	}
	return chars.String()
}

func TestCharWidthIsThatOfTheWidestCharacter(t *testing.T) {
	context := views.NewContext(viewtest.Options(80, 24, algo.PMT))

	for _, c := range []struct {
		name          string
		text, pattern string
		want          int
	}{
		{name: "letters", text: "abc", pattern: "a", want: 1},
		{name: "a wide text", text: "a上", pattern: "a", want: 2},
		{name: "a wide pattern", text: "", pattern: "上", want: 2},
		{name: "the largest alphabet scanned", text: narrowAlphabet(512), pattern: "a", want: 1},
		{name: "an alphabet taken to be wide", text: narrowAlphabet(513), pattern: "a", want: 2},
	} {
		if got := context.CharWidth(algo.NewText(c.text), algo.NewText(c.pattern)); got != c.want {
			t.Errorf("%s: got %d, want %d", c.name, got, c.want)
		}
	}
}

func TestAFigureGroupsItsDigits(t *testing.T) {
	got := views.NewContext(viewtest.Options(80, 24, algo.PMT)).Figure("count.shifts", 12345)
	if want := (widget.Figure{Name: "shifts", Value: "12,345"}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
