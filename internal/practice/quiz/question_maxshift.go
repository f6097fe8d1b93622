package quiz

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
)

// A maxShiftQuestion asks how far nextval can slide the pattern at most.
type maxShiftQuestion struct{ problem }

func (q maxShiftQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Nextval)
	longest, _ := q.longestShift(algo.Nextval)

	return WrittenQuestion{
		Prompt:     n.Say("quiz.max_shift", locale.Args{"pattern": q.quotedPattern(n)}),
		Convention: stateConvention(n),
		Given:      n.HeaderRows(q.Pattern().Text, q.Pattern().Len()),
		Heads:      answerHeads(n.Word("quiz.shift_head")),
		Answer:     answerRow(n, longest),
		Working:    []string{q.working(n)},
	}
}

func (q maxShiftQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	given, err := parseNumber(typed)
	if err != nil {
		return Verdict{}, err
	}

	longest, j := q.longestShift(algo.Nextval)
	scene := marking.MismatchScene(q.Pattern(), algo.Nextval, j)
	scene.Convention = &q.convention
	if given == longest {
		return Verdict{Right: true, Scene: scene}, nil
	}

	n = n.With(q.convention, algo.Nextval)
	slip := ""
	if longestByNext, _ := q.longestShift(algo.Next); given == longestByNext {
		slip = n.Word("slip.next_shift")
	}

	return Verdict{
		Hint:      n.Sentences(slip, n.Word("method.max-shift")),
		Diagnosis: n.Sentences(slip, q.working(n)),
		Scene:     scene,
	}, nil
}

// longestShift returns the longest shift that a table gives after a mismatch,
// and the first j at which it does.
func (q maxShiftQuestion) longestShift(kind algo.TableKind) (longest, j int) {
	shifts := notation.Shifts(q.Pattern(), kind)
	longest = slices.Max(shifts)
	return longest, slices.Index(shifts, longest)
}

func (q maxShiftQuestion) working(n notation.Notation) string {
	shifts := notation.Shifts(q.Pattern(), algo.Nextval)
	return n.Say("working.max_shift", locale.Args{
		"values": notation.Numbers(n.Values(q.Pattern())),
		"shifts": notation.Numbers(shifts),
		"most":   strconv.Itoa(slices.Max(shifts)),
	})
}
