// Package profile is the one place that says how each algorithm is taught. What
// it is asked, told and drawn with follows from its row here.
package profile

import "kmpviz/algo"

// A Shifting is what decides how far an algorithm moves the pattern.
type Shifting uint8

// The ways of shifting.
const (
	ByOne     Shifting = iota // always one place
	ByBorder                  // a fallback through next or nextval
	ByState                   // the state that the automaton reaches
	ByRules                   // tables of its own; see [algo.Search.Rules]
	ByRolling                 // one place, rolling a hash along
)

// A Profile is what differs from one algorithm to another.
type Profile struct {
	Shifts  Shifting
	Listing string // the name of its pseudocode
	// The messages that sum it up in a list, introduce it, and say why it is right.
	Gist, Idea, Why string
}

// named returns the profile whose pseudocode and messages all go by one name.
func named(shifts Shifting, name string) Profile {
	return Profile{shifts, name, "gist." + name, "search.idea." + name, "why.algorithm." + name}
}

var profiles = map[algo.Algorithm]Profile{
	algo.Naive:        named(ByOne, "naive"),
	algo.KMP:          named(ByBorder, "kmp"),
	algo.KMPNextval:   {ByBorder, "kmp", "gist.nextval", "search.idea.nextval", "why.algorithm.kmp"},
	algo.DFA:          named(ByState, "dfa"),
	algo.BoyerMoore:   named(ByRules, "boyer-moore"),
	algo.Sunday:       named(ByRules, "sunday"),
	algo.BadCharacter: named(ByRules, "bad-character"),
	algo.Horspool:     named(ByRules, "horspool"),
	algo.RabinKarp:    named(ByRolling, "rabin-karp"),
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

// Hashes reports whether hash tests are part of its work.
func (p Profile) Hashes() bool { return p.Shifts == ByRolling }

// IgnoresNext reports whether it has nothing to do with next, so that all it takes
// from a convention is where to count from.
func (p Profile) IgnoresNext() bool { return p.Shifts == ByRules || p.Shifts == ByRolling }
