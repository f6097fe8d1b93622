package growth

import (
	"math/rand/v2"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

func TestEachPointIsThatOfASearchFromTheStart(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for seed := range uint64(600) {
		source := Sources()[r.IntN(len(Sources()))]
		pattern, err := algo.NewPattern([]Source{source, Binary}[r.IntN(2)].Pattern(seed, 1+r.IntN(7)))
		if err != nil {
			t.Fatal(err)
		}
		s := Study{Text: algo.NewText(source.Text(seed, r.IntN(150), pattern)), Pattern: pattern, Algorithms: algo.Algorithms(), Options: algo.Options{NoOverhang: seed%2 == 0, Modulus: 3}, Points: 1 + r.IntN(1+r.IntN(150))}
		if err := s.Measure(t.Context()); err != nil {
			t.Fatal(err)
		}
		for a, algorithm := range s.Algorithms {
			for k, length := range s.lengths {
				want := algo.NewSearch(s.Text.Slice(0, length), pattern, algo.Options{Algorithm: algorithm, All: true, NoOverhang: s.Options.NoOverhang, Modulus: 3}).Count()
				if got := s.counts[a][k]; got != want {
					t.Fatalf("%s for %s in %s: %+v, want %+v", algorithm, pattern, s.Text.Slice(0, length), got, want)
				}
			}
		}
	}
}

func TestANearMissRepeatsAllOfThePatternButItsEnd(t *testing.T) {
	for pattern, want := range map[string]string{NearMiss.Pattern(0, 4): "abbabbab", NearMiss.Pattern(0, 1): "bbbbbbbb", "b": "aaaaaaaa", "不上不下": "不上不不上不不上"} {
		if got := NearMiss.Text(0, 8, fixture.Search("", pattern, algo.Options{}).Pattern()); got != want {
			t.Errorf("for %s the text is %s, want %s", pattern, got, want)
		}
	}
}
