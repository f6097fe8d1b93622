package model

import (
	"fmt"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/examples"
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
