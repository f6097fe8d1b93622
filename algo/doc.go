// Package algo runs string-matching algorithms as streams of events.
//
// A [Search] for a [Pattern] in a [Text] yields an [Event] for everything the
// algorithm does. Counts, pictures and explanations all derive from those
// events. A [Trace] reaches any step of a search, forwards or backwards,
// without storing the steps. A Pattern also replays how its own tables are
// built, and a [Convention] writes those tables the way a given book does.
//
// # Names
//
// Names follow the textbooks. The text T has n characters and the pattern P
// has m; i points into T and j into P. Positions count characters from 0.
//
// An alignment, or offset, is where P[0] stands in the text: i - j. A pass is
// all that is compared at one alignment, and a shift moves on to the next.
//
// A border of a string is a shorter string that both starts and ends it: "ab"
// is a border of "abaab". The table f, which most books call next, holds the
// length of the longest border of each prefix of the pattern.
//
// # Learning KMP from the source
//
// Read these files in order. Each holds its algorithm's loop, and says why it is right.
//
//	naive.go      the obvious search, and what it wastes
//	kmp.go        the same loop, but i never goes back
//	next.go       how the table is built, and its refinement, nextval
//	dfa.go        the same idea as an automaton, which automaton.go builds
//
// The loops report each thing that they do to a recorder. Those calls change
// nothing in the search, and a first reading can pass over them.
package algo
