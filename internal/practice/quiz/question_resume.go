package quiz

import (
	"regexp"
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

type resumeQuestion struct{ given }

var jBeforeI = regexp.MustCompile(`(?i)j.*i`)

func (q resumeQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Next)
	resume, _ := q.firstMismatch()
	s := q.writeSearch(n, "quiz.resume", []string{"i", "j"}, resume.Fork.I()+n.Convention.Base(), resume.Right(n))
	s.Working = q.mismatchWorking(n)
	return s
}

func (q resumeQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	n = n.With(q.convention, algo.Next)
	values, err := answer.ParseNumbers(typed, 2)
	if err != nil {
		return Verdict{}, err
	}
	resume, _ := q.firstMismatch()
	v := Verdict{Scene: q.scene(render.Search, resume.Reveal)}
	if jBeforeI.MatchString(input.Plain(typed)) {
		slices.Reverse(values)
	}
	i, j, otherBase := values[0], values[1], 1-n.Convention.Base()
	switch {
	case i == resume.Fork.I()+otherBase && j == resume.Answer+otherBase:
		v.Diagnosis = n.Say("slip.base", locale.Args{"base": n.Position(0)})
	case i != resume.Fork.I()+n.Convention.Base():
		v.Diagnosis = n.Word("slip.i_moves")
	case j != resume.Right(n):
		v.Diagnosis = n.Sentences(n.Say("slip.only_j", locale.Args{"lookup": n.Lookup(resume.K, resume.Answer)}), resume.Diagnosis(n, j))
	default:
		v.Right = true
	}
	return v, nil
}
