package narrate

import (
	"unicode"

	"kmpviz/algo"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/words/notation"
)

// A Unit is what a count of work is a count of.
type Unit uint8

const (
	comparisons Unit = iota
	transitions      // the DFA compares nothing
	reads            // either: each reads one character of the text
	operations       // any of those, or a hash test
)

// UnitOf returns the unit that is true of all the algorithms' work.
func UnitOf(algorithms ...algo.Algorithm) Unit {
	comparing := 0
	for _, a := range algorithms {
		if p := profile.For(a); p.Hashes() {
			return operations
		} else if p.Compares() {
			comparing++
		}
	}
	switch comparing {
	case len(algorithms):
		return comparisons
	case 0:
		return transitions
	default:
		return reads
	}
}

// UnitAmong is [UnitOf] for searches.
func UnitAmong[S interface{ Options() algo.Options }](searches ...S) Unit {
	algorithms := make([]algo.Algorithm, len(searches))
	for k, s := range searches {
		algorithms[k] = s.Options().Algorithm
	}
	return UnitOf(algorithms...)
}

func (u Unit) id() string { return [...]string{"comparisons", "transitions", "reads", "operations"}[u] }

// Name returns the unit as a column is headed.
func (u Unit) Name(n notation.Notation) string { return n.Word("count." + u.id()) }

// Amount words a count of it.
func (u Unit) Amount(n notation.Notation, count int64) string {
	return n.Count("amount."+u.id(), count)
}

// capital returns its name for the start of a sentence.
func (u Unit) capital(n notation.Notation) string {
	name := []rune(u.Name(n))
	name[0] = unicode.ToUpper(name[0])
	return string(name)
}
