package check

import (
	"cmp"
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/words/notation"
)

// A givenRow is one row of an answer, and what it has to be.
type givenRow struct {
	n       notation.Notation
	pattern *algo.Pattern

	label   answer.Label
	given   []int
	indices []int // if they were written

	kind       exercise.Kind
	convention *algo.Convention // if one was asked for
	book       *algo.Convention // as in the request
	// mayBeImproved is set if the row is called next, and nothing says that this isn't Knuth's next.
	mayBeImproved bool

	keys []key // every row that would be right, as books print it
}

func (r givenRow) hasLengthOf(k key) bool { return len(k.values) == len(r.given) }

// isIndexedLike reports whether a key's book numbers its entries as the row does.
// That is left open if the row has no indices, or the key no convention.
func (r givenRow) isIndexedLike(k key) bool {
	table, isTable := k.row.(tableRow)
	return !isTable || len(r.indices) == 0 || r.indices[0] == table.n.Convention.Base()
}

// isInBook reports whether a key is a table as the learner's book writes it.
func (r givenRow) isInBook(k key) bool {
	table, isTable := k.row.(tableRow)
	return isTable && r.book != nil && table.n.Convention == r.book.For(table.n.Kind)
}

// isLongEnough reports whether a key has an entry for every character.
func (r givenRow) isLongEnough(k key) bool { return len(k.values) >= r.pattern.Len() }

// newGivenRow works out what one of an answer's rows has to be.
func newGivenRow(
	n notation.Notation, request Request, pattern *algo.Pattern, typed typedRow, all []typedRow,
) (givenRow, error) {
	given, err := typed.Entries(pattern.Len())
	if err != nil {
		return givenRow{}, err
	}

	label := typed.Label
	r := givenRow{
		n:          n,
		pattern:    pattern,
		label:      label,
		given:      given,
		indices:    typed.Indices,
		kind:       cmp.Or(request.Kind, kindNamedBy(label)),
		convention: request.Convention,
		book:       request.Book,
	}

	// In a whole table the labels tell the rows apart, so they outrank the flags.
	if len(all) > 1 {
		r.kind = cmp.Or(kindNamedBy(label), request.Kind)
		if label.NamesPMT() {
			r.convention = nil
		}
		if r.kind == exercise.DFA && !label.NamesDFA() {
			r.kind = anyTable // as its restart states are
		}
	}
	if typed.char != "" {
		r.kind = exercise.DFA
	}

	isNextval := func(row typedRow) bool { return kindNamedBy(row.Label) == exercise.Nextval }
	r.mayBeImproved = label.IsPlainNext() && request.Kind == exercise.None && !slices.ContainsFunc(all, isNextval)

	if r.kind == exercise.DFA && typed.char == "" {
		return givenRow{}, locale.Fail("answer.no_char", nil)
	}
	r.keys = r.usualKeys(typed.char)
	return r, nil
}

// usualKeys takes the character of a row of the DFA.
func (r givenRow) usualKeys(char string) []key {
	switch r.kind {
	case exercise.DFA:
		return dfaKeys(r.n, r.pattern, char)
	case exercise.Shift:
		return shiftKeys(r.n, r.pattern, tablesAllowedBy(r.label)...)
	case exercise.Z:
		return zKeys(r.n, r.pattern)
	case exercise.SPPrime:
		return spPrimeKeys(r.n, r.pattern)
	default:
		return tableKeys(r.n, r.pattern, r.kind, r.convention)
	}
}

// tablesAllowedBy returns the table that a label names, or both if it names neither.
func tablesAllowedBy(label answer.Label) []algo.TableKind {
	if table, isNamed := label.Table(); isNamed {
		return []algo.TableKind{table}
	}
	return []algo.TableKind{algo.Next, algo.Nextval}
}
