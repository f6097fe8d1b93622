package lessonscreen

import (
	"strings"
	"testing"

	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/tui"
)

func TestTheCourseGoesOnWhereItWasLeft(t *testing.T) {
	settings := tuitest.Settings(80, 24)
	opened := func() *tuitest.Driver { return tuitest.Drive(t, settings, OpenCourse(settings)) }

	opened().Type("] ] ] [")
	opened().Shows("3/29")

	// Once its last scene has been reached, it begins again.
	opened().Type(strings.Repeat("] ", 26))
	opened().Shows("1/29")
	if !SavedPlace(settings).IsDone {
		t.Error("opening it again has undone it")
	}
}

func TestAnotherLessonLeavesThePlaceAlone(t *testing.T) {
	settings := tuitest.Settings(80, 24)
	tuitest.Drive(t, settings, New(settings, load(t, scene, scene), 0)).Type("]").Shows("2/2")

	if saved := settings.Memory.CourseScene(); saved != 0 {
		t.Errorf("the course is at scene %d", saved)
	}
}

func TestEscLeavesALessonEvenAtItsQuestion(t *testing.T) {
	settings := tuitest.Settings(80, 24)
	asking := tuitest.Drive(t, settings, New(settings, load(t, scene+"question = 'shift'\n"), 0)).Type("G")
	asking.Shows("How far does the pattern shift?")

	if request := asking.Type("esc").Request; request != (tui.GoHome{}) {
		t.Errorf("Esc requests %v", request)
	}
}
