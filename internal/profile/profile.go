// Package profile is the one place that says how each algorithm is taught. What
// it is asked, told and drawn with follows from its row here.
package profile

import "kmpviz/algo"

// A Shifting is what decides how far an algorithm moves the pattern.
type Shifting uint8

// The ways of shifting.
const (
	ByOne    Shifting = iota // always one place
	ByBorder                 // a fallback through next or nextval
	ByState                  // the state that the automaton reaches
	ByRules                  // tables of its own; see [algo.Search.Rules]
)

// A Profile is what differs from one algorithm to another.
type Profile struct {
	Shifts    Shifting
	Listing   string // the name of its pseudocode
	Idea, Why string // the messages that introduce it, and say why it is right
}

var profiles = map[algo.Algorithm]Profile{
	algo.Naive:        {ByOne, "naive", "search.idea.naive", "why.algorithm.naive"},
	algo.KMP:          {ByBorder, "kmp", "search.idea.kmp", "why.fallback"},
	algo.KMPNextval:   {ByBorder, "kmp", "search.idea.nextval", "why.fallback"},
	algo.DFA:          {ByState, "dfa", "search.idea.dfa", "why.algorithm.dfa"},
	algo.BoyerMoore:   {ByRules, "boyer-moore", "search.idea.boyer-moore", "why.algorithm.boyer-moore"},
	algo.Sunday:       {ByRules, "sunday", "search.idea.sunday", "why.algorithm.sunday"},
	algo.BadCharacter: {ByRules, "bad-character", "search.idea.bad-character", "why.algorithm.bad-character"},
	algo.Horspool:     {ByRules, "horspool", "search.idea.horspool", "why.algorithm.horspool"},
}

// Of returns the profile of a search's algorithm.
func Of(search *algo.Search) Profile { return For(search.Options().Algorithm) }

// For returns an algorithm's profile. There is no default, which would explain
// a new algorithm as if it were KMP.
func For(a algo.Algorithm) Profile {
	p, ok := profiles[a]
	if !ok {
		panic("no profile for " + a.String()) // tests rule this out
	}
	return p
}

// Compares reports whether the algorithm's work is comparisons, and not transitions.
func (p Profile) Compares() bool { return p.Shifts != ByState }
