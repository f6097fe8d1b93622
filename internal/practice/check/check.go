// Package check marks rows that someone worked out by hand, when it isn't
// known which book they follow, or quite what they meant by the pattern.
//
// It first settles on a reading of the request. Each row of the reading has a key
// for everything that would be right, and the row is right if it equals any of
// them. Otherwise the report explains the row against the closest key.
package check

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/input"
	"kmpviz/internal/words/notation"
)

// A Request is an answer to be marked.
type Request struct {
	Words      []string         // the pattern, and then the answer in one or more pieces
	Unit       input.Unit       // of the pattern
	Kind       exercise.Kind    // if None, each row's label decides
	Convention *algo.Convention // if nil, any convention is accepted

	// Book is the learner's own convention, or nil. A table in any other is then set against
	// the book's, and a wrong one is too unless it is much closer to another.
	Book *algo.Convention
	// MayBePaste says that the two words may be the first line of a whole table and the
	// rest, so that the pattern may be any of its rows.
	MayBePaste bool
}

// A Result is the mark of each row of an answer.
type Result struct {
	n        notation.Notation
	pattern  *algo.Pattern
	isTidied bool
	rows     []markedRow
}

// Mark marks an answer. It returns an error only if the pattern or the answer can't be read.
func Mark(n notation.Notation, request Request) (Result, error) {
	chosen, err := bestReading(n, request)
	if err != nil {
		return Result{}, err
	}

	result := Result{n: n, pattern: chosen.pattern, isTidied: chosen.isTidied}
	for _, row := range chosen.rows {
		result.rows = append(result.rows, row.mark())
	}
	return result, nil
}

// IsRight reports whether every row is right.
func (r Result) IsRight() bool { return r.leadingRow().isRight() }

// leadingRow returns the first row that is wrong, or else the first.
func (r Result) leadingRow() markedRow { return r.rows[r.leadingIndex()] }

func (r Result) leadingIndex() int {
	firstWrong := slices.IndexFunc(r.rows, func(row markedRow) bool { return !row.isRight() })
	return max(firstWrong, 0)
}
