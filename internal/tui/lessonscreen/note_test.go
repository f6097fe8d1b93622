package lessonscreen

import (
	"fmt"
	"testing"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/tui"

	"golang.org/x/text/language"
)

// withLongNote returns a lesson whose note is the lines "<1>" to "<30>".
func withLongNote() examples.Lesson {
	note := ""
	for k := range 30 {
		note += fmt.Sprintf("<%d>\n", k+1)
	}

	only := tuitest.Scene("ab", "b", algo.Options{})
	only.Note = examples.Prose{language.Und: note}
	return examples.Lesson{Scenes: []examples.Scene{only}}
}

func TestALongNoteScrolls(t *testing.T) {
	l := playing(t, withLongNote(), 60, 16)
	l.Shows("<1>", "<13>", "1-13/30")

	l.Type("down down up").Shows("<2>", "<14>", "2-14/30")
	l.Lacks("<1>", "<15>")

	l.Send(tui.Wheel{By: 1})
	l.Type("pgdown").Shows("<16>", "<28>")
	l.Type("pgdown").Shows("18-30/30")

	l.Send(tui.Wheel{By: 1})
	l.Resize(60, 23)
	l.Shows("<11>", "11-30/30")
	l.Type("pgup").Shows("1-20/30")
	l.Type("pgdown pgdown").Shows("step 0/")
}

func TestALessonNeverLosesItsNote(t *testing.T) {
	l := playing(t, withLongNote(), 80, 60)
	atHeight := func(height int) *tuitest.Driver {
		l.Resize(80, height)
		return l.Driver
	}

	l.Type("l").Shows("<1>", "step 1/")
	atHeight(24).Shows("<1>", "Esc close")
	atHeight(60).Shows("<1>", "step 1/")
	atHeight(24).Type("esc").Shows("step 1/", "t note")
	atHeight(23).Lacks("<1>")

	// It waits for another dialog to close.
	atHeight(60).Type("e")
	atHeight(24).Shows("Ctrl+U")
	l.Type("esc").Shows("<1>")
}

func TestANoteThatIsLongerInAnotherLanguageOpensItsCard(t *testing.T) {
	bilingual := withLongNote()
	bilingual.Scenes[0].Note[language.English] = "Short."

	l := playing(t, bilingual, 80, 24)
	l.Shows("Short.", "step 0/")
	l.Type("L").Shows("<1>")
}

func TestALongNoteComesBeforeItsQuestionAndItsExplanationAfter(t *testing.T) {
	l := playing(t, load(t, scene+"question = 'shift'\nstep = 6\nexplanation = 'After.'"), 60, 16)
	l.Shows("Before.", "Esc close")
	l.Type("pgdown").Shows("Enter answer")
	l.Type("pgdown").Shows("After.", "Esc close")
	l.Type("pgdown").Shows("The answer is 3.", "The overlap fits at shift 3.")
}
