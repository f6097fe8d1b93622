package quiz

import (
	"cmp"
	"slices"
	"strconv"

	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// A dfaQuestion asks for one column of the DFA: where a state goes on each character.
type dfaQuestion struct {
	problem
	state int
}

func (q dfaQuestion) Written(n notation.Notation) WrittenQuestion {
	dfa := q.Pattern().Automaton()
	restart := dfa.Restart(q.state)

	prompt := n.Say("quiz.column", locale.Args{
		"pattern": q.quotedPattern(n),
		"state":   strconv.Itoa(q.state),
		"chars":   n.List(dfa.Alphabet()...),
	})
	working := n.Say("working.column", locale.Args{
		"state":  strconv.Itoa(q.state),
		"x":      strconv.Itoa(restart),
		"copied": notation.Numbers(q.column(restart)),
		"char":   n.Char(q.Pattern().At(q.state)),
		"to":     strconv.Itoa(q.state + 1),
	})
	chars := append([]string{n.Word("row.char")}, dfa.Alphabet()...)

	return WrittenQuestion{
		Prompt:     prompt,
		Convention: n.Word("quiz.states"),
		Heads:      [][]string{chars},
		Answer:     notation.Row(n.Word("row.state"), q.column(q.state)),
		Working:    []string{working},
		InColumns:  true,
	}
}

func (q dfaQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	right := q.column(q.state)
	given, err := parseColumn(typed, len(right))
	if err != nil {
		return Verdict{}, err
	}

	verdict := Verdict{
		Right: slices.Equal(given, right),
		Scene: q.scene(render.DFA, marking.ColumnDoneStep(q.Pattern(), q.state)),
	}
	if verdict.Right {
		return verdict, nil
	}

	if q.onlyAdvancesOrResets(given) && q.resetsTooFar(given, right) {
		verdict.Diagnosis = n.Word("slip.state_zero")
	}

	_, firstWrong := answer.Differences(given, right)
	char := q.Pattern().Automaton().Alphabet()[firstWrong]
	where := n.Say("slip.look_at_char", locale.Args{"char": n.Char(char)})
	verdict.Hint = n.Sentences(where, cmp.Or(verdict.Diagnosis, n.Word("method.dfa")))
	return verdict, nil
}

// column returns where a state goes on each character of the pattern's alphabet.
func (q dfaQuestion) column(state int) []int {
	dfa := q.Pattern().Automaton()

	var column []int
	for _, char := range dfa.Alphabet() {
		column = append(column, dfa.Next(state, char))
	}
	return column
}

// resetsTooFar reports whether a column has a 0 where a mismatch should keep part of the match.
func (q dfaQuestion) resetsTooFar(given, right []int) bool {
	for k, to := range right {
		if given[k] == 0 && 0 < to && to <= q.state {
			return true
		}
	}
	return false
}

// onlyAdvancesOrResets reports whether each entry of a column is the next state
// or 0. A learner who thinks that every mismatch starts afresh writes such a column.
func (q dfaQuestion) onlyAdvancesOrResets(column []int) bool {
	for _, to := range column {
		if to != 0 && to != q.state+1 {
			return false
		}
	}
	return true
}

// parseColumn reads exactly count states, whose digits may run together.
func parseColumn(typed string, count int) ([]int, error) {
	states, err := answer.ParseTable(typed, count)
	if err != nil || len(states) == count {
		return states, err
	}

	// Unlike a table, a column of the wrong length is refused rather than marked.
	return answer.ParseNumbers(typed, count)
}
