package quiz

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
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
	s.Given, s.Heads = n.Heads(q.Pattern().Text, 0), [][]string{{"", n.Word("quiz.shift_head")}}
	s.Answer, s.Working = notation.Row(n.Word("quiz.answer"), []int{slices.Max(notation.Shifts(q.Pattern(), algo.Nextval))}), []string{q.working(n)}
	return s
}

func (q maxShiftQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	values, err := answer.ParseNumbers(typed, 1)
	if err != nil {
		return Verdict{}, err
	}
	shifts := notation.Shifts(q.Pattern(), algo.Nextval)
	v := Verdict{Right: values[0] == slices.Max(shifts), Scene: marking.MismatchAt(q.Pattern(), algo.Nextval, slices.Index(shifts, slices.Max(shifts)))}
	v.Scene.Convention = &q.convention
	if n = n.With(q.convention, algo.Nextval); !v.Right {
		v.Diagnosis = n.Sentences(marking.Diagnose(values[0], []marking.Slip{{Value: slices.Max(notation.Shifts(q.Pattern(), algo.Next)), Cause: n.Word("slip.next_shift")}}), q.working(n))
	}
	return v, nil
}
