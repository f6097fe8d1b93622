package model

import (
	"strconv"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
)

func quizOf(set quiz.Set) *app {
	o := Options{Quiz: &QuizOptions{Seed: set.Seed, Convention: set.Convention}, QuizKinds: set.Kinds, QuizLength: set.Count}
	return started(o, 60, 16)
}

func TestSittingAQuiz(t *testing.T) {
	// Its first pattern is abaaabcbb.
	set := quiz.Set{Seed: 7, Count: 3, Kinds: []exercise.Kind{exercise.Next, exercise.Shift}, Convention: new(algo.OneBased)}
	for keys, want := range map[string][]string{
		"":                              {"Question 1 of 3", "Convention one-based", "next [_] _", "Enter answer"},
		"01 space 1,２":                  {"next 0 1 1 2 [_] _"},
		"012 backspace -1 left left 7":  {"next 0 7 [-1] _"},
		"012 ctrl+u":                    {"next [_] _ _"},
		"01 x":                          {`"x" is not a whole number`, "next 0 1 [_]"},
		"01 enter":                      {"Fill each of the 9 columns"},
		"0112223111":                    {"Fill each of the 9 columns"},
		"011222311 enter":               {"Right:", "score 1/1"},
		"019222311 enter":               {"yours 0 1 9✗ 2", "next 0 1 1 2", "The first wrong entry is next[3]", "score 0/1"},
		"019222311 enter w":             {"[3 Table]", "next[3] =", "one-based"},
		"019222311 enter w esc":         {"Question 1 of 3", "score 0/1"},
		"019222311 enter enter tab":     {"Question 3 of 3", "Write the next table"},
		"tab right":                     {"shift 1?", "Not here."},
		"011222311 enter enter tab tab": {"Total score 1/3.", "✗ the next table 1/2", "To revisit: the next table, the shift."},
		"tab tab tab enter":             {"Question 1 of 3", "seed 8", "score 0/0"},
	} {
		t.Run(keys, func(t *testing.T) { quizOf(set).typed(keys).shows(t, want...) })
	}
	a := quizOf(set)
	a.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("next[] = {0,1,1,2,2,2,3,1,1}"), Paste: true})
	a.typed("enter enter")
	shift, _ := strconv.Atoi(set.Question(1).Written(a.screen().Notation).Answer[1])
	a.typed(strings.Repeat("right ", shift)+"enter").shows(t, "score 2/2")
}

func TestAQuizAsksForItsConventionFirst(t *testing.T) {
	a := started(Options{Quiz: &QuizOptions{Seed: 7}}, 60, 16)
	a.shows(t, "Which table does your book give", "one-based 0 1 1 2 2 3")
	a.typed("esc enter up up up enter").shows(t, "Question 1 of 10", "Convention one-based")
}

func TestEveryQuestionFitsASmallScreen(t *testing.T) {
	for seed := range uint64(12) {
		set := quiz.Set{Seed: seed, Count: 7, Kinds: quiz.Kinds(), Convention: &algo.Conventions()[int(seed)%len(algo.Conventions())]}
		for _, kind := range set.Kinds {
			set.Kinds = []exercise.Kind{kind}
			a := quizOf(set)
			wrong := strings.Repeat("1 space ", len(set.Question(0).Written(a.screen().Notation).Answer)-1)
			for _, keys := range []string{"", "right", strings.Repeat("x", 70) + " enter", "ctrl+u " + wrong + " enter"} {
				assertFits(t, a.typed(keys))
			}
		}
		set.Kinds = quiz.Kinds()
		assertFits(t, quizOf(set).typed(strings.Repeat("tab ", 7)))
	}
	assertFits(t, started(Options{Quiz: &QuizOptions{}}, 60, 16).typed("up"))
}

// assertFits looks at the screen in every language.
func assertFits(t *testing.T, a *app) {
	t.Helper()
	for range locale.Languages() {
		a.changeLanguage()
		if problem := screenProblem(a); problem != "" || strings.Contains(a.View(), a.screen().Word("screen.too_small")) {
			t.Fatalf("%s\n%s", problem, a.View())
		}
	}
}
