package roster

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
)

// Frames are cropped to their size as a last resort. From 60×16 up, nothing may
// need it: a cropped number is a wrong number.
func TestNothingIsCutOff(t *testing.T) {
	long := strings.Repeat("abaabaabc", 7)[:60]
	for _, in := range []pair{
		{text: "abaabaabcabaabc", pattern: "abaabc"},
		{text: "aaabaaac", pattern: "aaac"},
		{text: "", pattern: "a"},
		{text: "ab", pattern: "abc"},
		{text: "不上不下不上不上不下", pattern: "不上不上不下"},
		{text: long[:50] + "x" + long, pattern: long},
		{text: "the quick brown fox", pattern: "abcdefghij 串"},
	} {
		t.Run(in.pattern, func(t *testing.T) {
			t.Parallel()
			for name, view := range everyView(in.text, in.pattern, true) {
				for step := range viewtest.Steps(view) {
					for k, size := range sizes {
						o := optionsInTurn(size, int(step)+k)
						if problem := overflow(view, step, o); problem != "" {
							t.Fatalf("%s step %d: %s\n%s", name, step, problem, viewtest.Draw(view, step, o))
						}
					}
				}
			}
		})
	}
}

func TestNothingIsCutOffWhateverTheHash(t *testing.T) {
	inputs := []pair{
		{text: "591464256", pattern: "36"},
		{text: "abaabaabc", pattern: "aabc"},
		{text: "不上不下不上", pattern: "上"},
	}
	hashes := []algo.Options{
		{Algorithm: algo.RabinKarp, All: true, Modulus: 11},
		{Algorithm: algo.RabinKarp, All: true, Base: 31, Modulus: 101},
		{Algorithm: algo.RabinKarp, All: true, Base: 1<<32 - 1, Modulus: 1 << 32},
	}

	for _, in := range inputs {
		for _, options := range hashes {
			view := open("search", in.text, in.pattern, options)
			for step := range viewtest.Steps(view) {
				for k, size := range sizes[:2] {
					o := optionsInTurn(size, (int(step)+k)%len(locale.Languages()))
					if problem := overflow(view, step, o); problem != "" {
						t.Fatalf("%+v, step %d: %s", options, step, problem)
					}
				}
			}
		}
	}
}

// overflow describes the first thing that a step has no room for, or returns "".
func overflow(view views.View, step int64, o views.Options) string {
	const margins, mostLines = 2, 3

	width := o.Width - margins
	narration := view.Page(step, views.NewContext(o)).Narration
	layout, _ := views.LayOut(view, step, o)
	frame := layout.Block(o.Width, o.Height).String()
	if !holdsNarration(frame, narration, width) || len(views.WrapNarration(narration, width)) > mostLines {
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

// holdsNarration reports whether a frame holds a narration whole: in three lines
// across the page, or in five beside a card.
func holdsNarration(frame string, narration narrate.Narration, pageWidth int) bool {
	const narrowest = 28

	isMissing := func(line string) bool { return !strings.Contains(frame+"\n", line+"\n") }
	for width := pageWidth; width >= narrowest; width-- {
		mostLines := 5
		if width == pageWidth {
			mostLines = 3
		}

		lines := strings.Split(views.WrapNarration(narration, width).String(), "\n")
		if len(lines) <= mostLines && !slices.ContainsFunc(lines, isMissing) {
			return true
		}
	}
	return false
}

func TestPanelsKeepTheirPlace(t *testing.T) {
	for _, size := range sizes {
		for name, view := range everyView("BBC ABCDAB ABCDABCDABDE", "ABCDABD", false) {
			rowByChapter := map[string]int{}
			for step := range viewtest.Steps(view) {
				o := viewtest.Options(size.width, size.height, algo.PMT)
				o.Caption = "CAPTION" + strings.Repeat(" word", int(step%2)*20) // as narrations differ in length
				frame := viewtest.Draw(view, step, o).String()

				above, _, isDrawn := strings.Cut(frame, "CAPTION")
				row := strings.Count(above, "\n")
				chapter := chapterOf(view, step)
				if before, seen := rowByChapter[chapter]; !isDrawn || seen && row != before {
					t.Fatalf("%s at %v, step %d: the narration was on row %d\n%s", name, size, step, before, frame)
				}
				rowByChapter[chapter] = row
			}
		}
	}
}

// chapterOf tells apart the stretches of a view that have different panels.
func chapterOf(view views.View, step int64) string {
	switch timeline := view.Timeline().(type) {
	case *replay.DFA:
		return fmt.Sprint(step < timeline.RunStart())
	case *replay.Borders:
		_, conversion := timeline.At(step)
		return fmt.Sprint(conversion > 0, conversion == replay.AllConventions)
	default:
		return ""
	}
}
