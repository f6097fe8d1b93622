// Package growth measures how the cost of searching grows with the text.
package growth

import (
	"context"

	"kmpviz/algo"
	"kmpviz/internal/report/pace"
)

// A Study finds every match in ever longer prefixes of a text.
type Study struct {
	Source     string // its name
	IsFile     bool   // whether that is a file's, and not a [Source]'s
	Text       *algo.Text
	Pattern    *algo.Pattern
	Algorithms []algo.Algorithm
	Options    algo.Options // for each of them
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
	for a := range s.Algorithms {
		counter := prefixCounter{text: s.Text, pattern: s.Pattern, options: s.optionsOf(a)}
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

func (s *Study) optionsOf(a int) algo.Options {
	options := s.Options
	options.Algorithm, options.All = s.Algorithms[a], true
	return options
}
