// Package exercise names the things that a learner can be asked.
//
// Quizzes, worksheets, lessons, predict mode and the check command all use these
// kinds. Each of them offers the ones that it knows how to ask or to mark.
package exercise

// A Kind is what an exercise asks for.
type Kind uint8

// The kinds. A new one goes at the end, since their values are promised.
const (
	None        Kind = iota
	Next             // the next table, or one of its entries
	Nextval          // the nextval table, or one of its entries
	Border           // the longest border of a prefix
	Shift            // how far the pattern moves
	MaxShift         // the furthest that nextval can move it
	Resume           // where j resumes after a mismatch or a match
	Backup           // where naive search puts i back to
	Comparisons      // how many a whole search makes
	DFA              // where the automaton goes on reading a character
	Restart          // what the automaton's restart state becomes
	Hash             // what Rabin-Karp's hash rolls on to
	Z                // the Z array
	SPPrime          // Gusfield's sp′, which is nextval's f[1..m] with 0 for -1
	Passes           // where each pass of a search begins, and where it fails
	Period           // the pattern's shortest period
)

var names = [...]string{
	None:        "",
	Next:        "next",
	Nextval:     "nextval",
	Border:      "border",
	Shift:       "shift",
	MaxShift:    "max-shift",
	Resume:      "resume",
	Backup:      "backup",
	Comparisons: "comparisons",
	DFA:         "dfa",
	Restart:     "restart",
	Hash:        "hash",
	Z:           "z",
	SPPrime:     "sp-prime",
	Passes:      "passes",
	Period:      "period",
}

// String returns the kind's name in flags and lesson files, such as "max-shift".
func (k Kind) String() string { return names[k] }
