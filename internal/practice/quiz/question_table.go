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

type tableQuestion struct {
	given
	kind algo.TableKind
}

func (q tableQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, q.kind)
	s, values := q.write(n, "quiz.table", locale.Args{"table": n.TableName(), "pattern": n.Prefix(q.Pattern(), q.Pattern().Len())}), n.Values(q.Pattern())
	s.Heads, s.Answer = n.Heads(q.Pattern().Text, len(values)), notation.Row(n.TableName(), values)
	s.InColumns = true
	if q.kind == algo.Nextval {
		s.Convention = n.Sentences(s.Convention, n.Word("quiz.nextval"))
	}
	first, last := n.Convention.Entries(q.Pattern().Len())
	for k := first; k <= last; k++ {
		s.Working = append(s.Working, marking.EntryWorking(n, q.Pattern(), k))
	}
	return s
}

func (q tableQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	values, err := answer.ParseTable(typed, q.Pattern().Len())
	if err != nil {
		return Verdict{}, err
	}
	table := marking.Table{Pattern: q.Pattern(), Notation: n.With(q.convention, q.kind), Given: values}
	v := Verdict{Right: table.IsRight(), Scene: table.Scene()}
	v.Scene.Text = q.Text()
	if !v.Right {
		v.Diagnosis = table.Diagnosis()
	}
	return v, nil
}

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
