package skill

import (
	"slices"
	"testing"
	"time"

	"kmpviz/algo/exercise"
)

var monday = time.Date(2026, 1, 5, 9, 0, 0, 0, time.UTC)

// after returns the skill that some answers lead to: r for right, and w for wrong.
func after(answers string, when time.Time) Skill {
	var s Skill
	for _, answer := range answers {
		s = s.After(answer == 'r', when)
	}
	return s
}

func TestAnswersMoveAKindBetweenNewShakyAndSolid(t *testing.T) {
	for _, c := range []struct {
		answers  string
		level    int
		standing Standing
	}{
		{"", 0, New},
		{"rr", 2, New},
		{"rrr", 3, Solid},
		{"rrrrr", 3, Solid},
		{"w", 0, Shaky},
		{"wwrr", 2, Shaky},
		{"wwrrr", 3, Solid},
		{"rrrrw", 2, Shaky},
		{"rrrwr", 3, Solid},
	} {
		if s := after(c.answers, monday); s.Level != c.level || s.Standing() != c.standing {
			t.Errorf("%q leads to level %d, %s; want %d, %s", c.answers, s.Level, s.Standing(), c.level, c.standing)
		}
	}
}

func TestShakyKindsComeFirstAndSolidOnesLast(t *testing.T) {
	tuesday := monday.AddDate(0, 0, 1)
	skills := Skills{
		exercise.Next:        after("rrr", monday),
		exercise.Shift:       after("r", monday),
		exercise.Nextval:     after("w", tuesday),
		exercise.Comparisons: after("wr", monday),
	}
	kinds := []exercise.Kind{exercise.Next, exercise.Shift, exercise.Resume, exercise.Nextval, exercise.Comparisons}

	want := []exercise.Kind{exercise.Comparisons, exercise.Nextval, exercise.Resume, exercise.Shift, exercise.Next}
	if got := skills.InOrderOfNeed(kinds); !slices.Equal(got, want) {
		t.Errorf("the order is %v, want %v", got, want)
	}
	if got := skills.ShakyAmong(kinds); !slices.Equal(got, want[:2]) {
		t.Errorf("the shaky kinds are %v, want %v", got, want[:2])
	}
}
