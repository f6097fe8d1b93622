// Package check marks a row that someone worked out by hand, when it isn't
// known which book they follow, or quite what they meant by the pattern.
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
	Kind       exercise.Kind    // or else the answer's label says
	Convention *algo.Convention // nil for any
}

// A Result is how an answer compares with the rows that it may have been meant as.
type Result struct {
	reading
	n     notation.Notation
	right []key
	// If none is right, closest is the nearest and alsoClose any that is nearly as near.
	closest, alsoClose key
	elsewhere          []key // the tables of any kind and convention that a wrong answer is
}

// IsRight reports whether the answer is any of those rows.
func (r Result) IsRight() bool { return len(r.right) > 0 }

// Mark returns an error only for a pattern or an answer that can't be read.
func Mark(n notation.Notation, q Request) (Result, error) {
	read, err := bestReading(n, q)
	if err != nil {
		return Result{}, err
	}
	r := Result{reading: read, n: n, right: equalTo(read.given, read.keys)}
	if !r.IsRight() {
		r.elsewhere = equalTo(read.given, tableKeys(n, read.pattern, anyTable, nil))
		r.closest, r.alsoClose = read.nearest(r.elsewhere)
	}
	return r, nil
}

func equalTo(given []int, keys []key) []key {
	return slices.DeleteFunc(slices.Clone(keys), func(k key) bool { return !slices.Equal(k.values, given) })
}

// nearest returns the row to show, and another if that has at most one more mistake.
func (r reading) nearest(elsewhere []key) (closest, alsoClose key) {
	keys := narrowed(r.keys, r.hasLengthOf)
	if r.label.NamesPMT() {
		keys = narrowed(keys, key.isPMT)
	}
	// What is right as next in another book was meant as next, however like nextval it looks.
	if len(elsewhere) > 0 {
		keys = narrowed(keys, func(k key) bool { return k.kind == elsewhere[0].kind })
	}
	mistakes := func(k key) (count, first int) { return answer.Differences(r.given, k.values) }
	slices.SortStableFunc(keys, func(a, b key) int {
		countA, firstA := mistakes(a)
		countB, firstB := mistakes(b)
		return cmp.Or(countA-countB, firstB-firstA)
	})
	fewest, _ := mistakes(keys[0])
	near := slices.DeleteFunc(slices.Clone(keys), func(k key) bool {
		count, _ := mistakes(k)
		return count > fewest+1 || !r.hasLengthOf(k) || slices.Equal(k.values, keys[0].values)
	})
	if len(near) > 0 {
		alsoClose = narrowed(near, key.isPMT)[0] // the commonest, if it is among them
	}
	return keys[0], alsoClose
}

// narrowed returns the keys that pass a test, or all of them if none does.
func narrowed(keys []key, passes func(key) bool) []key {
	anyPasses := slices.ContainsFunc(keys, passes)
	return slices.DeleteFunc(slices.Clone(keys), func(k key) bool { return anyPasses && !passes(k) })
}
