package render

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/golden"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
)

func sceneOf(view View, text, pattern string, options algo.Options) Scene {
	return NewScene(view, fixture.Search(text, pattern, options), fixture.Search(text, pattern, algo.Options{Algorithm: algo.Naive, All: options.All}))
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
				if view == Search || a == algo.KMP || view == Table && a == algo.KMPNextval {
					if !yield(fmt.Sprintf("%s/%s/%.12q", view, a, pattern), sceneOf(view, text, pattern, algo.Options{Algorithm: a, All: all})) {
						return
					}
				}
			}
		}
	}
}

// roleMap writes each row with letters under it for the roles of its text, in
// capitals where they are tiles.
func roleMap(frame Frame) string {
	letters := map[canvas.Role]string{
		canvas.Plain: ".", canvas.Quiet: "-", canvas.Strong: "s", canvas.Accent: "a", canvas.Matched: "m", canvas.Mismatched: "x", canvas.Border: "b",
	}
	var out strings.Builder
	for _, line := range frame.block {
		if slices.ContainsFunc(line, func(span canvas.Span) bool { return span.Role != canvas.Plain || span.Ground != canvas.Plain }) {
			out.WriteString(canvas.Block{line}.String() + "\n")
			line.Write(&out, func(span canvas.Span) {
				letter := letters[span.Role]
				if span.Ground != canvas.Plain {
					letter = strings.ToUpper(letters[span.Ground])
				}
				out.WriteString(strings.Repeat(letter, span.Width))
			})
			out.WriteByte('\n')
		}
	}
	return out.String()
}

func TestGoldenFrames(t *testing.T) {
	const text, pattern = "abaabaabcabaabc", "abaabc"
	oneBased := Options{Width: 80, Height: 21, Convention: algo.OneBased}
	var all, roles strings.Builder
	for _, c := range []struct {
		scene   Scene
		step    int64
		options Options
	}{
		{sceneOf(Search, text, pattern, algo.Options{}), 7, oneBased},
		{sceneOf(Search, text, pattern, algo.Options{}), 8, Options{Width: 80, Height: 21, Why: true}},
		{sceneOf(Search, text, pattern, algo.Options{Algorithm: algo.Naive}), 7, Options{Width: 60, Height: 13, ASCII: true}},
		{sceneOf(Search, text, pattern, algo.Options{Algorithm: algo.BoyerMoore}), 2, Options{Width: 80, Height: 21}},
		{sceneOf(Search, "不上不下不上不上不下", "不上不上不下", algo.Options{}), 6, Options{Width: 60, Height: 13, Language: language.Chinese}},
		{sceneOf(Borders, "", "ABADABA", algo.Options{}), 14, oneBased},
		{sceneOf(Table, "", "abaabcaba", algo.Options{}), 15, oneBased},
		{sceneOf(Table, "", "ABABBA", algo.Options{}), 10, Options{Width: 80, Height: 21, Why: true}},
		{sceneOf(DFA, "ABABABAC", "ABABAC", algo.Options{}), 17, oneBased},
		{sceneOf(DFA, "ABABABAC", "ABABAC", algo.Options{}), 25, oneBased},
		{sceneOf(Compare, text, pattern, algo.Options{}), 99, Options{Width: 80, Height: 21}},
	} {
		c.scene.Index(100)
		fmt.Fprintf(&all, "%s\n%s\n", c.scene.Frame(c.step, c.options), strings.Repeat("=", c.options.Width))
		fmt.Fprintf(&roles, "%s\n", roleMap(c.scene.Frame(c.step, c.options)))
	}
	golden.Check(t, "roles", roles.String())
	golden.Check(t, "frames", all.String())
}

