package roster

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
	"kmpviz/internal/words/notation"
)

// A pair is a text and the pattern to find in it.
type pair struct{ text, pattern string }

type size struct{ width, height int }

// sizes are what the player leaves a view of 60×16, 80×24 and 160×45.
var sizes = []size{{60, 13}, {80, 21}, {160, 42}}

// open returns a view by its name, with naive search as the rival.
func open(name, text, pattern string, options algo.Options) views.View {
	entry := entries[slices.IndexFunc(entries, func(e Entry) bool { return e.Name == name })]
	rival := fixture.Search(text, pattern, algo.Options{Algorithm: algo.Naive, All: options.All})
	return entry.Open(fixture.Search(text, pattern, options), rival)
}

// everyView yields each view with each algorithm that it shows differently.
func everyView(text, pattern string, all bool) iter.Seq2[string, views.View] {
	return func(yield func(string, views.View) bool) {
		for _, entry := range entries {
			for _, a := range algo.Algorithms() {
				isNextvalTable := entry.Name == "table" && a == algo.KMPNextval
				looksDifferent := entry.Name == "search" || a == algo.KMP || isNextvalTable
				if !looksDifferent {
					continue
				}

				name := fmt.Sprintf("%s/%s/%.12q", entry.Name, a, pattern)
				if !yield(name, open(entry.Name, text, pattern, algo.Options{Algorithm: a, All: all})) {
					return
				}
			}
		}
	}
}

// optionsInTurn gives each turn another language and convention. All of them come
// round, without the cost of trying every pair at every step.
func optionsInTurn(s size, turn int) views.Options {
	languages := locale.Languages()
	conventions := algo.Conventions()
	language := languages[turn%len(languages)]
	convention := conventions[turn/len(languages)%len(conventions)]

	return views.Options{Notation: notation.New(language, false, convention), Width: s.width, Height: s.height}
}

func usualOptions() views.Options { return viewtest.Options(80, 24, algo.PMT) }

func TestAnEntrySaysWhetherItsViewHasDecisions(t *testing.T) {
	for _, entry := range entries {
		view := open(entry.Name, "abaabaabcabaabc", "abaabc", algo.Options{})

		decisions := 0
		for step := range viewtest.Steps(view) {
			decisions += len(view.Timeline().Decisions(step))
		}
		if entry.Predicts != (decisions > 0) {
			t.Errorf("%s has %d decisions, but Predicts is %t", entry.Name, decisions, entry.Predicts)
		}
	}
}

func TestAnEntrySaysWhetherItsViewSearchesTheText(t *testing.T) {
	for _, entry := range entries {
		withText := viewtest.Last(open(entry.Name, "abaabaabcabaabc", "abaabc", algo.Options{}))
		without := viewtest.Last(open(entry.Name, "", "abaabc", algo.Options{}))

		const startAndDone = 1 // the last step of a view that has nothing to show
		if entry.Searches() != (withText != without) || (entry.Text == RequiresText) != (without <= startAndDone) {
			t.Errorf("%+v ends at step %d with a text, and at %d without", entry, withText, without)
		}
	}
}

func TestWhatFramesSay(t *testing.T) {
	usual := usualOptions()
	withCode := usual
	withCode.Asked = views.Code
	lecture := viewtest.Options(60, 12, algo.OneBased) // what a lesson leaves of 60×16
	xs := strings.Repeat("x", 29) + "z"

	for _, c := range []struct {
		view          views.View
		step          int64
		options       views.Options
		want, without string
	}{
		{
			view: open("search", "ababab", "aba", algo.Options{Algorithm: algo.Naive, All: true}),
			step: 5, options: usual, want: "BACK from 3 to 1", without: "from 2",
		},
		{
			view: open("search", "ab", "abcd", algo.Options{NoOverhang: true}),
			step: 1, options: usual, want: "0 passes", without: "pass 1",
		},
		{
			view: open("borders", "", "ab", algo.Options{}),
			step: 4, options: withCode, want: "▸ border[k] = 0", without: "▸ border[k] = b",
		},
		{
			view: open("borders", "", "abaabc", algo.Options{}),
			step: 15, options: lecture, want: "▸ nextval (one-based) 0 1 0 2 1 3", without: "nextval (full)",
		},
		{
			view: open("table", "", "abaabc", algo.Options{Algorithm: algo.KMPNextval}),
			step: 99, options: lecture, want: "nextval 0 1 0 2 1 3 pattern P", without: "6 7",
		},
		{
			view: open("dfa", "ABABABAC", "ABABAC", algo.Options{}),
			step: 25, options: lecture, want: "[4]──A─▸(5)", without: "…",
		},
		{
			view: open("compare", xs, strings.Repeat("a", 90), algo.Options{Algorithm: algo.BoyerMoore}),
			step: 0, options: usual, want: "xxz", without: "…",
		},
		{
			view: open("dfa", "", "ABABAC", algo.Options{}),
			step: 99, options: usual, want: "the DFA is complete", without: "n = 0",
		},
	} {
		c.view.Timeline().Index(100)
		frame := viewtest.Draw(c.view, c.step, c.options).String()

		words := fixture.OneLine(frame)
		if !strings.Contains(words, c.want) || strings.Contains(words, c.without) {
			t.Errorf("want %q without %q in\n%s", c.want, c.without, frame)
		}
	}
}
