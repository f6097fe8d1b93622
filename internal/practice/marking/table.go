package marking

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// A TableAnswer is someone's answer for a pattern's next or nextval table.
type TableAnswer struct {
	Pattern  *algo.Pattern
	Notation notation.Notation // says which table was asked for, and in which convention
	Given    []int
}

// IsRight reports whether the answer is the table that was asked for.
func (t TableAnswer) IsRight() bool { return t.isRightAs(t.Notation) }

func (t TableAnswer) isRightAs(table notation.Notation) bool {
	return slices.Equal(t.Given, table.Values(t.Pattern))
}

// Diagnosis says what is wrong with an answer that is not right. If the answer is
// some other table, it says which, since the method may then be sound.
func (t TableAnswer) Diagnosis() string {
	n := t.Notation
	if n.Kind == algo.Nextval && t.isRightAs(n.With(n.Convention, algo.Next)) {
		return n.Word("slip.next_table")
	}

	for _, other := range n.Tables() {
		if t.isRightAs(other) {
			return n.Say("slip.other_table", locale.Args{"given": other.Label(), "wanted": n.Label()})
		}
	}
	return t.FirstMistake()
}

// FirstMistake points out the first wrong entry, and works out the right one.
// Unlike [TableAnswer.Diagnosis], it never suggests that another convention was meant.
func (t TableAnswer) FirstMistake() string {
	n := t.Notation
	right := n.Values(t.Pattern)
	wrongLength := WrongLength(n, n.Label(), t.Given, right)

	_, column := answer.Differences(t.Given, right)
	if column == min(len(t.Given), len(right)) {
		return wrongLength // every entry that both rows have is right
	}

	k := t.entryIn(column)
	return n.Sentences(
		wrongLength,
		FirstWrongEntry(n, n.Entry(k), t.Given[column], right[column]),
		EntryWorking(n, t.Pattern, k),
		Diagnose(t.Given[column], BorderMistakes(n, t.Pattern, k, n.Convention.Value)),
	)
}

// Scene returns the construction of the table, at the step that writes the first
// entry that is wrong or missing. If there is no such entry, it is at the end.
func (t TableAnswer) Scene() examples.Scene {
	timeline := replay.NewTable(t.Pattern, t.Notation.Kind)
	step, _ := timeline.Last()

	right := t.Notation.Values(t.Pattern)
	if _, column := answer.Differences(t.Given, right); column < len(right) {
		step = timeline.StepOf(t.entryIn(column))
	}

	return examples.Scene{
		Pattern:    t.Pattern,
		Options:    algo.Options{Algorithm: algorithmUsing(t.Notation.Kind)},
		View:       render.Table,
		Convention: &t.Notation.Convention,
		Step:       step,
	}
}

// entryIn returns the k of the f[k] that is printed in a column, counting from 0.
func (t TableAnswer) entryIn(column int) int {
	first, _ := t.Notation.Convention.Entries(t.Pattern.Len())
	return first + column
}
