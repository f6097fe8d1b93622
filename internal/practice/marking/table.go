package marking

import (
	"cmp"
	"slices"
	"strconv"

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

// isNextForNextval reports whether nextval was asked for, and the answer is the same book's next.
func (t TableAnswer) isNextForNextval() bool {
	n := t.Notation
	return n.Kind == algo.Nextval && t.isRightAs(n.With(n.Convention, algo.Next))
}

// Diagnosis says what is wrong with an answer that is not right. If the answer is
// some other table, it says which, since the method may then be sound.
func (t TableAnswer) Diagnosis() string {
	n := t.Notation
	if t.isNextForNextval() {
		return n.Word("slip.next_table")
	}

	for _, other := range n.Tables() {
		if t.isRightAs(other) {
			return n.Say("slip.other_table", locale.Args{"given": other.Label(), "wanted": n.Label()})
		}
	}
	return t.FirstMistake()
}

// Hint says where an answer that is not right goes wrong, without stating the right entry.
func (t TableAnswer) Hint() string {
	n := t.Notation
	right := n.Values(t.Pattern)
	if hint := cmp.Or(WrongLength(n, n.TableName(), t.Given, right), t.WrittenOtherwise()); hint != "" {
		return hint
	}

	wrong, column := answer.Differences(t.Given, right)
	k := t.entryIn(column)

	facts := locale.Args{"entry": n.Entry(k), "n": strconv.Itoa(wrong)}
	where := n.Say("slip.look_at", facts)
	if wrong > 1 {
		where = n.Say("slip.look_at_first", facts)
	}

	// Someone who has written two entries rightly knows what the convention adds.
	slip := methodSlip(n, t.Pattern, k, t.Given[column])
	if column < 2 {
		slip = EntrySlip(n, t.Pattern, k, t.Given[column])
	}
	return n.Sentences(where, cmp.Or(slip, n.Word("method.nextval")))
}

// WrittenOtherwise returns "" unless the answer is some other table. It then says how the
// table that was asked for differs, for a learner who knows no convention but their own.
func (t TableAnswer) WrittenOtherwise() string {
	n := t.Notation
	if t.isNextForNextval() {
		return n.Word("slip.next_table")
	}

	// One wrong entry is likelier a slip than another way of writing.
	tables := n.Tables()
	found := slices.IndexFunc(tables, t.isRightAs)
	if wrong, _ := answer.Differences(t.Given, n.Values(t.Pattern)); found < 0 || wrong < 2 {
		return ""
	}

	other := tables[found]
	switch {
	case other.Kind == n.Kind:
		return n.Sentences(n.Word("slip.written_otherwise"), t.columnChange(other), t.valueChange(other))
	case t.isRightAs(n.With(n.Convention, algo.Nextval)):
		return n.Word("slip.nextval_table")
	default:
		return "" // it differs in kind and in convention, which is likelier chance
	}
}

// columnChange says which way another table's entries have to move, or returns "" if they needn't.
func (t TableAnswer) columnChange(other notation.Notation) string {
	switch n := t.Notation; {
	case other.LooksBack() == n.LooksBack():
		return ""
	case other.LooksBack():
		return n.Word("slip.move_right")
	default:
		return n.Word("slip.move_left")
	}
}

// valueChange says what has to be added to another table's entries, or returns "" if nothing has.
func (t TableAnswer) valueChange(other notation.Notation) string {
	n := t.Notation
	change := n.Convention.Value(0) - other.Convention.Value(0)

	switch {
	case change > 0:
		return n.Say("slip.add", locale.Args{"n": strconv.Itoa(change)})
	case change < 0:
		return n.Say("slip.subtract", locale.Args{"n": strconv.Itoa(-change)})
	default:
		return ""
	}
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
