package narrate_test

import (
	"fmt"
	"iter"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
	"kmpviz/internal/views/roster"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

var (
	quotedChar  = regexp.MustCompile(`([TP])\[(-?\d+)\] = "(.)"`)
	quotedEntry = regexp.MustCompile(`(j = )?(pmt|pi|next|nextval)\[(-?\d+)\]( \+ 1)? = (?:\d+ [+-] 1 = |next(?:val)?\[\d+\] = )?(-?\d+)`)
	quotedShift = regexp.MustCompile(`Shift = (\d+) [a-z ]+ ([-+]) (\d+)[a-z ]* = (\d+)`)
	quotedState = regexp.MustCompile(`Resume index: j = (\d+)`)
)

func number(s string) int {
	n, _ := strconv.Atoi(s)
	return n
}

func TestNarrationQuotesTheRightIndicesAndValues(t *testing.T) {
	const text = "aaabaabaabcabaabacaaacababbab"
	checked := map[*regexp.Regexp]int{}
	for _, pattern := range []string{"abaabc", "aaac", "abaabac", "ababba", "a"} {
		for name, view := range everyView(text, pattern) {
			for _, chosen := range algo.Conventions() {
				c := chosen
				if strings.Contains(name, "nextval") {
					c = c.For(algo.Nextval)
				}
				for step := range viewtest.Steps(view) {
					o := views.Options{Notation: notation.New(locale.Languages()[step%3], false, chosen), Width: 80, Height: 24}
					told := view.Page(step, views.NewContext(o)).Narration
					said := canvas.Unmarked(told.String())
					if r := told.Why; r.Count > 0 {
						said += " " + r.Case(0) + " " + r.Case(r.Count-1)
					}
					each := func(re *regexp.Regexp, holds func(m []string) bool) {
						for _, m := range re.FindAllStringSubmatch(said, -1) {
							if checked[re]++; !holds(m) {
								t.Fatalf("%s under %s, step %d: %q is wrong in %q", name, c, step, m[0], said)
							}
						}
					}
					each(quotedChar, func(m []string) bool {
						return map[string]string{"T": text, "P": pattern}[m[1]][number(m[2])-c.Base():][:1] == m[3]
					})
					each(quotedEntry, func(m []string) bool {
						want, exists := fixture.Printed(pattern, m[2], c)[number(m[3])]
						return exists && want+len(m[4])/len(" + 1") == number(m[5])
					})
					if search, ok := view.Timeline().(replay.Search); ok {
						e := search.Trace.At(step).Event
						each(quotedShift, func(m []string) bool { return number(m[1])+number(m[2]+m[3]) == e.By && number(m[4]) == e.By })
						each(quotedState, func(m []string) bool { return number(m[1]) == e.J+c.Base() })
					}
				}
			}
		}
	}
	if len(checked) != 4 {
		t.Errorf("some kinds of claim were never made: %v", checked)
	}
}

func TestConstructionsEndOnTheDefinition(t *testing.T) {
	for bits := 2; bits < 1<<7; bits++ {
		pattern := strings.NewReplacer("0", "a", "1", "b").Replace(strconv.FormatInt(int64(bits), 2)[1:])
		for _, c := range algo.Conventions() {
			for _, run := range []struct {
				view      render.View
				algorithm algo.Algorithm
				fromEnd   int64
			}{{render.Borders, algo.KMP, 1}, {render.Table, algo.KMP, 0}, {render.Table, algo.KMPNextval, 0}} {
				kind := run.algorithm.TableKind()
				scene := sceneOf(run.view, "", pattern, algo.Options{Algorithm: run.algorithm})
				last, _ := scene.Index(0)
				frame := scene.Frame(last-run.fromEnd, render.Options{Convention: c}).String()
				name := kind.String()
				if own, ok := map[algo.Convention]string{algo.PMT: "pmt", algo.CLRS: "pi"}[c.For(kind)]; ok {
					name = own
				}
				row := regexp.MustCompile(`(?m)^ ` + name + `((?: +-?\d+)+)`).FindStringSubmatch(frame)
				want, got := fixture.Printed(pattern, kind.String(), c.For(kind)), strings.Fields(row[1])
				isRight := len(got) >= len(pattern)
				for k, value := range got {
					isRight = isRight && number(value) == want[k+c.For(kind).Base()]
				}
				if !isRight {
					t.Fatalf("%s of %s under %s: want %v in\n%s", kind, pattern, c, want, frame)
				}
			}
		}
	}
}

func TestCharactersThatDifferNeverLookEqual(t *testing.T) {
	for text, want := range map[string]string{"a\u200c": `"a"+U+200C differs`, "葛\U000e0100": `"葛"+U+E0100 differs`, "\u3164\u200c": "U+3164+U+200C differs"} {
		if frame := sceneOf(render.Search, text, "a", algo.Options{}).Frame(1, render.Options{}).String(); !strings.Contains(frame, want) || !strings.Contains(frame, "▯") {
			t.Errorf("%q is not in\n%s", want, frame)
		}
	}
}

func sceneOf(view render.View, text, pattern string, options algo.Options) render.Scene {
	return render.NewScene(view, fixture.Search(text, pattern, options), fixture.Search(text, pattern, algo.Options{Algorithm: algo.Naive, All: options.All}))
}

func stepsOf(s render.Scene) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		last, _ := s.Index(1 << 30)
		for step := range last + 1 {
			if !yield(step) {
				return
			}
		}
	}
}

// everyView yields each view with each algorithm that it shows differently.
func everyView(text, pattern string) iter.Seq2[string, views.View] {
	return func(yield func(string, views.View) bool) {
		naive := fixture.Search(text, pattern, algo.Options{Algorithm: algo.Naive, All: true})
		for _, view := range render.Views() {
			for _, a := range algo.Algorithms() {
				if view == render.Search || a == algo.KMP || view == render.Table && a == algo.KMPNextval {
					search := fixture.Search(text, pattern, algo.Options{Algorithm: a, All: true})
					if !yield(fmt.Sprintf("%s/%s/%q", view, a, pattern), roster.Of(view).Open(search, naive)) {
						return
					}
				}
			}
		}
	}
}
