package quizscreen

import (
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/examples"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/player"
)

// taking starts a quiz at 60×16.
func taking(t *testing.T, set quiz.Set) *tuitest.Driver {
	settings := tuitest.Settings(60, 16)
	textbook, _ := examples.Named("textbook")

	p := player.New(settings)
	p.LoadExample(textbook)
	return tuitest.Drive(t, settings, New(settings, p, set))
}

// threeQuestions begins with the next table of abaaabcbb.
var threeQuestions = quiz.Set{
	Seed:       7,
	Count:      3,
	Kinds:      []exercise.Kind{exercise.Next, exercise.Shift},
	Convention: new(algo.OneBased),
}

func TestTakingAQuiz(t *testing.T) {
	for _, c := range []struct {
		keys string
		want []string
	}{
		{"", []string{"Question 1 of 3", "Convention one-based", "next [_] _", "Enter answer"}},
		{"01 space 1,２", []string{"next 0 1 1 2 [_] _"}},
		{"012 backspace -1 left left 7", []string{"next 0 7 [-1] _"}},
		{"012 ctrl+u", []string{"next [_] _ _"}},
		{"01 x", []string{`"x" is not a whole number`, "next 0 1 [_]"}},
		{"01 enter", []string{"Fill each of the 9 columns"}},
		{"0112223111", []string{"Fill each of the 9 columns"}},
		{"011222311 enter", []string{"Right:", "score 1/1"}},
		{
			"019222311 enter",
			[]string{"yours 0 1 9✗ 2", "next 0 1 1 2", "The first wrong entry is next[3]", "score 0/1"},
		},
		{"019222311 enter w", []string{"[3 Table]", "next[3] =", "one-based"}},
		{"019222311 enter w esc", []string{"Question 1 of 3", "score 0/1"}},
		{"019222311 enter enter tab", []string{"Question 3 of 3", "Write the next table"}},
		{"tab right", []string{"shift 1?", "Not at shift 1."}},
		{
			"011222311 enter enter tab tab",
			[]string{"Total score 1/3.", "✗ the next table 1/2", "To revisit: the next table, the shift."},
		},
		{"tab tab tab enter", []string{"Question 1 of 3", "seed 8", "score 0/0"}},
		{"019222311 enter w ? esc", []string{"[3 Table]", "back to the quiz"}},
		{"tab L", []string{"第 2 题"}},
	} {
		t.Run(c.keys, func(t *testing.T) { taking(t, threeQuestions).Type(c.keys).Shows(c.want...) })
	}
}

func TestATableIsPastedAndAShiftIsSlid(t *testing.T) {
	q := taking(t, threeQuestions)
	q.Send(tuitest.Paste("next[] = {0,1,1,2,2,2,3,1,1}"))
	q.Type("enter enter")

	shift, _ := strconv.Atoi(threeQuestions.Question(1).Written(q.Settings.Display().Notation).Answer[1])
	q.Type(strings.Repeat("right ", shift) + "enter").Shows("score 2/2")
}

func TestAQuizAsksForItsConventionFirst(t *testing.T) {
	q := taking(t, quiz.Set{Seed: 7})
	q.Shows("Which table does your book give", "one-based 0 1 1 2 2 3")
	q.Type("esc enter up up up enter").Shows("Question 1 of 10", "Convention one-based")
}

func TestQQuitsFromEveryScreenOfAQuiz(t *testing.T) {
	for _, keys := range []string{"", "esc", "enter", "enter tab", "enter 000000000 enter w"} {
		if request := taking(t, quiz.Set{Seed: 7, Count: 1}).Type(keys + " q").Request; request != (tui.Quit{}) {
			t.Errorf("after %q, q requests %v", keys, request)
		}
	}
}

func TestGoingBackToTheQuizStopsPlay(t *testing.T) {
	q := taking(t, quiz.Set{Seed: 7})
	q.Type("esc space").Shows("playing")
	q.Type("enter esc").Shows("Space play")
}

func TestEveryQuestionFitsASmallScreen(t *testing.T) {
	for seed := range 12 {
		convention := algo.Conventions()[seed%len(algo.Conventions())]
		set := quiz.Set{Seed: uint64(seed), Count: 7, Convention: &convention}

		for _, kind := range quiz.Kinds() {
			set.Kinds = []exercise.Kind{kind}
			q := taking(t, set)

			entries := len(set.Question(0).Written(q.Settings.Display().Notation).Answer) - 1
			unreadable := strings.Repeat("x", 70) + " enter"
			wrong := "ctrl+u " + strings.Repeat("1 space ", entries) + "enter"
			for _, keys := range []string{"", "right", unreadable, wrong} {
				q.Type(keys).IsWholeInEveryLanguage()
			}
		}

		set.Kinds = quiz.Kinds()
		taking(t, set).Type(strings.Repeat("tab ", 7)).IsWholeInEveryLanguage()
	}

	taking(t, quiz.Set{}).Type("up").IsWholeInEveryLanguage()
}
