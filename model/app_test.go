package model

import (
	"errors"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/examples"
	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/tui/player"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/text/language"
)

func started(o Options, width, height int) *app {
	a := newApp(o)
	a.Update(tea.WindowSizeMsg{Width: width, Height: height})
	return a
}

// player returns the screen in front, which must be the player.
func (a *app) player() *player.Player { return a.screen.(*player.Player) }

// typed presses keys, named as [tuitest.Key] names them with spaces between.
func (a *app) typed(keys string) *app {
	for name := range strings.FieldsSeq(keys) {
		a.Update(tuitest.Key(name))
	}
	return a
}

func TestTheOptionsChooseTheFirstScreen(t *testing.T) {
	tour, _ := examples.Named("tour")
	noticed := examples.Lesson{Scenes: tour.Scenes, Notices: []error{errors.New("worth knowing")}}
	shifts := Options{
		Quiz:       &QuizOptions{Seed: 7, Convention: new(algo.OneBased)},
		QuizKinds:  []exercise.Kind{exercise.Shift},
		QuizLength: 2,
	}

	for _, c := range []struct {
		want    string
		options Options
	}{
		{"Step on with the right arrow", Options{}},
		{"▸ Explore", Options{Start: AtHome}},
		{"1/29 The problem", Options{Start: InCourse}},
		{"3/29", Options{Lesson: tour, Lecture: true, Scene: 3}},
		{"Question 1 of 10 score", Options{Quiz: &QuizOptions{Adapts: true, Convention: new(algo.PMT)}}},
		{"worth knowing", Options{Lesson: noticed, Start: AtHome}},
		{"KMP · one-based", Options{Convention: algo.OneBased}},
		{"第 0/14 步", Options{Language: language.MustParse("zh-CN")}},
		{"[1 Search]", Options{Lesson: tour}},
		{"1/29 The problem", Options{Lesson: tour, Lecture: true}},
		{"Which table does your book give", Options{Quiz: &QuizOptions{}}},
		{"Question 1 of 2 seed 7", shifts},
		{"slide", shifts},
		{"Question 1 of 10", Options{Quiz: shifts.Quiz, QuizKinds: []exercise.Kind{}}},
		{"worth knowing", Options{Lesson: noticed}},
	} {
		tuitest.Shows(t, started(c.options, 80, 24).View(), c.want)
	}
}

func TestOpeningAnExampleOrALesson(t *testing.T) {
	for _, c := range []struct{ keys, want string }{
		{"o j j enter", "ABCDAB"},
		{"o enter", "The problem KMP from nothing"},
		{"o enter o j enter ]", "No lesson is open"},
		{"+ + o j j enter space", "8/s"},
	} {
		t.Run(c.keys, func(t *testing.T) { tuitest.Shows(t, started(Options{}, 80, 24).typed(c.keys).View(), c.want) })
	}
}

func TestFilteringTheExamples(t *testing.T) {
	for _, c := range []struct{ keys, want string }{
		{"o / dna", "▸ dna"},
		{"o / DNA enter", "G A"},
		{"o / worst space case enter", "aaaaaaaaaaaaaaaaab"},
		{"L o / 重叠", "▸ overlap"},
		{"o / qqq", "Nothing has"},
		{"o / qqq enter down up", "Nothing has"},
		{"o / qqq ctrl+u", "▸ tour"},
		{"o / dna esc j", "▸ textbook"},
		{"o / dna esc esc", "step 0/14"},
		{"o / L", "Filter: L"},
		{"o k", "▸ rabin-karp-loses"},
		{"o / naive down", "▸ worst-case"},
	} {
		t.Run(c.keys, func(t *testing.T) {
			a := started(Options{}, 60, 16).typed(c.keys)
			tuitest.Shows(t, a.View(), c.want)
			if a.quitting {
				t.Error("a letter of the filter quit")
			}
		})
	}

	tuitest.Lacks(t, started(Options{}, 80, 24).typed("o / dna").View(), "textbook", "not-found")
}

func TestOpeningAnExampleLeavesTheQuiz(t *testing.T) {
	a := started(Options{Quiz: &QuizOptions{}}, 80, 24).typed("enter tab w")
	tuitest.Shows(t, a.View(), "Esc back")
	tuitest.Lacks(t, a.typed("o j enter enter").View(), "Esc back", "Question")
}

// If the outcome of a batch were lost, the player would never index again.
func TestAPlayerGetsItsOutcomesWhileHomeCoversIt(t *testing.T) {
	long := tuitest.Scene(strings.Repeat("a", 100_000), "ab", algo.Options{})
	a := newApp(Options{Lesson: examples.Lesson{Scenes: []examples.Scene{long}}})

	_, index := a.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
	tuitest.Shows(t, a.typed("esc").View(), "▸ Go on")
	a.Update(index())

	// Another algorithm needs an index of its own.
	if _, again := a.typed("enter").Update(tuitest.Key("A")); again == nil {
		t.Error("no batch was scheduled")
	}
}

func TestANoticeLastsUntilTheNextKey(t *testing.T) {
	a := started(Options{Lesson: examples.Lesson{Notices: []error{errors.New("worth\x1b[2J knowing")}}}, 60, 16)
	tuitest.Shows(t, a.View(), "knowing")
	tuitest.Lacks(t, a.View(), "\x1b")
	tuitest.Lacks(t, a.typed("l").View(), "knowing")
}
