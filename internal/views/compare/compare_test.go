package compare

import (
	"fmt"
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
	const mostLines = 4  // which a verdict may take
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

func TestWhatGoesUnderTheSentence(t *testing.T) {
	const footprints, totals, lengths = "│ at ", "So far", "by length"

	short := raceOf("abaabaabc", "abaabc", algo.Naive, algo.KMP, algo.Sunday)
	long := raceOf(strings.Repeat("abaabaabc", 200), "abaabc", algo.Naive, algo.KMP)

	for _, c := range []struct {
		view    views.View
		width   int
		toGo    int64 // the steps before the end
		closeUp *int
		asked   views.Parts
		want    []string
	}{
		// Three footprints take 22 columns each, with 4 for each box, 2 gaps and 2 margins.
		{view: short, width: 82, want: []string{footprints}},
		{view: short, width: 81, want: []string{totals}},
		{view: short, width: 81, closeUp: new(0), want: []string{footprints}},
		{view: short, width: 82, asked: views.Cost, want: []string{totals}},
		{view: long, width: 80, toGo: 1, want: []string{footprints}},
		{view: long, width: 80, want: []string{lengths}},
		{view: long, width: 80, closeUp: new(9), want: []string{footprints}},
		{view: long, width: 120, want: []string{footprints, lengths}},
	} {
		o := viewtest.Options(c.width, 29, algo.PMT)
		o.CloseUp = c.closeUp
		o.Asked = c.asked
		o.Hidden = views.Narration
		frame := viewtest.Draw(c.view, viewtest.Last(c.view)-c.toGo, o).String()

		for _, card := range []string{footprints, totals, lengths} {
			if strings.Contains(frame, card) != slices.Contains(c.want, card) {
				t.Errorf("want just %q in\n%s", c.want, frame)
			}
		}
	}
}

func TestTheLengthsSayWhereTheSavingCameFrom(t *testing.T) {
	view := raceOf(strings.Repeat("abaabx", 100), "abaabc", algo.Naive, algo.KMP)
	picture := viewtest.Draw(view, viewtest.Last(view), viewtest.Options(80, 29, algo.PMT))

	var rows []string
	for _, row := range rowsOf(picture, "")[1:] {
		words := viewtest.Words(row)
		rows = append(rows, fmt.Sprint(strings.TrimRight(words, " ▆"), " bar ", strings.Count(words, "▆")))
	}

	// The last shift, by 1, has no pass after it.
	if want := []string{"1 99 0 bar 0", "2 100 100 bar 21", "3 100 200 bar 42"}; !slices.Equal(rows, want) {
		t.Errorf("got %q, want %q in\n%s", rows, want, picture)
	}
}
