package quiz

import (
	"cmp"

	"kmpviz/algo"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// A shiftQuestion asks how far the pattern moves after the first mismatch.
type shiftQuestion struct{ problem }

func (q shiftQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Next)
	miss := q.firstMismatch()

	return WrittenQuestion{
		Prompt:     n.Word("quiz.shift"),
		Convention: stateConvention(n),
		Given:      q.searchRows(n),
		Heads:      answerHeads(n.Word("quiz.shift_head")),
		Answer:     answerRow(n, miss.shift.Answer),
		Working:    []string{q.mismatchWorking(n, miss)},
		Slide:      &miss.shift,
	}
}

func (q shiftQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	given, err := parseNumber(typed)
	if err != nil {
		return Verdict{}, err
	}

	miss := q.firstMismatch()
	scene := q.scene(render.Search, miss.shift.Reveal)
	if given == miss.shift.Answer {
		return Verdict{Right: true, Scene: scene}, nil
	}

	mistakes := []marking.Mistake{
		{Answer: miss.border() + q.convention.Base(), Diagnosis: n.Word("slip.resume_for_shift")},
		{Answer: miss.border(), Diagnosis: n.Word("slip.border_for_shift")},
	}
	slip := marking.Diagnose(given, mistakes)
	return Verdict{Hint: cmp.Or(slip, miss.shift.Hint(n, given)), Diagnosis: slip, Scene: scene}, nil
}
