package check

import (
	"cmp"
	"slices"
	"strings"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/input"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/words/notation"
)

// A reading is one way to take a request, with the rows that it allows.
type reading struct {
	pattern   *algo.Pattern
	isLiteral bool
	label     answer.Label
	kind      exercise.Kind
	given     []int
	keys      []key
}

func (r reading) hasLengthOf(k key) bool { return len(k.values) == len(r.given) }

// bestReading takes the pattern as it was typed, unless only a tidier one has
// the answer's length.
func bestReading(n notation.Notation, q Request) (reading, error) {
	literal, err := read(n, q, q.Words[0], q.Words[1:])
	if literal.isLiteral = true; err == nil && slices.ContainsFunc(literal.keys, literal.hasLengthOf) {
		return literal, nil
	}
	for _, words := range slices.Compact([]int{1, patternWords(q.Words)}) {
		for _, pattern := range tidied(strings.Join(q.Words[:words], " ")) {
			if r, err := read(n, q, pattern, q.Words[words:]); err == nil && slices.ContainsFunc(r.keys, r.hasLengthOf) {
				return r, nil
			}
		}
	}
	return literal, err
}

func read(n notation.Notation, q Request, pattern string, answerWords []string) (r reading, err error) {
	if r.pattern, err = input.Pattern(pattern); err != nil {
		return r, err
	}
	typed, char := strings.Join(answerWords, " "), ""
	row, err := answer.Read(typed)
	r.label = row.Label
	if r.kind = cmp.Or(q.Kind, namedBy(r.label)); r.kind == exercise.DFA {
		char, row, err = answer.ReadTransitions(typed)
	}
	if err != nil {
		return r, err
	}
	switch table, isNamed := r.label.Table(); {
	case r.kind == exercise.DFA:
		r.keys = dfaKeys(n, r.pattern, char)
	case r.kind == exercise.Shift && isNamed:
		r.keys = shiftKeys(n, r.pattern, table)
	case r.kind == exercise.Shift:
		r.keys = shiftKeys(n, r.pattern, algo.Next, algo.Nextval)
	default:
		r.keys = tableKeys(n, r.pattern, r.kind, q.Convention)
	}
	r.given, err = row.Entries(r.pattern.Len())
	return r, err
}
