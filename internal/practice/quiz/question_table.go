package quiz

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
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
