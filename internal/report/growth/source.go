package growth

import (
	"math/rand/v2"
	"strings"

	"kmpviz/algo"
)

// A Source is a kind of generated text.
type Source uint8

// The sources.
const (
	Worst    Source = iota // aaa…a, searched for a…ab: naive's worst case
	Binary                 // two letters at random
	DNA                    // four
	NearMiss               // all of ab…b but its last character, over and over: KMP's longest shifts
)

// Sources returns every source.
func Sources() []Source { return []Source{Worst, Binary, DNA, NearMiss} }

func (s Source) String() string { return [...]string{"worst", "binary", "dna", "near-miss"}[s] }

// Text returns a text of n characters to search for a pattern. The same seed
// gives the same text, and a longer one begins with a shorter.
func (s Source) Text(seed uint64, n int, pattern *algo.Pattern) string {
	switch s {
	case Worst:
		return strings.Repeat("a", n)
	case NearMiss:
		miss := pattern.Slice(0, pattern.Len()-1)
		if miss.Len() == 0 { // all of a lone character but itself is any other
			miss = algo.NewText(strings.Replace("ba", pattern.String(), "", 1)[:1])
		}
		return strings.Repeat(miss.String(), n/miss.Len()) + miss.Slice(0, n%miss.Len()).String()
	default:
		return s.random(rand.NewPCG(seed, 0), n)
	}
}

// CharBytes returns how many bytes a character of the text takes, on average and
// rounded up.
func (s Source) CharBytes(pattern *algo.Pattern) int {
	if s != NearMiss {
		return 1
	}
	return (len(pattern.String())-1)/pattern.Len() + 1
}

// Pattern returns a pattern of m characters that suits the source.
func (s Source) Pattern(seed uint64, m int) string {
	switch s {
	case Worst:
		return strings.Repeat("a", m-1) + "b"
	case NearMiss:
		return "a" + strings.Repeat("b", m-1)
	default:
		return s.random(rand.NewPCG(seed, 1), m)
	}
}

func (s Source) random(source rand.Source, length int) string {
	letters := map[Source]string{Binary: "ab", DNA: "ACGT"}[s]
	r, chars := rand.New(source), make([]byte, length)
	for k := range chars {
		chars[k] = letters[r.IntN(len(letters))]
	}
	return string(chars)
}
