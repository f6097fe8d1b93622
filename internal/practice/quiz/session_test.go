package quiz

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/input"
)

func TestTheOrderOfKinds(t *testing.T) {
	for _, c := range []struct {
		convention algo.Convention
		kinds      []exercise.Kind
		outcomes   string // right, wrong or skipped
		want       string
	}{
		{algo.Shifted, nil, "rrrrrrrr", "[next resume shift nextval comparisons max-shift dfa next] []"},
		{algo.OneBased, nil, "rrrrrrrr", "[next resume shift nextval comparisons max-shift next resume] []"},
		{algo.PMT, nil, "rrrrrr", "[next resume shift comparisons dfa next] []"},
		{algo.OneBased, []exercise.Kind{exercise.DFA, exercise.Shift}, "rrr", "[dfa shift dfa] []"},
		{algo.PMT, nil, "wrrr", "[next resume next shift] [next]"},
		{algo.PMT, nil, "rwr", "[next resume resume] [resume]"},
		{algo.PMT, nil, "wwwwwwww", "[next resume next resume shift comparisons shift comparisons] [next resume shift comparisons]"},
		{algo.PMT, nil, "srrr", "[next resume shift comparisons] [next]"},
	} {
		var asked []string
		s := Sit(Set{Count: len(c.outcomes), Kinds: c.kinds, Convention: &c.convention})
		for ; !s.IsOver(); s.Next() {
			asked = append(asked, s.kind.String())
			s.Record(Outcome(strings.IndexByte("rws", c.outcomes[s.Asked])))
		}
		if got := fmt.Sprint(asked, input.Names(s.ToRevisit())); got != c.want {
			t.Errorf("%s, %s: got %s, want %s", c.convention, c.outcomes, got, c.want)
		}
	}
}

func TestAQuizKeepsToItsConvention(t *testing.T) {
	for _, convention := range algo.Conventions() {
		for s := Sit(Set{Convention: &convention}); !s.IsOver(); s.Next() {
			if stated := s.Current().Written(english).Convention; s.kind != exercise.DFA && !strings.HasPrefix(stated, "Convention "+convention.String()+",") {
				t.Errorf("under %s: %s", convention, stated)
			}
		}
	}
}
