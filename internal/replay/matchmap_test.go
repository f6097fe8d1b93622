package replay

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
)

// clusteredText returns runs of ab, with gaps between them.
func clusteredText(r *rand.Rand) string {
	var text strings.Builder
	for range 1 + r.IntN(8) {
		text.WriteString(strings.Repeat("ab", r.IntN(40)))
		text.WriteString(strings.Repeat("x", 1+r.IntN(90)))
	}
	return text.String()
}

func TestTheMapHasJustTheMatchesFoundSoFar(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))

	for range 200 {
		text := clusteredText(r)
		count := 1 + r.IntN(60)
		matches := NewMatchMap(traceOf(text, "ab", algo.KMP))

		want := make([]bool, count)
		var found int64
		for offset := range len(text) {
			if strings.HasPrefix(text[offset:], "ab") {
				want[offset*count/len(text)] = true
				found++
			}
			if got := matches.Segments(found, count); !slices.Equal(got, want) {
				t.Fatalf("%d matches of %s in %d parts: %v, want %v", found, text, count, got, want)
			}
		}
	}
}

func TestTheMapLooksUpFewOfManyMatches(t *testing.T) {
	const found, parts = 5000, 10
	trace := traceOf(strings.Repeat("a", found), "a", algo.KMP)
	lastStep(Search{trace})
	matches := NewMatchMap(trace)

	matches.Segments(found-1, parts)
	lookedUp := len(matches.offsets)
	if lookedUp > 4*parts {
		t.Errorf("%d matches were looked up for %d parts", lookedUp, parts)
	}

	matches.Segments(found, parts)
	if more := len(matches.offsets) - lookedUp; more != 1 {
		t.Errorf("one more match took %d more lookups", more)
	}
}