// Frames are clipped to their size as a last resort. From 60×16 up, nothing may
// need it: a clipped number is a wrong number.
func TestNothingIsCutOff(t *testing.T) {
	long := strings.Repeat("abaabaabc", 7)[:60]
	for _, c := range [][2]string{
		{"abaabaabcabaabc", "abaabc"}, {"aaabaaac", "aaac"}, {"", "a"}, {"ab", "abc"}, {"不上不下不上不上不下", "不上不上不下"},
		{long[:50] + "x" + long, long}, {"the quick brown fox", "abcdefghij 串"},
	} {
		t.Run(c[1], func(t *testing.T) {
			t.Parallel()
			for name, scene := range everyScene(c[0], c[1], true) {
				for step := range stepsOf(scene) {
					for k, size := range [][2]int{{60, 13}, {80, 21}, {160, 42}} {
						turn := int(step) + k // every language and convention comes round, without their product
						o := Options{Width: size[0], Height: size[1], Language: locale.Languages()[turn%len(locale.Languages())], Convention: algo.Conventions()[turn/3%len(algo.Conventions())]}
						if problem := overflow(scene, step, o); problem != "" {
							t.Fatalf("%s step %d: %s\n%s", name, step, problem, scene.Frame(step, o))
						}
					}
				}
			}
		})
	}
}

// isSaid reports whether a frame holds a narration whole: in three lines across
// the page, or in five beside a card.
func isSaid(frame string, told narrate.Narration, width int) bool {
	for room, most := width, 3; room >= 28; room, most = room-1, 5 {
		lines := strings.Split(views.Sentence(told, room).String(), "\n")
		if len(lines) <= most && !slices.ContainsFunc(lines, func(line string) bool { return !strings.Contains(frame+"\n", line+"\n") }) {
			return true
		}
	}
	return false
}

func overflow(scene Scene, step int64, o Options) (problem string) {
	told := scene.view.Page(step, views.NewContext(o.forView())).Narration
	layout, _ := views.LayOut(scene.view, step, o.forView())
	frame := layout.Block(o.Width, o.Height).String()
	if !isSaid(frame, told, o.Width-2) || len(views.Sentence(told, o.Width-2)) > 3 {
		return "the narration doesn't fit: " + told.String()
	}
	reasons := canvas.Wrap(canvas.Plain, told.Why.Lead, o.Width-2)
	if len(reasons) > 3 {
		return "the reason doesn't fit: " + told.Why.Lead
	}
	for k := range min(told.Why.Count, 2) {
		reasons = append(reasons, canvas.Text(canvas.Plain, "  "+told.Why.Case(k)))
	}
	if reasons.Width() > o.Width-2 || strings.Contains(frame+reasons.String(), locale.Broken) {
		return "a message is too wide or broken: " + reasons.String()
	}
	return fixture.Overflow(layout, o.Width, o.Height)
}

func TestPanelsKeepTheirPlace(t *testing.T) {
	for _, size := range [][2]int{{60, 13}, {80, 21}, {160, 42}} {
		for name, scene := range everyScene("BBC ABCDAB ABCDABCDABDE", "ABCDABD", false) {
			places := map[string]int{}
			for step := range stepsOf(scene) {
				caption := "CAPTION" + strings.Repeat(" word", int(step%2)*20) // as narrations differ in length
				frame := scene.Frame(step, Options{Width: size[0], Height: size[1], Caption: caption}).String()
				above, _, isDrawn := strings.Cut(frame, "CAPTION")
				row, chapter := strings.Count(above, "\n"), chapterOf(scene, step)
				if before, seen := places[chapter]; !isDrawn || seen && row != before {
					t.Fatalf("%s at %v, step %d: the narration was on row %d\n%s", name, size, step, before, frame)
				}
				places[chapter] = row
			}
		}
	}
}

// chapterOf tells apart the stretches of a view that have different panels.
func chapterOf(scene Scene, step int64) string {
	switch t := scene.view.Timeline().(type) {
	case *replay.DFA:
		return fmt.Sprint(step < t.RunStart())
	case *replay.Borders:
		_, conversion := t.At(step)
		return fmt.Sprint(conversion > 0, conversion == replay.AllConventions)
	default:
		return ""
	}
}

