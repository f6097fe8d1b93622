package quizscreen

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/practice/quiz"
)

// oneSearch looks for bbabbaba in bbabbabcabbabbaba. Counting from 1, its passes begin at
// 1, 4, 7, 8, 9 and 10. The first four fail at 8, and the fifth at 9.
var oneSearch = quiz.Set{Seed: 3, Count: 1, Kinds: []exercise.Kind{exercise.Passes}, Convention: new(algo.OneBased)}

const wholeSearch = "8 enter 4 enter 8 enter 7 enter 8 enter 8 enter 8 enter 9 enter 9 enter 10 enter m"

func TestCarryingOutASearch(t *testing.T) {
	for _, c := range []struct {
		keys string
		want []string
	}{
		{"", []string{"next 0 1 2 1 2 3 4 5", "Where in the text does pass 1 fail?"}},
		{"enter", []string{"Choose a position", "score 0/0"}},
		{"right right right left", []string{"fails at 2?"}},
		{"3 enter", []string{`✗ Not 3. Try again. T[3] = "a" equals P[3] = "a"`, "score 0/1"}},
		{"3 enter enter", []string{"That is the same answer."}},
		{"m", []string{"matches?", "It fails before that."}},
		{"3 enter 4 enter", []string{"✗ Not right. Pass 1 fails where T[8]", "Where does pass 2 begin?"}},
		{"8 enter right right right", []string{"✓ Pass 1 fails", "begins at 4: shift 3", "score 0/0"}},
		{"8 enter 5 enter", []string{"Too far"}},
		{"8 enter 1 enter", []string{"Choose a position of the text, from 2 on"}},
		{"8 enter tab right", []string{"the shift is 7 - 4 = 3. Pass 2 begins at 4.", "fails at 8?", "score 0/1"}},
		{wholeSearch, []string{"Pass 6 matches to the end.", "11 of 11", "score 1/1"}},
		{"7 enter " + wholeSearch, []string{"10 of 11", "score 0/1"}},
		{"8 enter " + strings.Repeat("tab ", 10) + "w", []string{"[1 Search]", "Shift = 7 matched - 4 border"}},
	} {
		t.Run(c.keys, func(t *testing.T) { taking(t, oneSearch).Type(c.keys).Shows(c.want...) })
	}
}

func TestAClickPointsAtAColumn(t *testing.T) {
	for _, width := range []int{60, 80} {
		q := taking(t, oneSearch)
		q.Resize(width, 24)
		q.ClickOn("c ").Shows("fails at 8?")
	}
}

func TestEveryTaskOfASearchFitsASmallScreen(t *testing.T) {
	for seed := range uint64(8) {
		set := oneSearch
		set.Seed = seed
		set.Convention = &algo.Conventions()[seed]

		for q := taking(t, set); !strings.Contains(q.View(), "The search is done"); q.Type("tab") {
			q.IsWholeInEveryLanguage()
			q.Type(strings.Repeat("right ", 9) + "enter").IsWholeInEveryLanguage()
		}
	}
}
