package model

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/golden"
)

// walkTour returns each screen on the way through the tour by PageDown alone.
func walkTour(t *testing.T, tag language.Tag, width, height int) (a *app, screens []string) {
	t.Helper()
	tour, _ := examples.Named("tour")
	a = started(Options{Lesson: tour, Lecture: true, Language: tag}, width, height)
	for len(screens) < 200 && !slices.Contains(screens, a.View()) {
		if problem := screenProblem(a); problem != "" || !a.lecture.noteFits(a.screen()) || strings.Contains(a.View(), a.screen().Word("screen.too_small")) {
			t.Errorf("the note and its picture are not both whole: %s\n%s", problem, a.View())
		}
		screens = append(screens, a.View())
		a.typed("pgdown")
	}
	return a, screens
}

func TestPageKeysAloneCarryTheTour(t *testing.T) {
	for _, tag := range locale.Languages() {
		for _, size := range [][2]int{{60, 16}, {80, 24}, {160, 45}} {
			a, screens := walkTour(t, tag, size[0], size[1])
			seen := strings.Join(strings.Fields(strings.ReplaceAll(strings.Join(screens, ""), "▌", "")), "")
			for _, scene := range a.lecture.Scenes {
				for _, prose := range []examples.Prose{scene.Note, scene.Explanation} {
					if words := strings.Join(strings.Fields(prose.In(tag)), ""); !strings.Contains(seen, words) {
						t.Errorf("at %v, never shown whole: %s", size, words)
					}
				}
			}
			if asked := strings.Count(seen, "Enter"+a.screen().Word("hint.answer")); a.lecture.hasNext() || !a.atEnd() || asked < 5 || len(screens) > 45 {
				t.Errorf("at %v, PageDown ends on scene %d after %d screens and %d questions", size, a.lecture.at+1, len(screens), asked)
			}
			for k, want := range slices.Backward(screens) {
				if a.View() != want {
					t.Fatalf("at %v, PageUp doesn't bring back screen %d:\n%s\n%s", size, k+1, want, a.View())
				}
				a.typed("pgup")
			}
		}
	}
}

// Each note stands beside its frame in the golden file, to be read against it.
func TestTheTourAsItIsSeen(t *testing.T) {
	_, screens := walkTour(t, language.English, 60, 16)
	golden.Check(t, "tour", strings.Join(screens, "\n"+strings.Repeat("=", 60)+"\n")+"\n")
}

func TestTheToursNotesQuoteTrueEntries(t *testing.T) {
	tour, _ := examples.Named("tour")
	quoted := 0
	for k, scene := range tour.Scenes {
		pmt := fixture.Printed(scene.Pattern.String(), "next", algo.PMT)
		for _, tag := range locale.Languages() {
			words := scene.Note[tag] + scene.Explanation[tag]
			for _, claim := range regexp.MustCompile(`pmt\[(\d)\] = (\d)`).FindAllStringSubmatch(words, -1) {
				if quoted++; pmt[int(claim[1][0]-'0')] != int(claim[2][0]-'0') {
					t.Errorf("scene %d in %s says %s", k+1, tag, claim[0])
				}
			}
		}
	}
	if quoted == 0 {
		t.Error("no note quotes an entry")
	}
}
