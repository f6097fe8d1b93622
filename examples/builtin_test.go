package examples

import (
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/lesson"
	"kmpviz/internal/locale"
	"kmpviz/render"
)

func TestBuiltInsAreInEveryLanguageAndFit(t *testing.T) {
	const narrationWidth, narrationLines = 58, 3

	for _, name := range slices.Concat(Names(), LessonNames()) {
		loaded, _ := Named(name)
		isExample := slices.Contains(Names(), name)

		for _, tag := range locale.Languages() {
			for _, scene := range loaded.Scenes {
				if loaded.Title[tag] == "" || scene.Note[tag] == "" {
					t.Errorf("%s lacks %s", name, tag)
				}
				if isExample && len(canvas.Wrap(canvas.Plain, scene.Note[tag], narrationWidth)) > narrationLines {
					t.Errorf("the note of %s in %s is longer than a narration", name, tag)
				}
			}
		}
	}
}

func TestEveryBuiltInHasOneTopic(t *testing.T) {
	var listed []string
	for _, topic := range lesson.Topics() {
		listed = append(listed, topic.Names...)
	}
	want := slices.Concat(Names(), LessonNames())

	slices.Sort(listed)
	slices.Sort(want)
	if !slices.Equal(listed, want) {
		t.Errorf("the topics have %v, not %v", listed, want)
	}
}

func TestEveryStepOfEveryExampleFits(t *testing.T) {
	for _, name := range Names() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()

			example, _ := Named(name)
			scene := example.Scenes[0]
			for _, view := range render.Views() {
				scene.View = view
				checkEveryStepFits(t, scene)
			}
		})
	}
}

func checkEveryStepFits(t *testing.T, scene Scene) {
	t.Helper()

	sizes := []struct{ width, height int }{{60, 13}, {80, 21}, {160, 42}}
	drawn := scene.Render()
	last, _ := drawn.Index(1 << 20)

	for step := range last + 1 {
		for _, tag := range locale.Languages() {
			for _, size := range sizes {
				options := render.Options{Width: size.width, Height: size.height, Language: tag}
				frame := drawn.Frame(step, options).String()
				lines := strings.Split(frame, "\n")

				fits := len(lines) <= size.height && canvas.Widest(lines...) < size.width
				if !fits || strings.Contains(frame, locale.Broken) {
					t.Fatalf("%s, step %d, at %v:\n%s", scene.View, step, size, frame)
				}
			}
		}
	}
}

func TestTheOtherAlgorithmsWinAndLoseAsTheirExamplesSay(t *testing.T) {
	for _, algorithm := range []string{"bad-character", "horspool", "rabin-karp"} {
		countsOf := func(name string) (own, kmp algo.Counts) {
			example, _ := Named(name)
			scene := example.Scenes[0]
			if scene.Options.Algorithm.String() != algorithm {
				t.Errorf("%s shows %s", name, scene.Options.Algorithm)
			}
			return scene.Search().Count(), algo.NewSearch(scene.Text, scene.Pattern, algo.Options{}).Count()
		}

		own, kmp := countsOf(algorithm)
		if own.Comparisons >= kmp.Comparisons || own.Matches != 1 || own.FalseHits != min(own.HashTests, 1) {
			t.Errorf("%s takes %+v, and KMP %+v", algorithm, own, kmp)
		}

		own, kmp = countsOf(algorithm + "-loses")
		if own.Comparisons <= kmp.Comparisons || own.FalseHits != own.HashTests {
			t.Errorf("where %s should lose it takes %+v, and KMP %+v", algorithm, own, kmp)
		}
	}
}