func TestAUsersTextNeverReachesTheTerminalRaw(t *testing.T) {
	hostile := "\x1b[2J\u009b\u202e\u200b\t\n\x00z" + strings.Repeat("\u0301", 500)
	for name, scene := range everyScene(hostile+hostile, hostile, false) {
		for step := range stepsOf(scene) {
			frame := scene.Frame(step, Options{Why: step%2 == 0, Caption: strings.Repeat(hostile, int(step%3/2))}).String()
			if strings.ContainsFunc(frame, func(r rune) bool { return r != '\n' && unicode.In(r, unicode.Cc, unicode.Cf, unicode.Mn) }) {
				t.Fatalf("%s step %d: %q", name, step, frame)
			}
		}
	}
}

func TestASCIIFramesAreASCII(t *testing.T) {
	for name, scene := range everyScene(strings.Repeat("ab a\tab", 6), "ab a\tabab a\taba", true) {
		for step := range stepsOf(scene) {
			frame := scene.Frame(step, Options{Width: 60, Height: 40, ASCII: true, Convention: algo.OneBased}).String()
			if strings.ContainsFunc(frame, func(r rune) bool { return r > '~' }) {
				t.Fatalf("%s step %d:\n%s", name, step, frame)
			}
		}
	}
}

func TestAFrameDoesNotDependOnTheIndex(t *testing.T) {
	text := strings.Repeat("abaab", 3000)
	for _, view := range []View{Search, DFA, Compare} {
		fresh, indexed := sceneOf(view, text, "abaabc", algo.Options{}), sceneOf(view, text, "abaabc", algo.Options{})
		indexed.Index(1 << 30)
		if a, b := fresh.Frame(9000, Options{}).Styled(), indexed.Frame(9000, Options{}).Styled(); a != b {
			t.Errorf("%s:\n%s\n%s", view, a, b)
		}
	}
}

func TestWhatFramesSay(t *testing.T) {
	lecture := Options{Width: 60, Height: 12, Convention: algo.OneBased} // what a lesson leaves of 60×16
	for _, c := range []struct {
		scene         Scene
		step          int64
		options       Options
		want, without string
	}{
		{sceneOf(Search, "ababab", "aba", algo.Options{Algorithm: algo.Naive, All: true}), 5, Options{}, "BACK from 3 to 1", "from 2"},
		{sceneOf(Search, "ab", "abcd", algo.Options{NoOverhang: true}), 1, Options{}, "0 passes", "pass 1"},
		{sceneOf(Borders, "", "ab", algo.Options{}), 4, Options{}, "▸ border[k] = 0", "▸ border[k] = b"},
		{sceneOf(Borders, "", "abaabc", algo.Options{}), 15, lecture, "▸ nextval (one-based) 0 1 0 2 1 3", "nextval (full)"},
		{sceneOf(Table, "", "abaabc", algo.Options{Algorithm: algo.KMPNextval}), 99, lecture, "nextval 0 1 0 2 1 3 The", "6 7"},
		{sceneOf(DFA, "ABABABAC", "ABABAC", algo.Options{}), 25, lecture, "[4]──A─▸(5)", "…"},
		{sceneOf(Compare, strings.Repeat("x", 29)+"z", strings.Repeat("a", 90), algo.Options{Algorithm: algo.BoyerMoore}), 0, Options{}, "xxz", "found"},
		{sceneOf(DFA, "", "ABABAC", algo.Options{}), 99, Options{}, "the DFA is complete", "n = 0"},
	} {
		c.scene.Index(100)
		frame := c.scene.Frame(c.step, c.options).String()
		if words := strings.Join(strings.Fields(frame), " "); !strings.Contains(words, c.want) || strings.Contains(words, c.without) {
			t.Errorf("want %q without %q in\n%s", c.want, c.without, frame)
		}
	}
}

func TestAZeroWidthOrHeightIsTheDefault(t *testing.T) {
	scene := sceneOf(Search, "abaabaabcabaabc", "abaabc", algo.Options{})
	for given, meant := range map[Options]Options{
		{}: {Width: 80, Height: 24}, {Width: 100}: {Width: 100, Height: 24}, {Height: 40}: {Width: 80, Height: 40},
	} {
		if got, want := scene.Frame(1, given).String(), scene.Frame(1, meant).String(); got != want || !strings.Contains(got, "pass 1") {
			t.Errorf("%+v gives\n%s", given, got)
		}
	}
}
