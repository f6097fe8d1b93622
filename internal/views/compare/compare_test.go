package compare

import (
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

func TestARaceOfEveryAlgorithmFits(t *testing.T) {
	for _, text := range []string{"abaabaabcabaabc", "ab"} {
		var searches []*algo.Search
		for _, algorithm := range algo.Algorithms() {
			searches = append(searches, fixture.Search(text, "abaabc", algo.Options{Algorithm: algorithm}))
		}
		last := searches[len(searches)-1]

		for _, view := range []views.View{New(searches...), New(last, searches[1])} {
			for step := range viewtest.Steps(view) {
				for _, tag := range locale.Languages() {
					o := views.Options{Notation: notation.New(tag, false, algo.PMT), Width: 60, Height: 13}
					if problem := overflow(view, step, o); problem != "" {
						t.Fatalf("step %d: %s\n%s", step, problem, viewtest.Draw(view, step, o))
					}
				}
			}
		}
	}
}

// overflow describes the first thing that a page loses for want of room, or returns "".
func overflow(view views.View, step int64, o views.Options) string {
	const mostLines = 3
	width := o.Width - 2 // within the margins

	var narration narrate.Narration
	layout, _ := views.LayOutPage(func(c views.Context) views.Page {
		page := view.Page(step, c)
		narration = page.Narration
		return page
	}, o)
	frame := layout.Block(o.Width, o.Height).String() + "\n"

	lines := strings.Split(views.WrapNarration(narration, width).String(), "\n")
	isMissing := func(line string) bool { return !strings.Contains(frame, line+"\n") }
	if len(lines) > mostLines || slices.ContainsFunc(lines, isMissing) {
		return "the narration doesn't fit: " + narration.String()
	}

	if strings.Contains(frame, locale.Broken) {
		return "a message is broken: " + frame
	}
	if problem := viewtest.ReasonProblem(narration, width); problem != "" {
		return problem
	}

	return fixture.Overflow(layout, o.Width, o.Height)
}

func TestTheTotalsComeFirstOnlyIfSomeFootprintsDoNotFit(t *testing.T) {
	view := raceOf("abaabaabc", "abaabc", algo.Naive, algo.KMP, algo.Sunday)

	// Three footprints take 22 columns each, with 4 for each box, 2 gaps and 2 margins.
	for width, want := range map[int]bool{81: true, 82: false} {
		frame := viewtest.Draw(view, viewtest.Last(view), viewtest.Options(width, 29, algo.PMT)).String()
		if got := strings.Index(frame, "So far") < strings.Index(frame, "at 0"); got != want {
			t.Errorf("at width %d, the totals come first: %t, want %t\n%s", width, got, want, frame)
		}
	}
}

func TestTheTotalsTakeNoRowsFromTheFootprints(t *testing.T) {
	view := raceOf("abaabaabc", "abaabc", algo.Naive, algo.KMP)

	// The footprints have 9 alignments and take 13 rows. The narration takes 5, and so do the totals.
	for height, want := range map[int]bool{22: false, 23: true} {
		frame := viewtest.Draw(view, viewtest.Last(view), viewtest.Options(80, height, algo.PMT)).String()
		if got := strings.Contains(frame, "So far"); got != want {
			t.Errorf("at height %d, there are totals: %t, want %t\n%s", height, got, want, frame)
		}
	}
}
