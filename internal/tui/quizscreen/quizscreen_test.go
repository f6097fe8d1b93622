package quizscreen

import (
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/canvas"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/practice/skill"
	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/tui"
)

// taking starts a quiz with a seed, at 60×16.
func taking(t *testing.T, set quiz.Set) *tuitest.Driver {
	settings := tuitest.Settings(60, 16)
	return tuitest.Drive(t, settings, Seeded(settings, set))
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
		{"0112223111", []string{"That was the last column."}},
		{"011222311 enter", []string{"Right:", "score 1/1"}},
		{"enter", []string{"Fill each of the 9 columns", "score 0/0"}},
		{"019222311 enter", []string{"next 0 1 [9] 2", "✗ Try again. Look again at next[3].", "score 0/1"}},
		{"019222311 enter enter", []string{"next 0 1 [9] 2", "That is the same answer."}},
		{"019222311 enter 011222311 enter", []string{"✓ Right this time"}},
		{"019999311 enter 1222 enter", []string{"✓ Right this time"}},
		{"019222311 enter 1 enter", []string{"✓ Right this time", "score 0/1"}},
		{
			"019222311 enter 8 enter",
			[]string{"yours 0 1 8✗ 2", "next 0 1 1 2", "The first wrong entry is next[3]", "score 0/1"},
		},
		{"019222311 enter 8 enter w", []string{"[3 Table]", "next[3] =", "one-based"}},
		{"019222311 enter 1 enter w", []string{"[3 Table]", "next[3] ="}},
		{"019222311 enter 8 enter w esc", []string{"Question 1 of 3", "score 0/1"}},
		{"019222311 enter 8 enter w enter", []string{"Question 1 of 3", "score 0/1"}},
		{"019222311 enter 8 enter w ? esc", []string{"[3 Table]", "Esc back"}},
		{"tab", []string{"next 0 1 1 2 2 2 3 1 1", "The answer is 0, 1, 1,", "score 0/1"}},
		{"tab enter tab enter", []string{"Question 3 of 3", "Write the next table"}},
		{"tab enter right", []string{"shift 1?", "Slide the pattern right"}},
		{"tab enter right enter", []string{"Not at shift 1.", "✗ Not 1."}},
		{"tab enter enter", []string{"Answer first", "score 0/1"}},
		{"tab enter 1 enter", []string{"✗ Not 1. Try again. Not far enough", "score 0/2"}},
		{
			"011222311 enter enter tab enter tab enter",
			[]string{"Total score 1/3.", "✗ the shift 0/2", "To revisit: the shift."},
		},
		{strings.Repeat("pgdown ", 6) + "f5", []string{"Question 1 of 3", "seed 8", "score 0/0"}},
		{"tab enter L", []string{"第 2 题"}},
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

func TestAFirstWrongAnswerShowsNothingOfTheRightOne(t *testing.T) {
	taking(t, threeQuestions).Type("019999999 enter").Lacks("0 1 1 2", "it is 1", "yours")
}

func TestSlidingGivesNothingAwayAtTheFirstTry(t *testing.T) {
	q := taking(t, threeQuestions).Type("tab enter")
	q.Palette = canvas.Colours16
	start := q.View()

	// Only the pattern's own row, and the answer, may change.
	for range 9 {
		for line := range strings.Lines(q.Type("right").View()) {
			if !strings.Contains(start, line) && !strings.Contains(line, "shift") {
				t.Fatalf("%q has changed in\n%s", line, q.View())
			}
		}
		q.Lacks("Not at", "fits", "passed over")
	}
}

func TestALongTextStaysOnOneRow(t *testing.T) {
	set := quiz.Set{Seed: 3, Kinds: []exercise.Kind{exercise.Resume}, Convention: new(algo.OneBased)}
	q := taking(t, set)
	q.Resize(52, 16)
	q.Shows("5 10 15 text b b a b b a b c a b b a b b a b a pattern")
}

func TestASeededQuizNeitherReadsNorSavesProgress(t *testing.T) {
	fresh := taking(t, quiz.Set{Seed: 7})
	fresh.Shows("Which table does your book give")
	fresh.Type("down enter").Shows("Question 1 of 10", "Convention one-based")

	settings := tuitest.Settings(60, 16)
	settings.ChooseBook(new(algo.OneBased))
	settings.Memory.RecordAnswer(exercise.Period, false)
	practised := tuitest.Drive(t, settings, Seeded(settings, quiz.Set{Seed: 7})).Type("enter")

	if practised.View() != fresh.View() {
		t.Errorf("got\n%s\nwant\n%s", practised.View(), fresh.View())
	}

	practised.Type("tab")
	if settings.Memory.Skills()[exercise.Next] != (skill.Skill{}) {
		t.Error("the answer was saved")
	}
}

func TestPracticeAsksForTheBookOnceAndRemembersAMiss(t *testing.T) {
	settings := tuitest.Settings(60, 16)
	first := tuitest.Drive(t, settings, Overview(settings))
	first.Shows("▸ Not sure")
	first.Type("enter").Shows("▸ Five questions", "the shift ○○○ new", "a column of the DFA ○○○ new (only if chosen)")

	// The first pattern has no border. The miss counts although the question is left at its hint.
	first.Type("enter 00000 enter").Shows("Question 1 of 5", "score 1/1")
	first.Lacks("seed")
	first.Type("enter 99 enter esc")

	second := tuitest.Drive(t, settings, Overview(settings))
	second.Shows("the table (next or LPS) ●○○ new", "the shift ○○○ shaky")
	second.Type("enter").Shows("Question 1 of 5", "How far does the pattern shift")
}

func TestARoundOfOneKindEndsOnTheOverview(t *testing.T) {
	settings := tuitest.Settings(60, 16)
	settings.ChooseBook(new(algo.OneBased))

	q := tuitest.Drive(t, settings, Overview(settings)).Type("up enter")
	for range 5 {
		q.Shows("In the DFA")
		q.Type("tab enter")
	}
	q.Shows("Right at the first try: 0/5", "a column of the DFA ○○○ shaky")
	q.IsWholeInEveryLanguage()
}

func TestQQuitsAndEscLeavesFromEveryScreenOfAQuiz(t *testing.T) {
	for _, keys := range []string{"", "enter", "enter tab", "enter tab enter", "enter tab w"} {
		set := quiz.Set{Seed: 7, Count: 1}
		if request := taking(t, set).Type(keys + " q").Request; request != (tui.Quit{}) {
			t.Errorf("after %q, q requests %v", keys, request)
		}
		if request := taking(t, set).Type(keys + " esc esc").Request; request != (tui.GoHome{}) {
			t.Errorf("after %q, Esc requests %v", keys, request)
		}
	}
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
			wrong := func(digit string) string { return "ctrl+u " + strings.Repeat(digit+" space ", entries) + "enter" }
			for _, keys := range []string{"", "right", unreadable, wrong("1"), "enter", wrong("2")} {
				q.Type(keys).IsWholeInEveryLanguage()
			}
			taking(t, set).Type("tab").IsWholeInEveryLanguage()
		}

		// Each kind is asked twice, and a whole search takes many presses.
		set.Kinds = quiz.Kinds()
		set.Count = 2 * len(set.Kinds)
		q := taking(t, set).Type(strings.Repeat("pgdown ", 100))
		q.Shows("Total score")
		q.IsWholeInEveryLanguage()
	}

	taking(t, quiz.Set{}).Type("up").IsWholeInEveryLanguage()
}
