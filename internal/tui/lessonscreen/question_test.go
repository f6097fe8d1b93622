package lessonscreen

import (
	"slices"
	"strings"
	"testing"

	"kmpviz/internal/test/tuitest"
)

func TestALessonAsksItsQuestion(t *testing.T) {
	twoScenes := load(t,
		scene+"question = 'shift'\nexplanation = 'After.'",
		scene+"title = 'Second'\nconvention = 'full'",
	)

	for _, c := range []struct {
		keys string
		want []string
	}{
		{"", []string{"step 0/14", "pmt ? ? ?"}},
		{"G", []string{"Before.", "Enter answer"}},
		{"G esc", []string{"Enter answer"}},
		{"G l ? esc", []string{"shift 1?"}},
		{"G pgup", []string{"step 5/14"}},
		{"G l l l enter", []string{"After.", "Right: 3.", "✓ P occurs here"}},
		{"G pgdown", []string{"After.", "The answer is 3."}},
		{"G pgdown pgdown", []string{"After.", "step 7/14", "[2]"}},
		{"G enter enter", []string{"Before.", "Answer first"}},
		{"G 1 enter", []string{"Before.", "Try again."}},
		{"G tab enter", []string{"step 7/14"}},
		{"G pgdown pgup", []string{"Before.", "Enter answer"}},
		{"G ]", []string{"Second"}},
		{"] pgup", []string{"After.", "step 14/14"}},
		{"] p pgup", []string{"step", "pmt ? ? ?", "score 0/0"}},
		{"G pgup tab shift+tab G", []string{"Enter answer"}},
		{"G p l 3 enter p", []string{"Enter answer"}},
		{"a j enter G", []string{"step 14/14"}},
		{"G e enter enter G", []string{"step 14/14"}},
		{"c k k enter ] c k k k enter [", []string{"KMP · shifted"}},
		{"G l l l enter L", []string{"After.", "正确：3。"}},
		{"G l l l enter w j k k l", []string{"step 1/14"}},
	} {
		t.Run(c.keys, func(t *testing.T) { playing(t, twoScenes, 80, 24).Type(c.keys).Shows(c.want...) })
	}
}

func TestEveryKindOfQuestionTakesItsAnswerFromTheRun(t *testing.T) {
	for keys, want := range map[string]string{
		"question = 'shift'":                                          "3",
		"question = 'shift'\nalgorithm = 'sunday'":                    "3",
		"question = 'resume'\nconvention = 'one-based'":               "3",
		"question = 'resume'\nalgorithm = 'naive'":                    "1",
		"question = 'resume'\nview = 'table'\nstep = 12":              "0",
		"question = 'border'\nview = 'borders'\nstep = 8":             "2",
		"question = 'next'\nview = 'table'\nstep = 4":                 "1",
		"question = 'nextval'\nview = 'table'\nalgorithm = 'nextval'": "0",
		"question = 'dfa'\nview = 'dfa'\nstep = 24":                   "3",
		"question = 'Comparisons'":                                    "10",
	} {
		l := playing(t, load(t, scene+keys), 80, 24)
		if l.screen.player.Dialog() == nil {
			l.Type("G")
		}

		l.Shows("Enter answer")
		l.Type(want + " enter").Shows("Right: " + want + ".")
	}
}

func TestTheCountsAreHiddenWhileTheComparisonsAreAsked(t *testing.T) {
	playing(t, load(t, scene+"question = 'comparisons'\nstep = 13"), 80, 24).Lacks("10")
}

func TestAnAnswerIsNotMarkedAgainInAnotherConvention(t *testing.T) {
	l := playing(t, load(t, scene+"question = 'resume'\nconvention = 'full'\nstep = 6"), 80, 24)
	l.Type("0 enter 3 enter").Shows("It is 2, not 3.")
	l.Type("c j j j enter esc").Shows("one-based", "The answer is 3.")
}

func TestAQuestionStaysNearItsPictureOnATallScreen(t *testing.T) {
	frame := playing(t, load(t, scene+"question = 'shift'\nstep = 6"), 160, 60).View()
	lines := strings.Split(frame, "\n")
	rowOf := func(text string) int {
		return slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, text) })
	}

	if gap := rowOf("How far") - rowOf("Slide the pattern"); gap < 1 || gap > 4 || rowOf("Enter answer") != 59 {
		t.Error(frame)
	}
}

func TestALongerExplanationDoesNotMoveThePicture(t *testing.T) {
	explanation := strings.Repeat("A long explanation. ", 8)
	keys := "question = 'shift'\nstep = 6\nshow = []\nexplanation = '" + explanation + "'"
	l := playing(t, load(t, scene+keys), 80, 24)

	_, asked := tuitest.Find(t, l.View(), "text T")
	if _, answered := tuitest.Find(t, l.Type("3 enter").View(), "text T"); answered != asked {
		t.Errorf("the text has moved from row %d:\n%s", asked, l.View())
	}
}
