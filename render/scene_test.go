package render

import (
	"fmt"
	"iter"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

// sceneOf returns a view of a search, with naive search as its rival.
func sceneOf(view View, text, pattern string, options algo.Options) Scene {
	rival := fixture.Search(text, pattern, algo.Options{Algorithm: algo.Naive, All: options.All})
	return NewScene(view, fixture.Search(text, pattern, options), rival)
}

func stepsOf(s Scene) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		last, _ := s.Index(1 << 30)
		for step := range last + 1 {
			if !yield(step) {
				return
			}
		}
	}
}

// everyScene yields each view with each algorithm that it shows differently.
func everyScene(text, pattern string, all bool) iter.Seq2[string, Scene] {
	return func(yield func(string, Scene) bool) {
		for _, view := range Views() {
			for _, a := range algo.Algorithms() {
				looksDifferent := view == Search || a == algo.KMP || view == Table && a == algo.KMPNextval
				if !looksDifferent {
					continue
				}

				name := fmt.Sprintf("%s/%s/%.12q", view, a, pattern)
				if !yield(name, sceneOf(view, text, pattern, algo.Options{Algorithm: a, All: all})) {
					return
				}
			}
		}
	}
}

func TestAFrameIsNoLargerThanWasAskedFor(t *testing.T) {
	for name, scene := range everyScene("abaabab", "abab", true) {
		for step := range stepsOf(scene) {
			o := Options{Width: 1 + 7*int(step%9), Height: 1 + 3*int(step%7)}
			frame := scene.Frame(step, o)
			if frame.block.Width() > o.Width || len(frame.block) > o.Height {
				t.Fatalf("%s, step %d, in %d×%d:\n%s", name, step, o.Width, o.Height, frame)
			}
		}
	}
}

func TestAFrameDoesNotDependOnTheIndex(t *testing.T) {
	text := strings.Repeat("abaab", 3000)
	for _, view := range []View{Search, DFA, Compare} {
		fresh := sceneOf(view, text, "abaabc", algo.Options{})
		indexed := sceneOf(view, text, "abaabc", algo.Options{})
		indexed.Index(1 << 30)

		got := fresh.Frame(9000, Options{}).Styled()
		want := indexed.Frame(9000, Options{}).Styled()
		if got != want {
			t.Errorf("%s:\n%s\n%s", view, got, want)
		}
	}
}

func TestAZeroWidthOrHeightIsTheDefault(t *testing.T) {
	scene := sceneOf(Search, "abaabaabcabaabc", "abaabc", algo.Options{})
	for given, meant := range map[Options]Options{
		{}:           {Width: 80, Height: 24},
		{Width: 100}: {Width: 100, Height: 24},
		{Height: 40}: {Width: 80, Height: 40},
	} {
		got := scene.Frame(1, given).String()
		if got != scene.Frame(1, meant).String() || !strings.Contains(got, "pass 1") {
			t.Errorf("%+v gives\n%s", given, got)
		}
	}
}

func TestACaptionAndConcealingReachTheFrame(t *testing.T) {
	scene := sceneOf(Search, "abaabaabcabaabc", "abaabc", algo.Options{})
	for want, o := range map[string]Options{
		"Look at this.":   {Caption: "Look at this."},
		"pmt ? ? ? ? ? ?": {Conceal: true},
		"pmt 0 0 1 1 2 0": {},
	} {
		frame := scene.Frame(1, o).String()
		if !strings.Contains(fixture.OneLine(frame), want) {
			t.Errorf("want %q in\n%s", want, frame)
		}
	}
}

func TestEachViewIsFoundByItsName(t *testing.T) {
	names := map[View]string{Search: "search", Borders: "borders", Table: "table", DFA: "dfa", Compare: "compare"}
	for view, name := range names {
		parsed, ok := ParseView(strings.ToUpper(name))
		if !ok || parsed != view || view.String() != name {
			t.Errorf("%s is named %q, and %q gives %s", name, view, name, parsed)
		}
	}

	if _, ok := ParseView("tables"); ok {
		t.Error(`"tables" is taken for a view`)
	}
}
