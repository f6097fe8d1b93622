package quiz

import (
	"regexp"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// A resumeQuestion asks for i and j at the comparison after the first mismatch.
type resumeQuestion struct{ problem }

func (q resumeQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Next)
	miss := q.firstMismatch()
	base := n.Convention.Base()

	return WrittenQuestion{
		Prompt:     n.Word("quiz.resume"),
		Convention: stateConvention(n),
		Given:      q.searchRows(n),
		Heads:      answerHeads("i", "j"),
		Answer:     answerRow(n, miss.i+base, miss.border()+base),
		Working:    []string{q.mismatchWorking(n, miss)},
	}
}

func (q resumeQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	i, j, err := parseIAndJ(typed)
	if err != nil {
		return Verdict{}, err
	}

	n = n.With(q.convention, algo.Next)
	miss := q.firstMismatch()
	base := n.Convention.Base()
	otherBase := 1 - base

	verdict := Verdict{Scene: q.scene(render.Search, miss.resume.Reveal)}
	switch {
	case i == miss.i+otherBase && j == miss.border()+otherBase:
		verdict.Diagnosis = n.Say("slip.base", locale.Args{"base": n.Position(0)})
		verdict.Hint = verdict.Diagnosis
	case i != miss.i+base:
		verdict.Diagnosis = n.Word("slip.i_moves")
		verdict.Hint = verdict.Diagnosis
	case j != miss.border()+base:
		onlyJ := n.Say("slip.only_j", locale.Args{"lookup": n.Lookup(miss.j, miss.border())})
		verdict.Diagnosis = n.Sentences(onlyJ, miss.resume.Diagnosis(n, j))
		verdict.Hint = n.Sentences(n.Word("slip.i_right"), miss.hintForJ(n, j))
	default:
		verdict.Right = true
	}
	return verdict, nil
}

// hintForJ doesn't blame the way of counting, since i was counted rightly.
func (miss mismatch) hintForJ(n notation.Notation, j int) string {
	if otherBase := 1 - n.Convention.Base(); j == miss.border()+otherBase {
		return n.Word("slip.j_off_by_one")
	}
	return miss.resume.Hint(n, j)
}

var jBeforeI = regexp.MustCompile(`(?i)j.*i`)

// parseIAndJ reads two numbers. They may be named in the other order: j = 2, i = 5.
func parseIAndJ(typed string) (i, j int, err error) {
	values, err := answer.ParseNumbers(typed, 2)
	if err != nil {
		return 0, 0, err
	}

	if jBeforeI.MatchString(input.Normalize(typed)) {
		return values[1], values[0], nil
	}
	return values[0], values[1], nil
}
