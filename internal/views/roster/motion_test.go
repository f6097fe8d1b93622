package roster

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

func motionsOf(view views.View, step int64) []widget.Motion {
	return widget.Frames(view.Movement(step), time.Hour)
}

func sameRows(a, b widget.Placement) bool { return a.Row == b.Row && a.Height == b.Height }

func TestEveryPhaseOfMotionFitsAndMovesNoPanel(t *testing.T) {
	long := strings.Repeat("abaabaabc", 3)
	for _, in := range []pair{
		{text: "abaabaabcabaabc", pattern: "abaabc"},
		{text: "aaabaaac", pattern: "aaac"},
		{text: "不上不下不上不上不下", pattern: "不上不上不下"},
		{text: long[:22] + "x" + long, pattern: long},
	} {
		t.Run(in.pattern, func(t *testing.T) {
			t.Parallel()
			for name, view := range everyView(in.text, in.pattern, true) {
				for step := range viewtest.Steps(view) {
					for k, size := range sizes {
						if len(in.text) > 40 && int(step)%len(sizes) != k { // a long run has steps enough for each size
							continue
						}

						turn := int(step) + k
						o := optionsInTurn(size, turn)
						o.Why = turn%5 == 0
						checkMotion(t, name, view, step, o)
					}
				}
			}
		})
	}
}

func checkMotion(t *testing.T, name string, view views.View, step int64, o views.Options) {
	t.Helper()

	still, _ := views.LayOut(view, step, o)
	for _, motion := range motionsOf(view, step) {
		o.Motion = motion
		moving, _ := views.LayOut(view, step, o)

		lost := fixture.Overflow(moving, o.Width, o.Height)
		if lost != "" || !slices.EqualFunc(moving, still, sameRows) {
			t.Fatalf("%s step %d at %d×%d, with %.2f to go: %s\n%s",
				name, step, o.Width, o.Height, motion, lost, moving.Block(o.Width, o.Height))
		}
	}
}

func TestWhatMoves(t *testing.T) {
	const right, left = 1, -1

	kmp := open("search", "abaabaabcabaabc", "abaabc", algo.Options{})
	byOne := open("search", "xabaabc", "abaabc", algo.Options{})
	naive := open("search", "abaabaabcabaabc", "abaabc", algo.Options{Algorithm: algo.Naive})
	table := open("table", "", "abcabdabcabc", algo.Options{})
	dfa := open("dfa", "ABABABAC", "ABABAC", algo.Options{})

	for _, c := range []struct {
		what    string
		view    views.View
		step    int64
		upTo    string // matches a line as far as the thing
		heading int
	}{
		{what: "the pattern", view: kmp, step: 8, upTo: `^ pass 2[ ─▸]*a`, heading: right},
		{what: "the pattern, by one", view: byOne, step: 3, upTo: `^ pass 2[ ─▸]*a`, heading: right},
		{what: "naive's i", view: naive, step: 7, upTo: `^[ \d]*i=`, heading: left},
		{what: "the table's copy", view: table, step: 13, upTo: `^ border=0[ ─▸]*a`, heading: right},
		{what: "the marker, back", view: dfa, step: 25, upTo: `^.*●`, heading: left},
		{what: "the marker, on", view: dfa, step: 21, upTo: `^.*●`, heading: right},
		{what: "a column of the DFA", view: dfa, step: 12, upTo: `^ │ A [ \d]*3`, heading: right},
	} {
		upTo := regexp.MustCompile(`(?m)` + c.upTo)

		var columns []int
		for _, motion := range motionsOf(c.view, c.step) {
			o := usualOptions()
			o.Motion = motion
			frame := viewtest.Draw(c.view, c.step, o).String()
			columns = append(columns, c.heading*canvas.Width(upTo.FindString(frame)))
		}

		places := slices.Compact(slices.Clone(columns))
		if !slices.IsSorted(columns) || slices.Contains(columns, 0) || len(places) < 4 {
			t.Errorf("%s is at %v, not on one way through four places or more", c.what, columns)
		}
	}
}
