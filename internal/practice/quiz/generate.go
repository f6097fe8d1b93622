package quiz

import (
	"math/rand/v2"
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

// A Set is a repeatable series of questions.
type Set struct {
	Seed  uint64
	Count int
	Kinds []exercise.Kind // if nil, the usual ones
	// Convention is that of every question. If nil, the commonest three vary.
	Convention *algo.Convention
}

// question returns the kth question, from 0. Its strings don't depend on its kind.
func (s Set) question(k int, kind exercise.Kind) Question {
	r := rand.New(rand.NewPCG(s.Seed, uint64(k)))
	convention := []algo.Convention{algo.PMT, algo.Shifted, algo.OneBased}[r.IntN(3)]
	if s.Convention != nil {
		convention = *s.Convention
	}
	pattern := interestingPattern(r)
	search := algo.NewSearch(nearMisses(r, pattern), pattern, algo.Options{})
	return ask(kind, given{search, convention})
}

// interestingPattern returns one whose border grows to 2 or more and then breaks.
// At that point the shift differs from the resume index, counted from 0 or
// from 1, so that an answer shows which of them was meant.
func interestingPattern(r *rand.Rand) *algo.Pattern {
	for {
		letters := make([]byte, 6+r.IntN(4))
		for j := range letters {
			letters[j] = "aaabbc"[r.IntN(6)]
		}
		pattern, _ := algo.NewPattern(string(letters)) // neither empty nor long
		k := peak(pattern)
		border := pattern.Table(algo.Next)[k]
		if shift := k - border; k < len(letters) && border >= 2 && !slices.Contains([]int{1, border, border + 1}, shift) {
			return pattern
		}
	}
}

// peak returns the length of the first prefix that has the longest border.
func peak(pattern *algo.Pattern) int {
	f := pattern.Table(algo.Next)
	return slices.Index(f, slices.Max(f))
}

// nearMisses returns a text in which the first pass fails after a bordered
// prefix, and the pattern occurs later.
func nearMisses(r *rand.Rand, pattern *algo.Pattern) *algo.Text {
	missAt := func(k int) string {
		for {
			if char := string("abc"[r.IntN(3)]); char != pattern.At(k) {
				return pattern.Slice(0, k).String() + char
			}
		}
	}
	return algo.NewText(missAt(peak(pattern)) + missAt(r.IntN(3)) + pattern.String())
}
