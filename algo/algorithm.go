package algo

import "strings"

// An Algorithm is a way to search.
type Algorithm uint8

// The algorithms. KMP is the zero value.
const (
	KMP          Algorithm = iota // Knuth-Morris-Pratt with the Next table
	KMPNextval                    // the same with the Nextval table
	DFA                           // the same idea as an automaton
	Naive                         // every alignment, from its start
	BoyerMoore                    // right to left, by bad character and good suffix
	Sunday                        // by the character just past the window
	BadCharacter                  // Boyer-Moore with that rule alone
	Horspool                      // right to left, by the window's last character
	RabinKarp                     // every alignment, by a rolling hash
)

var algorithms = [...]struct {
	name  string
	build func(*Search) matcher
}{
	KMP:          {"kmp", newKMP},
	KMPNextval:   {"nextval", newKMP},
	DFA:          {"dfa", newDFA},
	Naive:        {"naive", newNaive},
	BoyerMoore:   {"boyer-moore", newBoyerMoore},
	Sunday:       {"sunday", newSunday},
	BadCharacter: {"bad-character", newBadCharacter},
	Horspool:     {"horspool", newHorspool},
	RabinKarp:    {"rabin-karp", newRabinKarp},
}

// A matcher is an algorithm set up for one search.
type matcher interface {
	// runs yields the runs of the pass that begins by testing T[i] against
	// P[j] and of all later passes, but not Done. That pair decides all that
	// follows, which is what lets a Trace resume anywhere.
	// It returns false as soon as yield does.
	runs(i, j int, yield func(run) bool) bool
	traits() traits
}

type traits struct {
	tableComparisons int
	rightToLeft      bool
	neverOverhangs   bool
}

// Algorithms returns every algorithm in teaching order: naive first.
func Algorithms() []Algorithm {
	all := []Algorithm{Naive}
	for _, a := range enumerate[Algorithm](len(algorithms)) {
		if a != Naive {
			all = append(all, a)
		}
	}
	return all
}

// ParseAlgorithm finds an algorithm by its name, in any case.
func ParseAlgorithm(name string) (Algorithm, bool) {
	for _, a := range Algorithms() {
		if strings.EqualFold(name, a.String()) {
			return a, true
		}
	}
	return 0, false
}

// String returns the algorithm's name, such as "boyer-moore".
func (a Algorithm) String() string { return algorithms[a].name }

// TableKind returns [Nextval] for [KMPNextval], and [Next] for the rest.
func (a Algorithm) TableKind() TableKind {
	if a == KMPNextval {
		return Nextval
	}
	return Next
}
