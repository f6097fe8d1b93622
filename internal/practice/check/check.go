// Package check marks a row that someone worked out by hand, when it isn't
// known which book they follow, or quite what they meant by the pattern.
//
// It first settles on a reading of the request. The reading has a key for every
// row that would be right, and the answer is right if it equals any of them.
// Otherwise the report explains the answer against the closest key.
package check

import (
	"cmp"
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/words/notation"
)

// A Request is an answer to be marked.
type Request struct {
	Words      []string         // the pattern, and then the answer in one or more pieces
	Kind       exercise.Kind    // if None, the answer's label decides
	Convention *algo.Convention // if nil, any convention is accepted
}

// A Result is how an answer compares with the rows that it may have been meant as.
type Result struct {
	reading
	n       notation.Notation
	matches []key // the keys that the answer equals

	// The rest is set only if the answer is wrong.
	closest     key
	alsoClose   *key  // another key that is nearly as close, if there is one
	otherTables []key // the tables that the answer equals, but which weren't asked for
}

// IsRight reports whether the answer is any of the rows that were allowed.
func (r Result) IsRight() bool { return len(r.matches) > 0 }

// Mark marks an answer. It returns an error only if the pattern or the answer can't be read.
func Mark(n notation.Notation, request Request) (Result, error) {
	chosen, err := bestReading(n, request)
	if err != nil {
		return Result{}, err
	}

	result := Result{reading: chosen, n: n, matches: keysEqualTo(chosen.given, chosen.keys)}
	if result.IsRight() {
		return result, nil
	}

	everyTable := tableKeys(n, chosen.pattern, anyTable, nil)
	result.otherTables = keysEqualTo(chosen.given, everyTable)

	ranked := chosen.rankKeys(result.otherTables)
	result.closest = ranked[0]
	result.alsoClose = chosen.runnerUp(ranked)
	return result, nil
}

// rankKeys returns the keys that a wrong answer may have been meant as, closest first.
func (r reading) rankKeys(otherTables []key) []key {
	keys := prefer(r.keys, r.hasLengthOf)
	if r.label.NamesPMT() {
		keys = prefer(keys, key.isPMT)
	}
	if len(otherTables) > 0 {
		// What is right as next in another book was meant as next, however like nextval it looks.
		keys = prefer(keys, func(k key) bool { return k.kind == otherTables[0].kind })
	}

	// The closest has the fewest wrong entries. In a tie, it is right for the longest.
	return slices.SortedStableFunc(slices.Values(keys), func(a, b key) int {
		return cmp.Or(r.wrongCount(a)-r.wrongCount(b), r.firstWrong(b)-r.firstWrong(a))
	})
}

// runnerUp returns another of the ranked keys that has at most one more wrong entry
// than the closest, or nil. It prefers the commonest table, which is pmt.
func (r reading) runnerUp(ranked []key) *key {
	closest := ranked[0]
	mostWrong := r.wrongCount(closest) + 1

	near := filter(ranked, func(k key) bool {
		return r.wrongCount(k) <= mostWrong && r.hasLengthOf(k) && !slices.Equal(k.values, closest.values)
	})
	if len(near) == 0 {
		return nil
	}
	return &prefer(near, key.isPMT)[0]
}

// wrongCount returns how many of the answer's entries differ from a key's.
func (r reading) wrongCount(k key) int {
	count, _ := answer.Differences(r.given, k.values)
	return count
}

// firstWrong returns the first column, from 0, in which the answer differs from a key.
func (r reading) firstWrong(k key) int {
	_, first := answer.Differences(r.given, k.values)
	return first
}
