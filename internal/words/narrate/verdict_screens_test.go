package narrate_test

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
	"kmpviz/render"
)

func TestVerdicts(t *testing.T) {
	for _, c := range []struct{ text, pattern, want string }{
		{"abaabaabcabaabc", "abaabc", "Shifts: KMP 1, naive 3. Comparisons: KMP 10, naive 15; 5 fewer (33.3%). KMP's table cost 7 more. In all, KMP loses by 2 comparisons."},
		{"xyzxyzab", "ab", "Shifts: KMP 6, naive 6. Comparisons: KMP 8, naive 8. KMP's table cost 1 more. In all, KMP loses by 1 comparison."},
		{"xxa", "a", "Shifts: KMP 2, naive 2. Comparisons: KMP 3, naive 3. In all, it is a tie."},
		{strings.Repeat("abx"+strings.Repeat("y", 27), 10), "abc", "Shifts: KMP 289, naive 299. Comparisons: KMP 310, naive 320; 10 fewer (3.1%). KMP's table cost 2 more. In all, KMP saves only 8 comparisons."},
		{strings.Repeat("a", 17) + "b", "aaaaab", "Shifts: KMP 12, naive 12. Comparisons: KMP 30, naive 78; 48 fewer (61.5%). KMP's table cost 9 more. In all, KMP saves 39 comparisons."},
	} {
		scene := sceneOf(render.Compare, c.text, c.pattern, algo.Options{})
		last, _ := scene.Index(1 << 20)
		var printed strings.Builder
		err := render.Document{Width: 200}.Comparison(t.Context(), &printed, fixture.Search(c.text, c.pattern, algo.Options{}), fixture.Search(c.text, c.pattern, algo.Options{Algorithm: algo.Naive}))
		if frame := strings.Join(strings.Fields(scene.Frame(last, render.Options{}).String()), " "); err != nil || !strings.Contains(frame, c.want) || !strings.Contains(printed.String(), c.want) {
			t.Errorf("want %q in both (%v):\n%s\n%s", c.want, err, frame, &printed)
		}
	}
}

func TestVerdictsOnOtherRunners(t *testing.T) {
	for _, c := range []struct {
		text, pattern string
		runners       []algo.Algorithm
		want          string
	}{
		{"abaabaabcabaabc", "abaabc", []algo.Algorithm{algo.KMPNextval, algo.KMP}, "KMP 10, nextval 10. KMP's table cost 5 less. In all, KMP saves 5 comparisons."},
		{"abcabc", "abc", []algo.Algorithm{algo.Naive, algo.KMPNextval}, "nextval 3, naive 3. nextval's table cost 4 more. In all, nextval loses by 4 comparisons."},
		{"aaaaaaaa", "ba", []algo.Algorithm{algo.Naive, algo.BoyerMoore}, "Shifts: Boyer-Moore 3, naive 7. Comparisons: Boyer-Moore 8, naive 8. Boyer-Moore's table cost 1 more. In all, Boyer-Moore loses by 1 comparison."},
		{"aaaaaa", "baa", []algo.Algorithm{algo.Naive, algo.RabinKarp}, "Operations: Rabin-Karp 0 + 4 hash tests, naive 6; 2 fewer (33.3%). In all, Rabin-Karp saves 2 operations."},
		{"xxxxxab", "ab", []algo.Algorithm{algo.Naive, algo.Sunday}, "Sunday 4, naive 7; 3 fewer (42.9%). In all, Sunday saves 3 comparisons."},
		{"abx" + strings.Repeat("y", 5000), "abc", []algo.Algorithm{algo.Naive, algo.KMP}, "KMP 5,004, naive 5,005; 1 fewer (<0.1%)."},
	} {
		var printed strings.Builder
		err := render.Document{Width: 200}.Comparison(t.Context(), &printed,
			fixture.Search(c.text, c.pattern, algo.Options{Algorithm: c.runners[0]}), fixture.Search(c.text, c.pattern, algo.Options{Algorithm: c.runners[1]}))
		if err != nil || !strings.Contains(printed.String(), c.want) {
			t.Errorf("want %q (%v) in\n%s", c.want, err, &printed)
		}
	}
}

func TestTheDFAIsNeverSaidToCompare(t *testing.T) {
	dfa := fixture.Search("abaabab", "abab", algo.Options{Algorithm: algo.DFA})
	for name, scene := range map[string]render.Scene{"search": render.NewScene(render.Search, dfa), "dfa": render.NewScene(render.DFA, dfa), "race": render.NewScene(render.Compare, dfa)} {
		for step := range stepsOf(scene) {
			if frame := scene.Frame(step, render.Options{Width: 120, Height: 29}).String(); strings.Contains(frame, "omparison") {
				t.Fatalf("%s, step %d:\n%s", name, step, frame)
			}
		}
	}
}

func TestTheBooksCountStandsBesideOurs(t *testing.T) {
	scene := sceneOf(render.Table, "", "abaabc", algo.Options{})
	for convention, want := range map[algo.Convention]string{
		algo.OneBased: "it took 7 comparisons. A book's get_next stops an entry sooner: 5 comparisons, or 7 with its steps at j = 0.",
		algo.Full:     "it took 7 comparisons. A book's get_next makes 7 comparisons, or 10 with its steps at j = -1.",
		algo.PMT:      "it took 7 comparisons. ╭",
	} {
		if frame := scene.Frame(100, render.Options{Convention: convention}).String(); !strings.Contains(strings.Join(strings.Fields(frame), " "), want) {
			t.Errorf("want %q in\n%s", want, frame)
		}
	}
}
