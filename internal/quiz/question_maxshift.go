package quiz

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/answer"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
	"kmpviz/render"
)

// A maxShiftQuestion asks how far nextval can slide the pattern at most.
type maxShiftQuestion struct{ given }

func (q maxShiftQuestion) working(n notation.Notation) string {
	shifts := notation.Shifts(q.Pattern(), algo.Nextval)
	return n.Say("working.max_shift", locale.Args{
		"values": notation.Numbers(n.Values(q.Pattern())), "shifts": notation.Numbers(shifts), "most": strconv.Itoa(slices.Max(shifts)),
	})
}

func (q maxShiftQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Nextval)
	s := q.write(n, "quiz.max_shift", locale.Args{"pattern": n.Prefix(q.Pattern(), q.Pattern().Len())})
	s.Convention = n.Sentences(s.Convention, n.Word("quiz.nextval"))
	s.Given, s.Heads = n.Heads(q.Pattern(), 0), [][]string{{"", n.Word("quiz.shift_head")}}
	s.Answer, s.Working = notation.Row(n.Word("quiz.answer"), []int{slices.Max(notation.Shifts(q.Pattern(), algo.Nextval))}), []string{q.working(n)}
	return s
}

func (q maxShiftQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	values, err := answer.ParseNumbers(typed, 1)
	if err != nil {
		return Verdict{}, err
	}
	shifts := notation.Shifts(q.Pattern(), algo.Nextval)
	v := Verdict{Right: values[0] == slices.Max(shifts), Scene: q.mismatchAt(slices.Index(shifts, slices.Max(shifts)))}
	if n = n.With(q.convention, algo.Nextval); !v.Right {
		v.Diagnosis = n.Sentences(diagnose(values[0], []slip{{slices.Max(notation.Shifts(q.Pattern(), algo.Next)), n.Word("slip.next_shift")}}), q.working(n))
	}
	return v, nil
}

// mismatchAt returns a search by nextval, at the shift after it first fails at j.
func (q maxShiftQuestion) mismatchAt(j int) examples.Scene {
	const foreign = "x" // to every pattern that is set
	scene := q.scene(render.Search, 0)
	scene.Text = algo.NewText(q.Pattern().Slice(0, j).String() + foreign + q.Pattern().String())
	scene.Options.Algorithm = algo.KMPNextval
	scene.Step = algo.NewTrace(scene.Search()).AtPass(2).Step
	return scene
}
