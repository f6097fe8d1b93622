package render

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/views"
)

func moving(scene Scene, step int64, o Options, motion widget.Motion) widget.Layout {
	options := o.forView()
	options.Motion = motion
	layout, _ := views.LayOut(scene.view, step, options)
	return layout
}

func motionsOf(scene Scene, step int64) []widget.Motion {
	return widget.Frames(scene.view.Movement(step), time.Hour)
}

func TestEveryPhaseOfMotionFitsAndMovesNoPanel(t *testing.T) {
	long := strings.Repeat("abaabaabc", 3)
	places := func(layout widget.Layout) (all [][2]int) {
		for _, box := range layout {
			all = append(all, [2]int{box.Row, box.Height})
		}
		return all
	}
	for _, c := range [][2]string{{"abaabaabcabaabc", "abaabc"}, {"aaabaaac", "aaac"}, {"不上不下不上不上不下", "不上不上不下"}, {long[:22] + "x" + long, long}} {
		t.Run(c[1], func(t *testing.T) {
			t.Parallel()
			for name, scene := range everyScene(c[0], c[1], true) {
				for step := range stepsOf(scene) {
					for k, size := range [][2]int{{60, 13}, {80, 21}, {160, 42}} {
						if len(c[0]) > 40 && int(step)%3 != k { // a long run has steps enough for each size
							continue
						}
						turn := int(step) + k
						o := Options{Width: size[0], Height: size[1], Why: turn%5 == 0, Language: locale.Languages()[turn%3], Convention: algo.Conventions()[turn/3%len(algo.Conventions())]}
						still := places(moving(scene, step, o, 0))
						for _, motion := range motionsOf(scene, step) {
							layout := moving(scene, step, o, motion)
							if lost := fixture.Overflow(layout, o.Width, o.Height); lost != "" || !slices.Equal(places(layout), still) {
								t.Fatalf("%s step %d at %v, with %.2f to go: %s\n%s", name, step, size, motion, lost, layout.Block(o.Width, o.Height))
							}
						}
					}
				}
			}
		})
	}
}

func TestWhatMoves(t *testing.T) {
	const text, pattern = "abaabaabcabaabc", "abaabc"
	for _, c := range []struct {
		what    string
		scene   Scene
		step    int64
		upTo    string // matches a line as far as the thing
		heading int    // 1 for right and down, -1 for left
	}{
		{"the pattern", sceneOf(Search, text, pattern, algo.Options{}), 8, `^ pass 2[ ─▸]*a`, 1},
		{"the pattern, by one", sceneOf(Search, "xabaabc", pattern, algo.Options{}), 3, `^ pass 2[ ─▸]*a`, 1},
		{"naive's i", sceneOf(Search, text, pattern, algo.Options{Algorithm: algo.Naive}), 7, `^[ \d]*i=`, -1},
		{"the table's copy", sceneOf(Table, "", "abcabdabcabc", algo.Options{}), 28, `^ border=2[ ─▸]*a`, 1},
		{"the marker, back", sceneOf(DFA, "ABABABAC", "ABABAC", algo.Options{}), 25, `^.*●`, -1},
		{"the marker, on", sceneOf(DFA, "ABABABAC", "ABABAC", algo.Options{}), 21, `^.*●`, 1},
		{"a column of the DFA", sceneOf(DFA, "ABABABAC", "ABABAC", algo.Options{}), 12, `^ │ A [ \d]*3`, 1},
	} {
		var columns []int
		for _, motion := range motionsOf(c.scene, c.step) {
			frame := moving(c.scene, c.step, Options{}, motion).Block(80, 24).String()
			columns = append(columns, c.heading*canvas.Width(regexp.MustCompile(`(?m)`+c.upTo).FindString(frame)))
		}
		if !slices.IsSorted(columns) || slices.Contains(columns, 0) || len(slices.Compact(slices.Clone(columns))) < 4 {
			t.Errorf("%s is at %v, not on one way through four places or more", c.what, columns)
		}
	}
}

func TestTheNumbersOfAConventionMove(t *testing.T) {
	scene, o := sceneOf(Borders, "", "abaabc", algo.Options{}), Options{Convention: algo.OneBased}
	for _, step := range []int64{13, 14} {
		seen := map[string]bool{}
		for _, motion := range motionsOf(scene, step) {
			seen[moving(scene, step, o, motion).Block(80, 24).String()] = true
		}
		if len(seen) < 4 {
			t.Errorf("step %d has %d different frames", step, len(seen))
		}
	}
}
