package model

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/views"
	"kmpviz/render"
)

func lessonOf(t *testing.T, scenes string) Options {
	t.Helper()
	path := filepath.Join(t.TempDir(), "lesson.toml")
	if err := os.WriteFile(path, []byte("version = 1\n"+scenes), 0o600); err != nil {
		t.Fatal(err)
	}
	lesson, err := examples.Load(t.Context(), path, examples.LoadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return Options{Lesson: lesson, Lecture: true}
}

const scene = "[[scene]]\ntext = 'abaabaabc'\npattern = 'abaabc'\nnote = 'Before.'\n"

func TestALessonAsksItsQuestion(t *testing.T) {
	o := lessonOf(t, scene+"question = 'shift'\nexplanation = 'After.'\n"+scene+"title = 'Second'\nconvention = 'full'")
	for keys, want := range map[string][]string{
		"":                        {"step 0/14", "pmt ? ? ?"},
		"G":                       {"Before.", "Enter answer"},
		"G esc":                   {"Enter answer"},
		"G l ? esc":               {"shift 1?"},
		"G pgup":                  {"step 5/14"},
		"G l l l enter":           {"After.", "Right: 3.", "✓ P is here"},
		"G pgdown":                {"After.", "The answer is 3."},
		"G pgdown pgdown":         {"After.", "step 7/14", "[2]"},
		"G enter enter":           {"step 7/14"},
		"G pgdown pgup":           {"Before.", "Enter answer"},
		"G ]":                     {"Second"},
		"] pgup":                  {"After.", "step 14/14"},
		"] p pgup":                {"step", "pmt ? ? ?", "score 0/0"},
		"G tab shift+tab":         {"Enter answer"},
		"G p l 3 enter p":         {"Enter answer"},
		"a j enter G":             {"step 14/14"},
		"G e enter enter G":       {"step 14/14"},
		"c c c ] c [":             {"KMP · shifted"},
		"G l l l enter L":         {"After.", "正确：3。"},
		"G l l l enter w j k k l": {"step 1/14"},
	} {
		t.Run(keys, func(t *testing.T) { started(o, 80, 24).typed(keys).shows(t, want...) })
	}
}

func TestEveryKindOfQuestionTakesItsAnswerFromTheRun(t *testing.T) {
	for keys, want := range map[string]string{
		"question = 'shift'":                                          "3",
		"question = 'shift'\nalgorithm = 'sunday'":                    "3",
		"question = 'resume'\nconvention = 'one-based'":               "3",
		"question = 'resume'\nalgorithm = 'naive'":                    "1",
		"question = 'resume'\nview = 'table'\nstep = 12":              "0",
		"question = 'border'\nview = 'borders'\nstep = 8":             "2",
		"question = 'next'\nview = 'table'\nstep = 4":                 "1",
		"question = 'nextval'\nview = 'table'\nalgorithm = 'nextval'": "0",
		"question = 'dfa'\nview = 'dfa'\nstep = 24":                   "3",
		"question = 'Comparisons'":                                    "10",
	} {
		a := started(lessonOf(t, scene+keys), 80, 24)
		if a.dialog == nil {
			a.typed("G")
		}
		a.shows(t, "Enter answer")
		a.typed(want+" enter").shows(t, "Right: "+want+".")
	}
	started(lessonOf(t, scene+"question = 'comparisons'\nstep = 13"), 80, 24).lacks(t, "10")
}

func TestAnAnswerIsNotMarkedAgainInAnotherConvention(t *testing.T) {
	a := started(lessonOf(t, scene+"question = 'resume'\nconvention = 'full'\nstep = 6"), 80, 24)
	a.typed("3 enter").shows(t, "It is 2, not 3.")
	a.typed("c esc").shows(t, "one-based", "The answer is 3.")
}

func TestALongNoteComesBeforeItsQuestionAndItsExplanationAfter(t *testing.T) {
	a := started(lessonOf(t, scene+"question = 'shift'\nstep = 6\nexplanation = 'After.'"), 60, 16)
	a.shows(t, "Before.", "Esc close")
	a.typed("pgdown").shows(t, "Enter answer")
	a.typed("pgdown").shows(t, "After.", "Esc close")
	a.typed("pgdown").shows(t, "The answer is 3.", "It fits.")
}

func TestASceneChoosesWhatItShows(t *testing.T) {
	a := started(lessonOf(t, scene+"step = 8\nlast_step = 8\nwhy = true\n"+scene+"step = 8\nlast_step = 8\n"+scene+"step = 8\nlast_step = 8\nshow = ['code']"), 80, 24)
	a.shows(t, "shift 2 would put")
	a.typed("pgdown").lacks(t, "would put")
	a.typed("pgdown").shows(t, "while i < n", "pass 2")
	a.lacks(t, "Search", "P[j] a b", "Resume index", "comparisons", "step 8")
	a.typed("k").shows(t, "[1 Search]", "step 0/14")
}

func TestAQuestionStaysNearItsPictureOnATallScreen(t *testing.T) {
	lines := strings.Split(started(lessonOf(t, scene+"question = 'shift'\nstep = 6"), 160, 60).View(), "\n")
	rowOf := func(text string) int {
		return slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, text) })
	}
	if gap := rowOf("How far") - rowOf("Slide the pattern"); gap < 1 || gap > 4 || rowOf("Enter answer") != 59 {
		t.Error(strings.Join(lines, "\n"))
	}
}

func TestEveryChoiceOfPartsFitsEveryView(t *testing.T) {
	for _, view := range render.Views() {
		for hidden := range views.AllParts + 1 {
			o := searching("abaabaabc", "abaabc", algo.Options{})
			o.Lecture, o.Lesson.Scenes[0].View, o.Lesson.Scenes[0].Step = true, view, 8
			o.Lesson.Scenes[0].Show = new(render.Parts(views.AllParts &^ hidden))
			o.Lesson.Scenes[0].Why = hidden%3 == 0
			for _, size := range [][2]int{{60, 16}, {80, 24}, {160, 45}} {
				assertFits(t, started(o, size[0], size[1]))
			}
		}
	}
}
