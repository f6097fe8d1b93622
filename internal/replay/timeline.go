// Package replay numbers the steps of everything that can be played: a search,
// a table's construction, a race. It knows where passes begin and where
// decisions fall, and nothing of how they are drawn.
package replay

// A Timeline is a series of steps. At step 0 nothing has happened yet.
//
// The steps are grouped into parts, which the player can jump between. A part is
// a pass of a search, an entry of a table, or a column of the DFA.
type Timeline interface {
	// Last returns the last step known so far, and whether it is the end.
	Last() (step int64, final bool)

	// Index finds about that many more steps, and reports whether all are known.
	Index(steps int64) (complete bool)

	// Part returns the number of the part that a step belongs to.
	Part(step int64) int64

	// PartStart returns the first step of a part, or the end if there is no such part.
	PartStart(part int64) int64

	// Matches returns how many matches have been found by a step.
	Matches(step int64) int64

	// MatchStep returns the step that finds the nth match, or the end if there are fewer.
	MatchStep(n int64) int64

	// Decisions returns what a learner could be asked before seeing a step, in order.
	Decisions(step int64) []Decision

	// NextCandidate returns the first later step that may have a decision.
	NextCandidate(after int64) int64
}
