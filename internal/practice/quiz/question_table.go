package quiz

import (
	"cmp"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
)

// A tableQuestion asks for the whole of next or of nextval.
type tableQuestion struct {
	problem
	kind algo.TableKind
}

func (q tableQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, q.kind)
	values := n.Values(q.Pattern())

	var working []string
	first, last := n.Convention.Entries(q.Pattern().Len())
	for k := first; k <= last; k++ {
		working = append(working, marking.EntryWorking(n, q.Pattern(), k))
	}

	return WrittenQuestion{
		Prompt:     n.Say("quiz.table", locale.Args{"table": n.TableName(), "pattern": q.quotedPattern(n)}),
		Convention: stateConvention(n),
		Heads:      n.HeaderRows(q.Pattern().Text, len(values)),
		Answer:     notation.Row(n.TableName(), values),
		Working:    working,
		InColumns:  true,
	}
}

func (q tableQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	given, err := answer.ParseTable(typed, q.Pattern().Len())
	if err != nil {
		return Verdict{}, err
	}

	table := marking.TableAnswer{Pattern: q.Pattern(), Notation: n.With(q.convention, q.kind), Given: given}
	scene := table.Scene()
	scene.Text = q.Text() // for the views that the learner may switch to
	if table.IsRight() {
		return Verdict{Right: true, Scene: scene}, nil
	}

	diagnosis := cmp.Or(table.WrittenOtherwise(), table.FirstMistake())
	return Verdict{Hint: table.Hint(), Diagnosis: diagnosis, Scene: scene}, nil
}
