package narrate_test

import (
	"fmt"
	"iter"
	"regexp"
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

// The tests in this file read the sentences as the views show them.

// sceneOf returns a view of a search. In a race, its rival is naive search.
func sceneOf(view render.View, text, pattern string, algorithm algo.Algorithm) render.Scene {
	search := fixture.Search(text, pattern, algo.Options{Algorithm: algorithm})
	naive := fixture.Search(text, pattern, algo.Options{Algorithm: algo.Naive})
	return render.NewScene(view, search, naive)
}

// everyView yields each view, with each algorithm that it shows differently.
func everyView(text, pattern string) iter.Seq2[algo.Algorithm, views.View] {
	return func(yield func(algo.Algorithm, views.View) bool) {
		naive := fixture.Search(text, pattern, algo.Options{Algorithm: algo.Naive, All: true})

		for _, view := range render.Views() {
			for _, algorithm := range algo.Algorithms() {
				isNextvalTable := view == render.Table && algorithm == algo.KMPNextval
				if view != render.Search && algorithm != algo.KMP && !isNextvalTable {
					continue
				}

				search := fixture.Search(text, pattern, algo.Options{Algorithm: algorithm, All: true})
				if !yield(algorithm, roster.Of(view).Open(search, naive)) {
					return
				}
			}
		}
	}
}

// facts are what a sentence's claims are checked against.
type facts struct {
	text, pattern string
	convention    algo.Convention
	event         algo.Event
}

// A claim is a kind of statement, and a test of the parts that its expression captures.
type claim struct {
	expression   *regexp.Regexp
	onlyInSearch bool
	holds        func(parts []string, f facts) bool
}

var claims = map[string]claim{
	"character": {
		expression: regexp.MustCompile(`([TP])\[(-?\d+)\] = "(.)"`),
		holds: func(parts []string, f facts) bool {
			s := map[string]string{"T": f.text, "P": f.pattern}[parts[1]]
			at := atoi(parts[2]) - f.convention.Base()
			return s[at:at+1] == parts[3]
		},
	},
	"entry": {
		expression: regexp.MustCompile(`(pmt|pi|next|nextval)\[(-?\d+)\]( \+ 1)? = ` +
			`(?:\d+ [+-] 1 = |next(?:val)?\[\d+\] = )?(-?\d+)`),
		holds: func(parts []string, f facts) bool {
			value, exists := fixture.Printed(f.pattern, parts[1], f.convention)[atoi(parts[2])]
			if parts[3] == " + 1" {
				value++
			}
			return exists && value == atoi(parts[4])
		},
	},
	"shift": {
		expression:   regexp.MustCompile(`Shift = (\d+) [a-z ]+ ([-+]) (\d+)[a-z ]* = (\d+)`),
		onlyInSearch: true,
		holds: func(parts []string, f facts) bool {
			sum := atoi(parts[1]) + atoi(parts[2]+parts[3])
			return sum == f.event.By && atoi(parts[4]) == f.event.By
		},
	},
	"resume index": {
		expression:   regexp.MustCompile(`Resume index: j = (\d+)`),
		onlyInSearch: true,
		holds:        func(parts []string, f facts) bool { return atoi(parts[1]) == f.event.J+f.convention.Base() },
	},
}

// wordsAt returns a step's narration, and the first and last cases of its reasons.
// The language changes from step to step.
func wordsAt(view views.View, step int64, convention algo.Convention) string {
	languages := locale.Languages()
	options := viewtest.Options(80, 24, convention)
	options.Notation = notation.New(languages[int(step)%len(languages)], false, convention)

	told := view.Page(step, views.NewContext(options)).Narration
	words := canvas.Unmarked(told.String())
	if why := told.Why; why.Count > 0 {
		words += " " + why.Case(0) + " " + why.Case(why.Count-1)
	}
	return words
}

func TestNarrationQuotesTheRightIndicesAndValues(t *testing.T) {
	const text = "aaabaabaabcabaabacaaacababbab"

	checked := map[string]int{}
	for _, pattern := range []string{"abaabc", "aaac", "abaabac", "ababba", "a"} {
		for algorithm, view := range everyView(text, pattern) {
			search, isSearch := view.Timeline().(replay.Search)

			for _, chosen := range algo.Conventions() {
				f := facts{text: text, pattern: pattern, convention: chosen.For(algorithm.TableKind())}

				for step := range viewtest.Steps(view) {
					words := wordsAt(view, step, chosen)
					if isSearch {
						f.event = search.Trace.At(step).Event
					}

					for name, c := range claims {
						if c.onlyInSearch && !isSearch {
							continue
						}
						for _, parts := range c.expression.FindAllStringSubmatch(words, -1) {
							checked[name]++
							if !c.holds(parts, f) {
								t.Fatalf("%s, %+v, step %d: %q is wrong in %q", algorithm, f, step, parts[0], words)
							}
						}
					}
				}
			}
		}
	}

	if len(checked) != len(claims) {
		t.Errorf("some kinds of claim were never made: %v", checked)
	}
}

func TestConstructionsEndOnTheDefinition(t *testing.T) {
	constructions := []struct {
		view      render.View
		algorithm algo.Algorithm
		fromEnd   int64 // how many steps before the last the table is whole
	}{
		{view: render.Borders, algorithm: algo.KMP, fromEnd: 1},
		{view: render.Table, algorithm: algo.KMP},
		{view: render.Table, algorithm: algo.KMPNextval},
	}

	for _, pattern := range fixture.AllStrings("ab", 6) {
		for _, c := range constructions {
			scene := sceneOf(c.view, "", pattern, c.algorithm)
			last, _ := scene.Index(0)

			for _, b := range books {
				frame := scene.Frame(last-c.fromEnd, render.Options{Convention: b.convention}).String()
				kind := c.algorithm.TableKind()
				if problem := checkTableRow(frame, pattern, kind, b.forKind(kind)); problem != "" {
					t.Fatalf("%s of %s under %s: %s in\n%s", kind, pattern, b.convention, problem, frame)
				}
			}
		}
	}
}

// checkTableRow says what is wrong with the table's row in a frame, or returns "".
func checkTableRow(frame, pattern string, kind algo.TableKind, b book) string {
	label := b.table
	if kind == algo.Nextval {
		label = "nextval"
	}

	row := regexp.MustCompile(`(?m)^ ` + label + `((?: +-?\d+)+)`).FindStringSubmatch(frame)
	if row == nil {
		return "the row is missing"
	}
	values := strings.Fields(row[1])
	if len(values) < len(pattern) {
		return "the row is too short"
	}

	want := fixture.Printed(pattern, kind.String(), b.convention)
	for k, value := range values {
		if atoi(value) != want[k+b.base] {
			return fmt.Sprint("want ", want)
		}
	}
	return ""
}

func TestCharactersThatDifferNeverLookEqual(t *testing.T) {
	for text, want := range map[string]string{
		"a\u200c":      `"a"+U+200C differs`,
		"葛\U000e0100":  `"葛"+U+E0100 differs`,
		"\u3164\u200c": "U+3164+U+200C differs",
	} {
		frame := sceneOf(render.Search, text, "a", algo.KMP).Frame(1, render.Options{}).String()
		if !strings.Contains(frame, want) || !strings.Contains(frame, "▯") {
			t.Errorf("%q is not in\n%s", want, frame)
		}
	}
}
