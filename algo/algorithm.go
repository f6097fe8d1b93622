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
	// search runs the algorithm from the pass that begins by testing T[i] against
	// P[j]. That pair decides all that follows, so a Trace can resume at any pass.
	search(i, j int, record *recorder)
	traits() traits
}

// traits are the facts about an algorithm that the rest of the package needs.
type traits struct {
	tableComparisons int  // spent on building its tables
	rightToLeft      bool // whether a pass begins at the pattern's end
	neverOverhangs   bool // whether it stops once the pattern would stick out past the text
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
