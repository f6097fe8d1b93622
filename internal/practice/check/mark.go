package check

import (
	"cmp"
	"slices"

	"kmpviz/internal/practice/answer"
)

// A markedRow is how a row compares with those that it may have been meant as.
type markedRow struct {
	givenRow
	matches []key // the keys that the row equals

	// The rest is set only if the row is wrong.
	closest     key
	alsoClose   *key  // another key that is nearly as close, if there is one
	otherTables []key // the tables that the row equals, but which weren't asked for
	isForeign   bool  // whether it would be right, were the learner's book not known
}

func (r markedRow) isRight() bool { return len(r.matches) > 0 }

func (r givenRow) mark() markedRow {
	marked := markedRow{givenRow: r, matches: keysEqualTo(r.given, r.keys)}
	if !marked.isRight() {
		marked.matches = keysEqualTo(r.given, r.unusualKeys())
	}
	if marked.isRight() && !marked.isAnotherBooks() {
		return marked
	}
	if marked.isRight() {
		return marked.againstOwnBook()
	}

	everyTable := tableKeys(r.n, r.pattern, anyTable, nil)
	marked.otherTables = keysEqualTo(r.given, everyTable)

	ranked := r.rankKeys(marked.otherTables)
	if own := filter(r.nearlyClosest(ranked), r.isInBook); len(own) > 0 {
		marked.closest = own[0]
		return marked
	}

	marked.closest = ranked[0]
	marked.alsoClose = r.runnerUp(ranked)
	return marked
}

// isAnotherBooks reports whether a row that matches some keys is right only as a table of other
// books than the learner's. That is often a slip in their own: 0 1 2 3 for aaab is right as
// one-based, but likelier a pmt that forgot to fall back. A label that names the pmt settles it.
func (r markedRow) isAnotherBooks() bool {
	isOtherTable := func(k key) bool { return k.isTable() && !r.isInBook(k) }
	isNamed := r.label.NamesPMT() && slices.ContainsFunc(r.matches, key.isPMT)
	hasOwnKey := slices.ContainsFunc(r.keys, r.isInBook)

	return hasOwnKey && !isNamed && len(filter(r.matches, isOtherTable)) == len(r.matches)
}

// againstOwnBook marks such a row as wrong, against the book's table of the same kind if it may be that.
func (r markedRow) againstOwnBook() markedRow {
	isSameKind := func(k key) bool { return k.kind == r.matches[0].kind }
	closest := prefer(filter(r.keys, r.isInBook), isSameKind)[0]

	return markedRow{givenRow: r.givenRow, closest: closest, otherTables: r.matches, isForeign: true}
}

// rankKeys returns the keys that a wrong row may have been meant as, closest first.
func (r givenRow) rankKeys(otherTables []key) []key {
	keys := prefer(r.keys, r.hasLengthOf)
	if r.label.NamesPMT() {
		keys = prefer(keys, key.isPMT)
	}
	if len(otherTables) > 0 {
		// What is right as next in another book was meant as next, however like nextval it looks.
		keys = prefer(keys, func(k key) bool { return k.kind == otherTables[0].kind })
	}

	// The closest has the fewest wrong entries. In a tie, it is right for the longest,
	// and then it is numbered as the row is.
	keys = slices.Concat(filter(keys, r.isIndexedLike), filter(keys, func(k key) bool { return !r.isIndexedLike(k) }))
	return slices.SortedStableFunc(slices.Values(keys), func(a, b key) int {
		return cmp.Or(r.wrongCount(a)-r.wrongCount(b), r.firstWrong(b)-r.firstWrong(a))
	})
}

// nearlyClosest returns those of the ranked keys that have at most one more wrong entry than the closest.
func (r givenRow) nearlyClosest(ranked []key) []key {
	mostWrong := r.wrongCount(ranked[0]) + 1
	return filter(ranked, func(k key) bool { return r.wrongCount(k) <= mostWrong })
}

// runnerUp returns another of the ranked keys that is nearly as close as the closest,
// or nil. It prefers the commonest table, which is pmt.
func (r givenRow) runnerUp(ranked []key) *key {
	near := filter(r.nearlyClosest(ranked), func(k key) bool {
		return r.hasLengthOf(k) && !slices.Equal(k.values, ranked[0].values)
	})
	if len(near) == 0 {
		return nil
	}
	return &prefer(near, key.isPMT)[0]
}

// wrongCount returns how many of the row's entries differ from a key's.
func (r givenRow) wrongCount(k key) int {
	count, _ := answer.Differences(r.given, k.values)
	return count
}

// firstWrong returns the first column, from 0, in which the row differs from a key.
func (r givenRow) firstWrong(k key) int {
	_, first := answer.Differences(r.given, k.values)
	return first
}
