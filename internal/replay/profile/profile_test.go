package profile

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
)

func TestEveryAlgorithmHasAProfileThatSuitsIt(t *testing.T) {
	for _, a := range algo.Algorithms() {
		search := fixture.Search("abaabaabc", "abaabc", algo.Options{Algorithm: a})
		shifts := ByOne
		for e := range search.Events() {
			switch {
			case search.ShiftTables() != nil:
				shifts = ByRules
			case e.Kind == algo.Hash:
				shifts = ByRolling
			case e.Kind == algo.Transition:
				shifts = ByState
			case e.Kind == algo.Fallback && shifts != ByState:
				shifts = ByBorder
			}
		}
		p := Of(search)
		if p.Shifts != shifts {
			t.Errorf("%s shifts in way %d, but its profile says %d", a, shifts, p.Shifts)
		}
		for _, id := range []string{"algorithm." + a.String(), p.Gist, p.Idea, p.Why} {
			if said := locale.For(locale.Languages()[0]).Word(id); strings.Contains(said, locale.Broken) {
				t.Errorf("%s: %s", a, said)
			}
		}
	}
}
