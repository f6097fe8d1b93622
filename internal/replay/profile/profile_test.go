package profile

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
)

// observedShifting tells how a search shifts from what it does.
func observedShifting(search *algo.Search) Shifting {
	has := map[algo.Kind]bool{}
	for event := range search.Events() {
		has[event.Kind] = true
	}

	switch {
	case search.ShiftTables() != nil:
		return ByRules
	case has[algo.Hash]:
		return ByRolling
	case has[algo.Transition]:
		return ByState
	case has[algo.Fallback]:
		return ByBorder
	default:
		return ByOne
	}
}

func TestEveryAlgorithmHasAProfileThatSuitsIt(t *testing.T) {
	english := locale.For(locale.Languages()[0])

	for _, a := range algo.Algorithms() {
		search := fixture.Search("abaabaabc", "abaabc", algo.Options{Algorithm: a})
		p := Of(search)

		if observed := observedShifting(search); p.Shifting != observed {
			t.Errorf("%s shifts in way %d, but its profile says %d", a, observed, p.Shifting)
		}
		for _, id := range []string{"algorithm." + a.String(), p.Gist, p.Idea, p.Why} {
			if said := english.Word(id); strings.Contains(said, locale.Broken) {
				t.Errorf("%s: %s", a, said)
			}
		}
	}
}

func TestWhatAProfileSaysOfItsAlgorithm(t *testing.T) {
	taughtWithNext := map[algo.Algorithm]bool{algo.Naive: true, algo.KMP: true, algo.KMPNextval: true, algo.DFA: true}

	for _, a := range algo.Algorithms() {
		p := For(a)
		if p.Compares() != (a != algo.DFA) || p.Hashes() != (a == algo.RabinKarp) {
			t.Errorf("%s compares: %t; hashes: %t", a, p.Compares(), p.Hashes())
		}
		if p.IgnoresNext() == taughtWithNext[a] {
			t.Errorf("%s ignores next: %t", a, p.IgnoresNext())
		}
	}
}
