package quiz

import (
	"math/rand/v2"
	"slices"

	"kmpviz/algo"
)

// A Set is an endless, repeatable series of questions.
type Set struct {
	Seed uint64
	// Convention is that of every question. If nil, the commonest three vary.
	Convention *algo.Convention
}

// Question returns the kth question, from 0. The kinds come in turn.
func (s Set) Question(k int) Question {
	r := rand.New(rand.NewPCG(s.Seed, uint64(k)))
	convention := []algo.Convention{algo.PMT, algo.Shifted, algo.OneBased}[r.IntN(3)]
	if s.Convention != nil {
		convention = *s.Convention
	}
	pattern := interestingPattern(r)
	search := algo.NewSearch(nearMisses(r, pattern), pattern, algo.Options{})
	given := given{search, convention}
	switch k % 6 {
	case 0:
		return tableQuestion{given, algo.Next}
	case 1:
		return resumeQuestion{given}
	case 2:
		return shiftQuestion{given}
	case 3:
		return tableQuestion{given, algo.Nextval}
	case 4:
		return comparisonsQuestion{given}
	default:
		return columnQuestion{given, bordered(r, pattern)}
	}
}

// interestingPattern returns one with a border that grows to 2 or more and
// then breaks, and whose nextval is not its next.
func interestingPattern(r *rand.Rand) *algo.Pattern {
	for {
		letters := make([]byte, 6+r.IntN(3))
		for j := range letters {
			letters[j] = "aaabbc"[r.IntN(6)]
		}
		pattern, _ := algo.NewPattern(string(letters)) // neither empty nor long
		f := pattern.Table(algo.Next)
		peak := slices.Index(f, slices.Max(f))
		if peak < len(letters) && f[peak] >= 2 && f[peak] < peak-1 && f[peak+1] < f[peak] {
			return pattern
		}
	}
}

// bordered picks a number of matched characters, short of m, with a long border.
func bordered(r *rand.Rand, pattern *algo.Pattern) int {
	f := pattern.Table(algo.Next)
	for {
		if k := r.IntN(pattern.Len()); f[k] >= 2 {
			return k
		}
	}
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
	return algo.NewText(missAt(bordered(r, pattern)) + missAt(r.IntN(3)) + pattern.String())
}
