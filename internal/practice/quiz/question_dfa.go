package quiz

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

type columnQuestion struct {
	given
	state int
}

func (q columnQuestion) column(state int) (values []int) {
	for _, char := range q.Pattern().Automaton().Alphabet() {
		values = append(values, q.Pattern().Automaton().Next(state, char))
	}
	return values
}

func (q columnQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Next)
	dfa := q.Pattern().Automaton()
	facts := locale.Args{
		"pattern": n.Prefix(q.Pattern(), q.Pattern().Len()), "state": strconv.Itoa(q.state), "chars": n.List(dfa.Alphabet()...),
		"x": strconv.Itoa(dfa.Restart(q.state)), "copied": notation.Numbers(q.column(dfa.Restart(q.state))),
		"char": n.Char(q.Pattern().At(q.state)), "to": strconv.Itoa(q.state + 1),
	}
	return WrittenQuestion{
		Prompt: n.Say("quiz.column", facts), Convention: n.Word("quiz.states"),
		Heads: [][]string{append([]string{n.Word("row.char")}, dfa.Alphabet()...)}, Answer: notation.Row(n.Word("row.state"), q.column(q.state)),
		Working: []string{n.Say("working.column", facts)}, InColumns: true,
	}
}

func (q columnQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	right := q.column(q.state)
	values, err := answer.ParseTable(typed, len(right))
	if err == nil && len(values) != len(right) {
		values, err = answer.ParseNumbers(typed, len(right))
	}
	if err != nil {
		return Verdict{}, err
	}
	v := Verdict{Right: slices.Equal(values, right), Scene: q.scene(render.DFA, marking.ColumnStep(q.Pattern(), q.state))}
	if !v.Right && !slices.ContainsFunc(values, func(to int) bool { return to != 0 && to != q.state+1 }) {
		v.Diagnosis = n.Word("slip.state_zero")
	}
	return v, nil
}
