package lessonscreen

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/views"
	"kmpviz/render"
)

// scene is the start of a scene in a lesson file.
const scene = "[[scene]]\ntext = 'abaabaabc'\npattern = 'abaabc'\nnote = 'Before.'\n"

// load reads a lesson file that has the given scenes.
func load(t *testing.T, scenes ...string) examples.Lesson {
	t.Helper()

	path := filepath.Join(t.TempDir(), "lesson.toml")
	if err := os.WriteFile(path, []byte("version = 1\n"+strings.Join(scenes, "\n")), 0o600); err != nil {
		t.Fatal(err)
	}

	loaded, err := examples.Load(t.Context(), path, examples.LoadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return loaded
}

// A testLesson is a lesson being played, and the driver that presses its keys.
type testLesson struct {
	*tuitest.Driver
	screen *Screen
}

func playing(t *testing.T, played examples.Lesson, width, height int) testLesson {
	settings := tuitest.Settings(width, height)
	s := New(settings, played, 0)
	return testLesson{tuitest.Drive(t, settings, s), s}
}

func TestASceneChoosesWhatItShows(t *testing.T) {
	const atAShift = scene + "step = 8\nlast_step = 8\n"
	l := playing(t, load(t, atAShift+"why = true", atAShift, atAShift+"show = ['code']"), 80, 24)

	l.Shows("1/3", "shift 2 would put")
	l.Type("pgdown").Lacks("would put")
	l.Type("pgdown").Shows("3/3", "while i < n", "pass 2")
	l.Lacks("Search", "P[j] a b", "Resume index", "comparisons", "step 8")
	l.Type("k").Shows("[1 Search]", "step 0/14")
}

func TestTheReadersOwnWhyStaysOnUntilASlide(t *testing.T) {
	const atAShift = scene + "step = 8\nlast_step = 8\n"
	l := playing(t, load(t, atAShift, atAShift, atAShift+"show = ['narration']"), 80, 24)

	l.Type("w ]").Shows("2/3", "would put")
	l.Type("]").Lacks("would put")
}

func TestEveryChoiceOfPartsFitsEveryView(t *testing.T) {
	for _, view := range render.Views() {
		for hidden := range views.AllParts + 1 {
			slide := tuitest.Scene("abaabaabc", "abaabc", algo.Options{})
			slide.View = view
			slide.Step = 8
			slide.Show = new(render.Parts(views.AllParts &^ hidden))
			slide.Why = hidden%3 == 0

			for _, size := range sizes {
				l := playing(t, examples.Lesson{Scenes: []examples.Scene{slide}}, size.width, size.height)
				l.IsWholeInEveryLanguage()
			}
		}
	}
}

var sizes = []struct{ width, height int }{{60, 16}, {80, 24}, {160, 45}}

func TestALessonRevealsABorderWithinABorderAPressAtATime(t *testing.T) {
	l := playing(t, load(t, "[[scene]]\npattern = 'abaabcabaaba'\nview = 'table'\nstep = 28"), 80, 24)

	for _, c := range []struct{ key, step, words string }{
		{"pgdown", "step 29/", "Is there a shorter border?"},
		{"pgdown", "step 29/", "carry its end across"},
		{"pgdown", "step 29/", "The table has that already"},
		{"pgdown", "step 30/", "grows by one"},
		{"pgup", "step 29/", "the same letters"},
		{"pgup", "step 29/", "carry its end across"},
		{"pgup", "step 29/", "Is there a shorter border?"},
		{"pgup", "step 28/", "differs from"},
	} {
		l.Type(c.key).Shows(c.step, c.words)
	}
}
