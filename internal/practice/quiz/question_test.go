package quiz

import (
	"fmt"
	"iter"
	"reflect"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// sampleSets yields count sets with different seeds, which take the conventions in turn.
func sampleSets(count int) iter.Seq[Set] {
	return func(yield func(Set) bool) {
		conventions := algo.Conventions()
		for seed := range count {
			if !yield(Set{Seed: uint64(seed), Convention: &conventions[seed%len(conventions)]}) {
				return
			}
		}
	}
}

// oneAnswerKinds leaves out passes, which have tests of their own.
func oneAnswerKinds() []exercise.Kind {
	return slices.DeleteFunc(Kinds(), func(kind exercise.Kind) bool { return kind == exercise.Passes })
}

// exampleProblem first mismatches at i = j = 5, with the borders 2 and 1, and so shifts by 3.
func exampleProblem() problem {
	return problem{Search: fixture.Search("aabaacaabaab", "aabaab", algo.Options{}), convention: algo.Shifted}
}

func TestWrongAnswersAreDiagnosed(t *testing.T) {
	p := exampleProblem()
	const maxShiftByNext = "Yours is the most with next. nextval is -1 -1 1 -1 -1 1. " +
		"A mismatch at j slides the pattern by j - nextval[j]: 1 2 1 4 5 4."

	cases := []struct {
		question OneAnswer
		typed    string
		want     string // empty if the answer is right
	}{
		{resumeQuestion{p}, "i=5, j=2", ""},
		{resumeQuestion{p}, "ｊ＝２，ｉ＝５", ""},
		{resumeQuestion{p}, "6 3", "off by one"},
		{resumeQuestion{p}, "5 1", "i is right, but j = "},
		{resumeQuestion{p}, "5 3", "You gave the shift"},
		{resumeQuestion{p}, "5 1", "not the longest"},
		{resumeQuestion{p}, "1 0", "i stays"},
		{shiftQuestion{p}, "3", ""},
		{shiftQuestion{p}, "2", "You gave the resume index"},
		{comparisonsQuestion{p}, "15", ""},
		{comparisonsQuestion{p}, "99", "Pass by pass: 6 + 1 + 1 + 1 + 6 = 15."},
		{comparisonsQuestion{p}, "16", "steps at j = -1"},
		{comparisonsQuestion{p}, "21", "naive"},
		{maxShiftQuestion{p}, "5", ""},
		{maxShiftQuestion{p}, "3", maxShiftByNext},
		{dfaQuestion{p, 5}, "2 6", ""},
		{dfaQuestion{p, 5}, "06", "need not lead to 0"},
	}

	for _, c := range cases {
		verdict, err := c.question.Mark(english, c.typed)
		if err != nil || verdict.Right != (c.want == "") || !strings.Contains(verdict.Diagnosis, c.want) {
			t.Errorf("%T %q: %v %q %v; want %q", c.question, c.typed, verdict.Right, verdict.Diagnosis, err, c.want)
		}
	}
}

func TestAHintNamesTheMistakeAndNotTheAnswer(t *testing.T) {
	p := exampleProblem()
	period := newPeriodQuestion(p) // of aabaa, which is 3

	for _, c := range []struct {
		question    OneAnswer
		typed, want string
	}{
		{resumeQuestion{p}, "5 1", `i is right. "a" is a border, but not the longest.`},
		{resumeQuestion{p}, "5 4", "i is right. j resumes just after the longest border of what has matched."},
		{resumeQuestion{p}, "5 3", "i is right. j is off by one: it is the pattern's position that is compared next."},
		{shiftQuestion{p}, "1", "Not far enough: what has matched already rules that place out."},
		{shiftQuestion{p}, "4", "Too far: that passes over a place that isn't ruled out."},
		{shiftQuestion{p}, "-1", "The pattern has to move right, by 1 at least."},
		{comparisonsQuestion{p}, "21", "That is the count for naive search."},
		{comparisonsQuestion{p}, "99", english.Word("method.comparisons")},
		{maxShiftQuestion{p}, "3", "Yours is the most with next. " + english.Word("method.max-shift")},
		{dfaQuestion{p, 5}, "06", `Look again at "a". ` + mismatchNeedNotReset},
		{dfaQuestion{p, 5}, "25", `Look again at "b". ` + english.Word("method.dfa")},
		{period, "2", "You gave the longest border's length. The period is what is left without it."},
		{period, "4", "4 is a period, but not the shortest. " + english.Word("method.period")},
		{period, "1", `It doesn't repeat every 1: P[1] = "a", but P[2] = "b". ` + english.Word("method.period")},
		{period, "6", english.Word("method.period")},
	} {
		if verdict, _ := c.question.Mark(english, c.typed); verdict.Hint != c.want {
			t.Errorf("%T %q:\n got %s\nwant %s", c.question, c.typed, verdict.Hint, c.want)
		}
	}
}

func TestGradedQuestionsHaveTheKeysOfTheirSolutions(t *testing.T) {
	for set := range sampleSets(48) {
		for level := range nestedBorders + 1 {
			rows := set.gradedQuestion(0, exercise.Shift, level).Written(english).Given
			s := sheet{strings.Join(rows[1][1:], ""), strings.Join(rows[2][1:], ""), *set.Convention}

			for _, kind := range oneAnswerKinds() {
				q := set.gradedQuestion(0, kind, level).(OneAnswer)
				written := q.Written(english)
				key := s.solve(kind).key

				verdict, err := q.Mark(english, spaced(key))
				if err != nil || !verdict.Right || !slices.Equal(written.Answer[1:], numerals(key)) {
					t.Fatalf("%s for %+v has the key %v, want %v: %v", kind, s, written.Answer, key, err)
				}
				if working := fmt.Sprint(written.Working); strings.Contains(working, `""`) {
					t.Fatalf("%s for %+v quotes an empty border: %s", kind, s, working)
				}
			}
		}
	}
}

func TestAnAnswerThatCannotBeReadIsNotMarked(t *testing.T) {
	p := exampleProblem()
	for _, kind := range oneAnswerKinds() {
		if _, err := newQuestion(kind, p).(OneAnswer).Mark(english, "one"); err == nil {
			t.Errorf("a word is marked as an answer to %s", kind)
		}
	}

	for _, q := range []OneAnswer{resumeQuestion{p}, dfaQuestion{p, 5}} {
		for _, typed := range []string{"2", "2 6 0"} {
			if _, err := q.Mark(english, typed); err == nil || !strings.Contains(err.Error(), "Numbers needed: 2,") {
				t.Errorf("%T takes %q: %v", q, typed, err)
			}
		}
	}
}

func TestEveryQuestionIsWrittenAsItsSolutionSays(t *testing.T) {
	for set := range sampleSets(160) {
		s := sheetOf(set, 0)

		for _, kind := range oneAnswerKinds() {
			written := set.question(0, kind).Written(english)
			want := s.solve(kind)
			expect := func(what string, got, want any) {
				if !reflect.DeepEqual(got, want) {
					t.Fatalf("the %s of %s for %+v:\n got %v\nwant %v", what, kind, s, got, want)
				}
			}

			expect("prompt", written.Prompt, want.prompt)
			expect("strings", written.Given, want.given)
			expect("heads", written.Heads, want.heads)
			expect("key", written.Answer[1:], numerals(want.key))
			expect("working", written.Working, want.working)

			isTable := kind == exercise.Next || kind == exercise.Nextval
			expect("columns", written.InColumns, isTable || kind == exercise.DFA)
			expect("slide", written.Slide != nil, kind == exercise.Shift)
			if written.Slide != nil {
				expect("slide's answer", written.Slide.RightAnswer(english), want.key[0])
			}

			usesNextval := kind == exercise.Nextval || kind == exercise.MaxShift
			stated := fmt.Sprintf("Convention %s, counting from %d.", want.convention, want.convention.Base())
			expect("convention", strings.HasPrefix(written.Convention, stated), kind != exercise.DFA)
			expect("rule for nextval", strings.Contains(written.Convention, "nextval[j] is"), usesNextval)
		}
	}
}

// wrongAnswers changes each number of a key in turn to every value that it could
// have, and to one beyond each end. It then moves all the numbers up and down by
// one, as if they were counted from the other base.
func wrongAnswers(key []int, largest int) [][]int {
	var answers [][]int
	for k := range key {
		for value := -2; value <= largest+1; value++ {
			if value != key[k] {
				wrong := slices.Clone(key)
				wrong[k] = value
				answers = append(answers, wrong)
			}
		}
	}

	for _, by := range []int{-1, +1} {
		var moved []int
		for _, value := range key {
			moved = append(moved, value+by)
		}
		answers = append(answers, moved)
	}
	return answers
}

func TestEveryQuestionAcceptsItsOwnKeyAndNoOther(t *testing.T) {
	for set := range sampleSets(24) {
		s := sheetOf(set, 0)

		for _, kind := range oneAnswerKinds() {
			q := set.question(0, kind).(OneAnswer)
			want := s.solve(kind)

			verdict, err := q.Mark(english, spaced(want.key))
			if err != nil || !verdict.Right || verdict.Diagnosis != "" {
				t.Fatalf("%s for %+v refuses %v: %q, %v", kind, s, want.key, verdict.Diagnosis, err)
			}

			for _, wrong := range wrongAnswers(want.key, want.largest) {
				verdict, err := q.Mark(english, spaced(wrong))
				if err != nil || verdict.Right {
					t.Fatalf("%s for %+v doesn't mark %v wrong: %v", kind, s, wrong, err)
				}
				if verdict.Hint == "" || strings.Contains(verdict.Hint, locale.Broken) {
					t.Fatalf("%s for %+v with %v has the hint %q", kind, s, wrong, verdict.Hint)
				}
				if diagnosis := want.diagnosis(wrong); verdict.Diagnosis != diagnosis {
					t.Fatalf("%s for %+v with %v:\n got %s\nwant %s", kind, s, wrong, verdict.Diagnosis, diagnosis)
				}
			}
		}
	}
}

func TestEveryQuestionIsWordedAndShownInEveryLanguage(t *testing.T) {
	languages := locale.Languages()
	conventions := algo.Conventions()

	for k := range 700 {
		n := notation.New(languages[k/6%len(languages)], false, algo.PMT)
		set := Set{Seed: uint64(k / 6), Kinds: oneAnswerKinds()}
		if k%5 > 0 {
			set.Convention = &conventions[k/18%len(conventions)]
		}
		q := set.Question(k).(OneAnswer)
		written := q.Written(n)

		key := written.Answer[1:]
		wrong := slices.Clone(key)
		wrong[k%len(wrong)] = "99"
		onKey, keyErr := q.Mark(n, strings.Join(key, " "))
		onWrong, wrongErr := q.Mark(n, strings.Join(wrong, " "))
		if keyErr != nil || wrongErr != nil || !onKey.Right || onWrong.Right {
			t.Fatalf("%+v: %v, %v, %v, %v", written, onKey, keyErr, onWrong, wrongErr)
		}

		if last, _ := onWrong.Scene.Render().Index(1000); onWrong.Scene.Step > last {
			t.Fatalf("%+v is explained at step %d of %d", written, onWrong.Scene.Step, last)
		}
		words := fmt.Sprint(written.Prompt, written.Convention, written.Working, onWrong.Diagnosis, onWrong.Hint)
		if strings.Contains(words, locale.Broken) {
			t.Fatal(words)
		}
	}
}

func TestAVerdictsSceneShowsTheAnswer(t *testing.T) {
	for set := range sampleSets(50) {
		s := sheetOf(set, 0)
		matched, border := s.firstMismatch()

		for _, kind := range oneAnswerKinds() {
			key := s.solve(kind).key
			verdict, _ := set.question(0, kind).(OneAnswer).Mark(english, spaced(key))
			scene := verdict.Scene
			now := algo.NewTrace(scene.Search()).At(scene.Step)
			isShift := scene.View == render.Search && now.Event.Kind == algo.Shift

			var showsIt bool
			switch kind {
			case exercise.Resume, exercise.Shift:
				showsIt = isShift && now.Event.I == matched && now.Event.J == border
			case exercise.MaxShift:
				showsIt = isShift && now.Event.By == key[0]
			case exercise.Comparisons:
				showsIt = scene.View == render.Search && now.Event.Kind == algo.Done
			case exercise.DFA:
				step := replay.NewDFA(algo.NewTrace(scene.Search())).Steps[scene.Step-1]
				showsIt = scene.View == render.DFA && step.J == matched && step.Action == algo.ColumnMatch
			default:
				showsIt = scene.View == render.Table && scene.Text.String() == s.text
			}

			pattern := s.pattern
			if kind == exercise.Period {
				pattern = s.pattern[:matched]
			}
			if !showsIt || scene.Pattern.String() != pattern || scene.Convention == nil {
				t.Fatalf("%s for %+v is explained by %+v", kind, s, scene)
			}
		}
	}
}
