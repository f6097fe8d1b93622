package quiz

import (
	"kmpviz/algo"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

type shiftQuestion struct{ given }

func (q shiftQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Next)
	_, shift := q.firstMismatch()
	s := q.writeSearch(n, "quiz.shift", []string{n.Word("quiz.shift_head")}, shift.Answer)
	s.Working, s.Slide = q.mismatchWorking(n), &shift
	return s
}

func (q shiftQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	values, err := answer.ParseNumbers(typed, 1)
	if err != nil {
		return Verdict{}, err
	}
	resume, shift := q.firstMismatch()
	v := Verdict{Right: values[0] == shift.Answer, Scene: q.scene(render.Search, shift.Reveal)}
	if !v.Right {
		v.Diagnosis = marking.Diagnose(values[0], []marking.Slip{
			{Value: resume.Answer + q.convention.Base(), Cause: n.Word("slip.resume_for_shift")}, {Value: resume.Answer, Cause: n.Word("slip.border_for_shift")},
		})
	}
	return v, nil
}
