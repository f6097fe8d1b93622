package narrate_test

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
	"kmpviz/render"
)

// The tests in this file read the sentences about costs as a frame or a report shows them.

// printedComparison returns what the compare command prints, on a page too wide to wrap.
func printedComparison(t *testing.T, text, pattern string, algorithms ...algo.Algorithm) string {
	t.Helper()

	var searches []*algo.Search
	for _, algorithm := range algorithms {
		searches = append(searches, fixture.Search(text, pattern, algo.Options{Algorithm: algorithm}))
	}

	var printed strings.Builder
	document := render.Document{Width: 200}
	if err := document.Comparison(t.Context(), &printed, searches...); err != nil {
		t.Fatal(err)
	}
	return printed.String()
}

func TestVerdicts(t *testing.T) {
	for _, c := range []struct{ text, pattern, want string }{
		{
			text:    "abaabaabcabaabc",
			pattern: "abaabc",
			want: "KMP skipped 2 alignments, so it made 1 shift to naive's 3. " +
				"Comparisons: KMP 10, naive 15 (33.3% saved). KMP's table cost 7 more, so here it loses by 2. " +
				"But it is built once, and buys linear time on any text.",
		},
		{
			text:    "xyzxyzab",
			pattern: "ab",
			want: "Both made 6 shifts: what had matched never ruled out the next alignment. " +
				"Comparisons: KMP 8, naive 8. KMP's table cost 1 more, so here it loses by 1.",
		},
		{
			text:    "xxa",
			pattern: "a",
			want: "Both made 2 shifts: what had matched never ruled out the next alignment. " +
				"Comparisons: KMP 3, naive 3.",
		},
		{
			text:    strings.Repeat("abx"+strings.Repeat("y", 27), 10),
			pattern: "abc",
			want: "KMP skipped 10 alignments, so it made 289 shifts to naive's 299. " +
				"Comparisons: KMP 310, naive 320 (3.1% saved). KMP's table cost 2 more, so in all it saves only 8.",
		},
		{
			text:    strings.Repeat("a", 17) + "b",
			pattern: "aaaaab",
			want: "Both made 12 shifts: what had matched never ruled out the next alignment. " +
				"KMP saved comparisons instead: 30 to naive's 78. KMP's table cost 9 more, so in all it saves 39.",
		},
	} {
		scene := sceneOf(render.Compare, c.text, c.pattern, algo.KMP)
		last, _ := scene.Index(1 << 20)
		frame := fixture.OneLine(scene.Frame(last, render.Options{}).String())
		printed := printedComparison(t, c.text, c.pattern, algo.KMP, algo.Naive)

		if !strings.Contains(frame, c.want) || !strings.Contains(fixture.OneLine(printed), c.want) {
			t.Errorf("want %q in both:\n%s\n%s", c.want, frame, printed)
		}
	}
}

func TestVerdictsOnOtherRunners(t *testing.T) {
	for _, c := range []struct {
		text, pattern string
		runners       []algo.Algorithm
		want          string
	}{
		{
			text:    "abaabaabcabaabc",
			pattern: "abaabc",
			runners: []algo.Algorithm{algo.KMPNextval, algo.KMP},
			want:    "KMP 10, nextval 10. KMP's table cost 5 less, so in all it saves 5.",
		},
		{
			text:    "abcabc",
			pattern: "abc",
			runners: []algo.Algorithm{algo.Naive, algo.KMPNextval},
			want:    "nextval 3, naive 3. nextval's table cost 4 more, so here it loses by 4.",
		},
		{
			text:    "aaaaaaaa",
			pattern: "ba",
			runners: []algo.Algorithm{algo.Naive, algo.BoyerMoore},
			want:    "Boyer-Moore made 3 shifts to naive's 7: it skipped 3 alignments, and ended at 6, not 7.",
		},
		{
			text:    "aaaaaa",
			pattern: "baa",
			runners: []algo.Algorithm{algo.Naive, algo.RabinKarp},
			want: "Rabin-Karp made 3 shifts to naive's 5: it skipped 0 alignments, and ended at 3, not 5. " +
				"Operations: Rabin-Karp 0 + 4 hash tests, naive 6 (33.3% saved).",
		},
		{
			text:    "xxxxxab",
			pattern: "ab",
			runners: []algo.Algorithm{algo.Naive, algo.Sunday},
			want:    "Comparisons: Sunday 4, naive 7 (42.9% saved).",
		},
		{
			text:    "abx" + strings.Repeat("y", 5000),
			pattern: "abc",
			runners: []algo.Algorithm{algo.Naive, algo.KMP},
			want:    "KMP 5,004, naive 5,005 (<0.1% saved).",
		},
	} {
		if printed := printedComparison(t, c.text, c.pattern, c.runners...); !strings.Contains(printed, c.want) {
			t.Errorf("want %q in\n%s", c.want, printed)
		}
	}
}

func TestTheDFAIsNeverSaidToCompare(t *testing.T) {
	search := fixture.Search("abaabab", "abab", algo.Options{Algorithm: algo.DFA})

	for _, view := range []render.View{render.Search, render.DFA, render.Compare} {
		scene := render.NewScene(view, search)
		last, _ := scene.Index(1 << 20)

		for step := range last + 1 {
			frame := scene.Frame(step, render.Options{Width: 120, Height: 29}).String()
			if strings.Contains(frame, "omparison") {
				t.Fatalf("%s, step %d:\n%s", view, step, frame)
			}
		}
	}
}

func TestTheBooksCountStandsBesideOurs(t *testing.T) {
	const ours = "it took 7 comparisons. "
	scene := sceneOf(render.Table, "", "abaabc", algo.KMP)

	for convention, after := range map[algo.Convention]string{
		algo.OneBased: "A book's get_next stops an entry sooner: 5 comparisons, or 7 with its steps at j = 0.",
		algo.Full:     "A book's get_next makes 7 comparisons, or 10 with its steps at j = -1.",
		algo.PMT:      "╭", // Nothing follows but the next card.
	} {
		frame := scene.Frame(100, render.Options{Convention: convention})
		if !strings.Contains(fixture.OneLine(frame.String()), ours+after) {
			t.Errorf("want %q in\n%s", ours+after, frame)
		}
	}
}
