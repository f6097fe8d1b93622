package narrate

import (
	"unicode"

	"kmpviz/algo"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/words/notation"
)

// A Unit is what an algorithm's work is counted in.
type Unit uint8

const (
	unitComparisons Unit = iota
	unitTransitions      // for the DFA, which compares nothing
	unitReads            // for a mix of those two: each reads one character of the text
	unitOperations       // for any mix that includes hash tests
)

var unitMessages = [...]struct{ name, amount string }{
	unitComparisons: {name: "count.comparisons", amount: "amount.comparisons"},
	unitTransitions: {name: "count.transitions", amount: "amount.transitions"},
	unitReads:       {name: "count.reads", amount: "amount.reads"},
	unitOperations:  {name: "count.operations", amount: "amount.operations"},
}

// UnitOf returns the unit that fits the work of all the algorithms.
func UnitOf(algorithms ...algo.Algorithm) Unit {
	comparing := 0
	for _, algorithm := range algorithms {
		p := profile.For(algorithm)
		if p.Hashes() {
			return unitOperations
		}
		if p.Compares() {
			comparing++
		}
	}

	switch comparing {
	case len(algorithms):
		return unitComparisons
	case 0:
		return unitTransitions
	default:
		return unitReads
	}
}

// UnitOfSearches is [UnitOf] for searches, or for their snapshots or results.
func UnitOfSearches[S interface{ Options() algo.Options }](searches ...S) Unit {
	algorithms := make([]algo.Algorithm, len(searches))
	for k, search := range searches {
		algorithms[k] = search.Options().Algorithm
	}
	return UnitOf(algorithms...)
}

// Name returns the unit as a column's heading: "comparisons".
func (u Unit) Name(n notation.Notation) string { return n.Word(unitMessages[u].name) }

// capitalized returns the unit's name for the start of a sentence.
func (u Unit) capitalized(n notation.Notation) string {
	name := []rune(u.Name(n))
	name[0] = unicode.ToUpper(name[0])
	return string(name)
}

// amount words a count of the unit: "1 comparison".
func (u Unit) amount(n notation.Notation, count int64) string {
	return n.Count(unitMessages[u].amount, count)
}
