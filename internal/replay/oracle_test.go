package replay

// This file has what the tests start from, and the definitions that they check against.

import (
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

// shortStrings returns every string of a and b up to a length, the empty one too.
func shortStrings(longest int) []string { return append(fixture.AllStrings("ab", longest), "") }

// traceOf returns the trace of a search for every match.
func traceOf(text, pattern string, algorithm algo.Algorithm) *algo.Trace {
	return algo.NewTrace(fixture.Search(text, pattern, algo.Options{Algorithm: algorithm, All: true}))
}

// lastStep indexes all of a timeline.
func lastStep(timeline Timeline) int64 {
	for complete := false; !complete; {
		complete = timeline.Index(1000)
	}
	last, _ := timeline.Last()
	return last
}

// A stepDecision is a decision and the step that it comes before.
type stepDecision struct {
	Decision
	step int64
}

func allDecisions(timeline Timeline) []stepDecision {
	var all []stepDecision
	for step := range lastStep(timeline) + 1 {
		for _, d := range timeline.Decisions(step) {
			all = append(all, stepDecision{d, step})
		}
	}
	return all
}

// tableOf returns f[0..m].
func tableOf(pattern string, kind algo.TableKind) map[int]int {
	return fixture.Printed(pattern, kind.String(), algo.Full)
}

// stateAfter returns the length of the longest prefix of a pattern that ends some text.
func stateAfter(text, pattern string) int {
	state := len(pattern)
	for !strings.HasSuffix(text, pattern[:state]) {
		state--
	}
	return state
}

// hashOf returns the hash of some letters, with the default base and modulus.
func hashOf(letters string) int {
	hash := 0
	for _, letter := range letters {
		hash = (hash*256 + int(letter)) % 101
	}
	return hash
}
