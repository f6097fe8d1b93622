// Package growth measures how the cost of searching grows with the text.
package growth

import (
	"context"
	"math/rand/v2"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/pace"
)

// A Source is a kind of generated text.
type Source uint8

// The sources.
const (
	Worst  Source = iota // aaa…a, searched for a…ab: naive's worst case
	Binary               // two letters at random
	DNA                  // four
)

// Sources returns every source.
func Sources() []Source { return []Source{Worst, Binary, DNA} }

func (s Source) String() string { return [...]string{"worst", "binary", "dna"}[s] }

// Text returns a text of n characters. The same seed gives the same text, and
// a longer one begins with a shorter.
func (s Source) Text(seed uint64, n int) string {
	if s == Worst {
		return strings.Repeat("a", n)
	}
	return s.random(rand.NewPCG(seed, 0), n)
}

// Pattern returns a pattern of m characters to search that text for.
func (s Source) Pattern(seed uint64, m int) string {
	if s == Worst {
		return strings.Repeat("a", m-1) + "b"
	}
	return s.random(rand.NewPCG(seed, 1), m)
}

func (s Source) random(source rand.Source, length int) string {
	letters := map[Source]string{Binary: "ab", DNA: "ACGT"}[s]
	r, chars := rand.New(source), make([]byte, length)
	for k := range chars {
		chars[k] = letters[r.IntN(len(letters))]
	}
	return string(chars)
}

// A Study finds every match in ever longer prefixes of a text.
type Study struct {
	Source     string // its name
	Text       *algo.Text
	Pattern    *algo.Pattern
	Algorithms []algo.Algorithm
	NoOverhang bool
	Points     int
	Progress   func(share float64)

	lengths []int
	counts  [][]algo.Counts // by algorithm, then by length
}

// Measure runs the searches.
func (s *Study) Measure(ctx context.Context) error {
	n := s.Text.Len()
	points := max(min(s.Points, n), 1)
	for k := 1; k <= points; k++ {
		s.lengths = append(s.lengths, int(int64(n)*int64(k)/int64(points)))
	}
	goesOn := pace.Watcher(ctx, s.Progress)
	s.counts = make([][]algo.Counts, len(s.Algorithms))
	for a, algorithm := range s.Algorithms {
		counter := prefixCounter{text: s.Text, pattern: s.Pattern, options: algo.Options{Algorithm: algorithm, All: true, NoOverhang: s.NoOverhang}}
		for _, length := range s.lengths {
			counts := counter.upTo(length, func(i int) bool { return goesOn(a*n+i, len(s.Algorithms)*n) })
			if err := ctx.Err(); err != nil {
				return err
			}
			s.counts[a] = append(s.counts[a], counts)
		}
	}
	return nil
}
