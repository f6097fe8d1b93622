// Package replay numbers the steps of everything that can be played: a search,
// a table's construction, a race. It knows where passes begin and where
// decisions fall, and nothing of how they are drawn.
package replay

// A Timeline is a run of steps from 0, where nothing has happened yet.
type Timeline interface {
	// Last returns the last step known so far, and whether it is the end.
	Last() (step int64, final bool)
	// Index finds about that many more steps, and reports whether all are known.
	Index(steps int64) (complete bool)
	// Part returns the pass, entry or column that a step belongs to, and
	// PartStart the first step of one. Past the last part it gives the end.
	Part(step int64) int64
	PartStart(part int64) int64
	// Matches returns how many matches a step has found, and MatchStep the step
	// that finds the nth, or the end.
	Matches(step int64) int64
	MatchStep(n int64) int64
	// Decisions returns what a learner could be asked before seeing a step, in order.
	Decisions(step int64) []Decision
	// NextCandidate returns the first later step that may have a decision.
	NextCandidate(after int64) int64
}
