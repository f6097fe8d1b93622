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
			want: "Shifts: KMP 1, naive 3. Comparisons: KMP 10, naive 15; 5 fewer (33.3%). " +
				"KMP's table cost 7 more. In all, KMP loses by 2 comparisons.",
		},
		{
			text:    "xyzxyzab",
			pattern: "ab",
			want: "Shifts: KMP 6, naive 6. Comparisons: KMP 8, naive 8. " +
				"KMP's table cost 1 more. In all, KMP loses by 1 comparison.",
		},
		{
			text:    "xxa",
			pattern: "a",
			want:    "Shifts: KMP 2, naive 2. Comparisons: KMP 3, naive 3. In all, it is a tie.",
		},
		{
			text:    strings.Repeat("abx"+strings.Repeat("y", 27), 10),
			pattern: "abc",
			want: "Shifts: KMP 289, naive 299. Comparisons: KMP 310, naive 320; 10 fewer (3.1%). " +
				"KMP's table cost 2 more. In all, KMP saves only 8 comparisons.",
		},
		{
			text:    strings.Repeat("a", 17) + "b",
			pattern: "aaaaab",
			want: "Shifts: KMP 12, naive 12. Comparisons: KMP 30, naive 78; 48 fewer (61.5%). " +
				"KMP's table cost 9 more. In all, KMP saves 39 comparisons.",
		},
	} {
		scene := sceneOf(render.Compare, c.text, c.pattern, algo.KMP)
		last, _ := scene.Index(1 << 20)
		frame := fixture.OneLine(scene.Frame(last, render.Options{}).String())
		printed := printedComparison(t, c.text, c.pattern, algo.KMP, algo.Naive)

		if !strings.Contains(frame, c.want) || !strings.Contains(printed, c.want) {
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
			want:    "KMP 10, nextval 10. KMP's table cost 5 less. In all, KMP saves 5 comparisons.",
		},
		{
			text:    "abcabc",
			pattern: "abc",
			runners: []algo.Algorithm{algo.Naive, algo.KMPNextval},
			want:    "nextval 3, naive 3. nextval's table cost 4 more. In all, nextval loses by 4 comparisons.",
		},
		{
			text:    "aaaaaaaa",
			pattern: "ba",
			runners: []algo.Algorithm{algo.Naive, algo.BoyerMoore},
			want: "Shifts: Boyer-Moore 3, naive 7. Comparisons: Boyer-Moore 8, naive 8. " +
				"Boyer-Moore's table cost 1 more. In all, Boyer-Moore loses by 1 comparison.",
		},
		{
			text:    "aaaaaa",
			pattern: "baa",
			runners: []algo.Algorithm{algo.Naive, algo.RabinKarp},
			want: "Operations: Rabin-Karp 0 + 4 hash tests, naive 6; 2 fewer (33.3%). " +
				"In all, Rabin-Karp saves 2 operations.",
		},
		{
			text:    "xxxxxab",
			pattern: "ab",
			runners: []algo.Algorithm{algo.Naive, algo.Sunday},
			want:    "Sunday 4, naive 7; 3 fewer (42.9%). In all, Sunday saves 3 comparisons.",
		},
		{
			text:    "abx" + strings.Repeat("y", 5000),
			pattern: "abc",
			runners: []algo.Algorithm{algo.Naive, algo.KMP},
			want:    "KMP 5,004, naive 5,005; 1 fewer (<0.1%).",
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
