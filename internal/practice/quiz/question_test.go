package quiz

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

var english = notation.New(language.English, false, algo.PMT)

func patternOf(s string) *algo.Pattern {
	p, err := algo.NewPattern(s)
	if err != nil {
		panic(err)
	}
	return p
}

func TestWrongAnswersAreDiagnosed(t *testing.T) {
	// The first mismatch is at i = j = 5, with border 2 (and 1): shift 3.
	g := problem{algo.NewSearch(algo.NewText("aabaacaabaab"), patternOf("aabaab"), algo.Options{}), algo.Shifted}
	for _, c := range []struct {
		question     Question
		answer, want string
	}{
		{resumeQuestion{g}, "i=5, j=2", ""}, {resumeQuestion{g}, "ｊ＝２，ｉ＝５", ""}, {resumeQuestion{g}, "6 3", "off by one"}, {resumeQuestion{g}, "5 1", "i is right, but j = "},
		{comparisonsQuestion{g}, "99", "Pass by pass: 6 + 1 + 1 + 1 + 6 = 15."}, {resumeQuestion{g}, "5 3", "You gave the shift"},
		{resumeQuestion{g}, "5 1", "not the longest"}, {resumeQuestion{g}, "1 0", "i stays"},
		{shiftQuestion{g}, "3", ""}, {shiftQuestion{g}, "2", "You gave the resume index"},
		{comparisonsQuestion{g}, "15", ""}, {comparisonsQuestion{g}, "16", "steps at j = -1"}, {comparisonsQuestion{g}, "21", "naive"},
		{maxShiftQuestion{g}, "5", ""}, {maxShiftQuestion{g}, "3", "Yours is the most with next. nextval is -1 -1 1 -1 -1 1. A mismatch at j slides the pattern by j - nextval[j]: 1 2 1 4 5 4."},
		{dfaQuestion{g, 5}, "2 6", ""}, {dfaQuestion{g, 5}, "06", "need not lead to 0"},
	} {
		v, err := c.question.Mark(english, c.answer)
		if err != nil || v.Right != (c.want == "") || !strings.Contains(v.Diagnosis, c.want) {
			t.Errorf("%T %q: %v %q %v; want %q", c.question, c.answer, v.Right, v.Diagnosis, err, c.want)
		}
	}
}

func TestEveryQuestionAcceptsItsOwnKeyAndNoOther(t *testing.T) {
	for k := range 700 {
		set, n := Set{Seed: uint64(k / 6), Kinds: Kinds()}, notation.New(locale.Languages()[k/6%3], false, algo.PMT)
		if k%5 > 0 {
			set.Convention = &algo.Conventions()[k/18%len(algo.Conventions())]
		}
		q := set.Question(k)
		written := q.Written(n)
		wrong := slices.Clone(written.Answer[1:])
		wrong[k%len(wrong)] = "99"
		right, rightErr := q.Mark(n, strings.Join(written.Answer[1:], " "))
		other, otherErr := q.Mark(n, strings.Join(wrong, " "))
		if rightErr != nil || otherErr != nil || !right.Right || other.Right {
			t.Fatalf("%+v: %v, %v, %v, %v", written, right, rightErr, other, otherErr)
		}
		if last, _ := other.Scene.Render().Index(1000); other.Scene.Step > last {
			t.Fatalf("%+v is explained at step %d of %d", written, other.Scene.Step, last)
		}
		if words := written.Prompt + written.Convention + strings.Join(written.Working, "") + other.Diagnosis; strings.Contains(words, locale.Broken) {
			t.Fatal(words)
		}
	}
}

func TestTheLongestShiftIsShownHappening(t *testing.T) {
	for k := range 50 {
		q := Set{Seed: 1, Kinds: []exercise.Kind{exercise.MaxShift}}.Question(k)
		v, _ := q.Mark(english, "0")
		if e := algo.NewTrace(v.Scene.Search()).At(v.Scene.Step).Event; e.Kind != algo.Shift || strconv.Itoa(e.By) != q.Written(english).Answer[1] {
			t.Fatalf("%+v is explained by %s", q.Written(english), e)
		}
	}
}
