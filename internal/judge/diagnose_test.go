package judge

import (
	"fmt"
	"slices"
	"testing"

	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
)

// Diagnose names the first suspect's bug without looking for a rival. That is sound
// if two bugs never give the same answers to the chosen cases, unless neither can
// show in the format at all. Such a suspect is dropped by the program's failure.
//
// Larger limits only add cases. A format with both matches and tables tells apart
// whatever its matches do, since a table's length doesn't depend on the bug.
func TestTheChosenCasesTellEveryTwoBugsApart(t *testing.T) {
	for _, format := range output.Auto.Formats() {
		if format.Search != output.NoSearch && format.Tables != nil {
			continue
		}

		s := &session{}
		s.Template = cases.Usual
		s.Limits = cases.Limits{N: cases.LeastLimit, M: cases.LeastLimit}
		s.Format = &format
		chosen := s.usable(cases.Chosen())

		answersOf := func(model bugs.Model) string {
			var answers [][]int
			for _, c := range chosen {
				answers = append(answers, format.Prints(model, c))
			}
			return fmt.Sprint(answers)
		}

		bugByAnswers := map[string]bugs.Bug{answersOf(bugs.Model{}): bugs.None}
		for _, model := range bugs.Models() {
			if !canShow(model, format) {
				continue
			}

			answers := answersOf(model)
			if rival, isTaken := bugByAnswers[answers]; isTaken && rival != model.Bug {
				t.Errorf("in %+v, %+v answers as %q does", format, model, rival)
			}
			bugByAnswers[answers] = model.Bug
		}
	}
}

// canShow reports whether a model's bug is in code that the format's answers depend on.
func canShow(model bugs.Model, format output.Format) bool {
	if format.Search == output.NoSearch {
		place := bugs.CommonPlace([]bugs.Model{model})
		return slices.Contains([]bugs.Place{bugs.InTable, bugs.InBoth}, place)
	}
	return model.Bug != bugs.NoOverlap || format.Search != output.First
}
