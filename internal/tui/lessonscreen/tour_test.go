package lessonscreen

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/golden"
	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/tui"

	"golang.org/x/text/language"
)

// walkTour returns each frame on the way through the tour by PageDown alone.
func walkTour(t *testing.T, tag language.Tag, width, height int) (testLesson, []string) {
	t.Helper()

	tour, _ := examples.Named("tour")
	settings := &tui.Settings{Width: width, Height: height, Language: tag}
	s := New(settings, tour, 0)
	l := testLesson{tuitest.Drive(t, settings, s), s}

	var frames []string
	for len(frames) < 200 && !slices.Contains(frames, l.View()) {
		l.IsWhole()
		if !s.noteFits(s.player.Display()) {
			t.Errorf("the note doesn't fit above its picture:\n%s", l.View())
		}

		frames = append(frames, l.View())
		l.Type("pgdown")
	}
	return l, frames
}

// unwrapped takes out all spaces and line breaks, and the bar beside a note.
func unwrapped(text string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(text, "▌", "")), "")
}

func TestPageKeysAloneCarryTheTour(t *testing.T) {
	for _, tag := range locale.Languages() {
		for _, size := range sizes {
			l, frames := walkTour(t, tag, size.width, size.height)
			seen := unwrapped(strings.Join(frames, ""))

			for _, scene := range l.screen.lesson.Scenes {
				for _, prose := range []examples.Prose{scene.Note, scene.Explanation} {
					if !strings.Contains(seen, unwrapped(prose.In(tag))) {
						t.Errorf("at %v, never shown whole: %s", size, prose.In(tag))
					}
				}
			}

			asked := strings.Count(seen, "Enter"+locale.For(tag).Word("hint.answer"))
			if l.screen.hasNextScene() || !l.screen.player.AtEnd() || asked < 5 || len(frames) > 45 {
				t.Errorf("at %v, PageDown ends on scene %d after %d frames and %d questions",
					size, l.screen.at+1, len(frames), asked)
			}

			for k, want := range slices.Backward(frames) {
				if l.View() != want {
					t.Fatalf("at %v, PageUp doesn't bring back frame %d:\n%s\n%s", size, k+1, want, l.View())
				}
				l.Type("pgup")
			}
		}
	}
}

// Each note stands beside its frame in the golden file, to be read against it.
func TestTheTourAsItIsSeen(t *testing.T) {
	_, frames := walkTour(t, language.English, 60, 16)
	golden.Check(t, "tour", strings.Join(frames, "\n"+strings.Repeat("=", 60)+"\n")+"\n")
}

func TestTheToursNotesQuoteTrueEntries(t *testing.T) {
	tour, _ := examples.Named("tour")

	quoted := 0
	for k, scene := range tour.Scenes {
		pmt := fixture.Printed(scene.Pattern.String(), "next", algo.PMT)
		for _, tag := range locale.Languages() {
			words := scene.Note[tag] + scene.Explanation[tag]
			for _, claim := range regexp.MustCompile(`pmt\[(\d)\] = (\d)`).FindAllStringSubmatch(words, -1) {
				quoted++
				if pmt[int(claim[1][0]-'0')] != int(claim[2][0]-'0') {
					t.Errorf("scene %d in %s says %s", k+1, tag, claim[0])
				}
			}
		}
	}

	if quoted == 0 {
		t.Error("no note quotes an entry")
	}
}
