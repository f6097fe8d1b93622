// Package profile is the one place that says how each algorithm is taught. The
// algorithm's row here decides its questions, its sentences and its picture.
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
	Shifting Shifting
	Listing  string // the name of its pseudocode

	Gist string // the id of the message that sums it up in a list
	Idea string // the id of the message that introduces it
	Why  string // the id of the message that says why it is right
}

// named returns the profile whose pseudocode and messages all go by one name.
func named(shifts Shifting, name string) Profile {
	return Profile{
		Shifting: shifts,
		Listing:  name,
		Gist:     "gist." + name,
		Idea:     "search.idea." + name,
		Why:      "why.algorithm." + name,
	}
}

var profiles = map[algo.Algorithm]Profile{
	algo.Naive:        named(ByOne, "naive"),
	algo.KMP:          named(ByBorder, "kmp"),
	algo.DFA:          named(ByState, "dfa"),
	algo.BoyerMoore:   named(ByRules, "boyer-moore"),
	algo.Sunday:       named(ByRules, "sunday"),
	algo.BadCharacter: named(ByRules, "bad-character"),
	algo.Horspool:     named(ByRules, "horspool"),
	algo.RabinKarp:    named(ByRolling, "rabin-karp"),

	// With nextval, KMP has the same code and is right for the same reason.
	algo.KMPNextval: {
		Shifting: ByBorder,
		Listing:  "kmp",
		Gist:     "gist.nextval",
		Idea:     "search.idea.nextval",
		Why:      "why.algorithm.kmp",
	},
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
func (p Profile) Compares() bool { return p.Shifting != ByState }

// ShiftsByBorders reports whether the algorithm is a form of KMP. These shift by what has
// matched, and never move i back.
func (p Profile) ShiftsByBorders() bool { return p.Shifting == ByBorder || p.Shifting == ByState }

// Hashes reports whether hash tests are part of the algorithm's work.
func (p Profile) Hashes() bool { return p.Shifting == ByRolling }

// IgnoresNext reports whether the algorithm has nothing to do with next. A convention
// then only tells it where to count from.
func (p Profile) IgnoresNext() bool { return p.Shifting == ByRules || p.Shifting == ByRolling }
