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
	Worst    Source = iota // aaaaaa, searched for aab: the worst case of naive search
	Binary                 // a and b at random
	DNA                    // A, C, G and T at random
	NearMiss               // abbabb, searched for abbb: the longest shifts of KMP
)

// Sources returns every source.
func Sources() []Source { return []Source{Worst, Binary, DNA, NearMiss} }

func (s Source) String() string {
	return [...]string{"worst", "binary", "dna", "near-miss"}[s]
}

// A text and its pattern share a seed. Each has its own stream of random numbers,
// or the text would always begin with the pattern.
const (
	textStream    = 0
	patternStream = 1
)

// Text returns a text of n characters to search for a pattern. The same seed
// gives the same text, and a longer one begins with a shorter.
func (s Source) Text(seed uint64, n int, pattern *algo.Pattern) string {
	switch s {
	case Worst:
		return strings.Repeat("a", n)
	case NearMiss:
		unit := nearMissOf(pattern)
		rest := unit.Slice(0, n%unit.Len())
		return strings.Repeat(unit.String(), n/unit.Len()) + rest.String()
	default:
		return s.randomLetters(rand.NewPCG(seed, textStream), n)
	}
}

// nearMissOf returns a pattern without its last character. If that leaves nothing,
// it returns a character that doesn't match.
func nearMissOf(pattern *algo.Pattern) *algo.Text {
	switch {
	case pattern.Len() > 1:
		return pattern.Slice(0, pattern.Len()-1)
	case pattern.String() == "b":
		return algo.NewText("a")
	default:
		return algo.NewText("b")
	}
}

// CharBytes returns how many bytes a character of the text takes, on average and
// rounded up. Only a near miss is made of the pattern's characters; the rest are ASCII.
func (s Source) CharBytes(pattern *algo.Pattern) int {
	if s != NearMiss {
		return 1
	}

	m := pattern.Len()
	return (len(pattern.String()) + m - 1) / m
}

// Pattern returns a pattern of m characters that suits the source.
func (s Source) Pattern(seed uint64, m int) string {
	switch s {
	case Worst:
		return strings.Repeat("a", m-1) + "b"
	case NearMiss:
		return "a" + strings.Repeat("b", m-1)
	default:
		return s.randomLetters(rand.NewPCG(seed, patternStream), m)
	}
}

func (s Source) randomLetters(stream rand.Source, length int) string {
	alphabet := "ab"
	if s == DNA {
		alphabet = "ACGT"
	}

	r := rand.New(stream)
	letters := make([]byte, length)
	for k := range letters {
		letters[k] = alphabet[r.IntN(len(alphabet))]
	}
	return string(letters)
}
