package model

import (
	"fmt"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
)

func (a *app) lacks(t *testing.T, unwanted ...string) {
	t.Helper()
	screen := strings.Join(strings.Fields(a.View()), " ")
	for _, text := range unwanted {
		if strings.Contains(screen, text) {
			t.Errorf("%q is in\n%s", text, a.View())
		}
	}
}

// withLongNote returns a lesson whose note is the lines "<1>" to "<30>".
func withLongNote() Options {
	o, note := searching("ab", "b", algo.Options{}), ""
	for k := range 30 {
		note += fmt.Sprintf("<%d>\n", k+1)
	}
	o.Lecture, o.Lesson.Scenes[0].Note = true, examples.Prose{language.Und: note}
	return o
}

func TestALongNoteScrolls(t *testing.T) {
	a := started(withLongNote(), 60, 16)
	a.shows(t, "<1>", "<13>", "1-13/30")
	a.typed("down down up").shows(t, "<2>", "<14>", "2-14/30")
	a.lacks(t, "<1>", "<15>")
	a.Update(tea.MouseMsg{Button: tea.MouseButtonWheelDown})
	a.typed("pgdown").shows(t, "<16>", "<28>")
	a.typed("pgdown").shows(t, "18-30/30")
	a.Update(tea.MouseMsg{Button: tea.MouseButtonWheelDown})
	a.Update(tea.WindowSizeMsg{Width: 60, Height: 23})
	a.shows(t, "<11>", "11-30/30")
	a.typed("pgup").shows(t, "1-20/30")
	a.typed("pgdown pgdown").shows(t, "step 0/")
}

func TestTheHelpScrollsToItsEnd(t *testing.T) {
	a := started(Options{}, 60, 16).typed("?")
	a.lacks(t, "kmpviz quiz")
	a.typed("pgdown").shows(t, "Keys", "kmpviz quiz")
}

func TestFilteringTheExamples(t *testing.T) {
	for keys, want := range map[string]string{
		"o / dna": "▸ dna", "o / DNA enter": "G A", "o / worst space case enter": "aaaaaaaaaaaaaaaaab", "L o / 重叠": "▸ overlap",
		"o / qqq": "Nothing has", "o / qqq enter down up": "Nothing has", "o / qqq ctrl+u": "▸ tour", "o / dna esc j": "▸ textbook",
		"o / dna esc esc": "step 0/14", "o / L": "Filter: L", "o k": "▸ rabin-karp-loses", "o / naive down": "▸ worst-case",
	} {
		t.Run(keys, func(t *testing.T) {
			a := started(Options{}, 60, 16).typed(keys)
			if a.shows(t, want); a.quitting {
				t.Error("a letter of the filter quit")
			}
		})
	}
	started(Options{}, 80, 24).typed("o / dna").lacks(t, "textbook", "not-found")
}

// clickOn clicks the first cell of some text on the screen.
func (a *app) clickOn(t *testing.T, text string) *app {
	t.Helper()
	above, _, found := strings.Cut(a.View(), text)
	if !found {
		t.Fatalf("no %q in\n%s", text, a.View())
	}
	a.Update(tea.MouseMsg{Button: tea.MouseButtonLeft, X: canvas.Width(above[strings.LastIndex(above, "\n")+1:]), Y: strings.Count(above, "\n")})
	return a
}

func TestClickingInAList(t *testing.T) {
	started(Options{}, 80, 24).typed("o").clickOn(t, "Spaces are").shows(t, "␣", "step 0/")
	started(Options{}, 60, 16).typed("o / abcd").clickOn(t, "Six matched").shows(t, "A B C D A B D")
	started(Options{}, 80, 24).typed("5 a").clickOn(t, "Sunday").shows(t, "▸ [x] Sunday")
	started(Options{}, 80, 24).typed("e").clickOn(t, "2 Borders").shows(t, "[1 Search]")
}

func TestEditingASceneWithNoText(t *testing.T) {
	o := searching("", "ab", algo.Options{})
	o.Lesson.Scenes[0].Text = nil
	started(o, 80, 24).typed("e xab enter enter G").shows(t, "Found at position 1.")
}

func TestALessonNeverLosesItsNote(t *testing.T) {
	resize := func(a *app, height int) *app {
		a.Update(tea.WindowSizeMsg{Width: 80, Height: height})
		return a
	}
	a := started(withLongNote(), 80, 60).typed("l")
	a.shows(t, "<1>", "step 1/")
	resize(a, 24).shows(t, "<1>", "Esc close")
	resize(a, 60).shows(t, "<1>", "step 1/")
	resize(a, 24).typed("esc").shows(t, "step 1/", "t note")
	resize(a, 23).lacks(t, "<1>")

	resize(a, 60).typed("e")
	resize(a, 24).shows(t, "Ctrl+U")
	a.typed("esc").shows(t, "<1>")

	o := withLongNote()
	o.Lesson.Scenes[0].Note[language.English] = "Short."
	a = started(o, 80, 24)
	a.shows(t, "Short.", "step 0/")
	a.typed("L").shows(t, "<1>")
}

func TestTheExamplesAreGroupedAndPreviewed(t *testing.T) {
	started(Options{}, 60, 16).typed("o j j j j").shows(t, "How far the pattern shifts abcdabd", "▸ overlap", "text ABABA pattern ABA", "5/21")
	started(Options{}, 60, 16).typed("o k").shows(t, "Other algorithms bad-character", "pattern 1118")
}
