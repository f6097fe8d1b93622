package replay

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

func TestTheMapHasJustTheMatchesFoundSoFar(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	for range 200 {
		var text strings.Builder
		for range 1 + r.IntN(8) { // crowds of matches, and deserts between
			text.WriteString(strings.Repeat("ab", r.IntN(40)) + strings.Repeat("x", 1+r.IntN(90)))
		}
		n, count := text.Len(), 1+r.IntN(60)
		matches := NewMatchMap(algo.NewTrace(fixture.Search(text.String(), "ab", algo.Options{All: true})))
		want, found := make([]bool, count), int64(0)
		for at := range n {
			if strings.HasPrefix(text.String()[at:], "ab") {
				want[at*count/n], found = true, found+1
			}
			if got := matches.Parts(found, count); at%7 == 0 && !slices.Equal(got, want) {
				t.Fatalf("%d matches of %s in %d parts: %v, want %v", found, &text, count, got, want)
			}
		}
	}
}
