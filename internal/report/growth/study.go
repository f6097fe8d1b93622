// Package growth measures how the cost of searching grows with the text.
package growth

import (
	"context"
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/report/pace"
)

// A Study counts the work of finding every match in ever longer prefixes of a text.
// Fill in its fields, call [Study.Measure], and then write it in some format.
type Study struct {
	Source     string // the name of a [Source], or of a file
	IsFile     bool
	Text       *algo.Text
	Pattern    *algo.Pattern
	Algorithms []algo.Algorithm
	Options    algo.Options        // shared by the algorithms
	Points     int                 // how many prefixes to measure
	Progress   func(share float64) // may be nil

	lengths []int    // of the prefixes; the last is the whole text
	series  []series // one for each algorithm
}

// A series is what one algorithm has counted, for each of a study's lengths.
type series struct {
	algorithm algo.Algorithm
	counts    []algo.Counts
}

// total returns the counts for the whole text.
func (s series) total() algo.Counts { return s.counts[len(s.counts)-1] }

func (s series) hashes() bool { return profile.For(s.algorithm).Hashes() }

// Measure runs the searches. The only error is the context's.
func (s *Study) Measure(ctx context.Context) error {
	n := s.Text.Len()
	s.lengths = evenLengths(n, s.Points)

	// Progress is measured in characters, and each algorithm goes through all n.
	watch := pace.Watcher(ctx, s.Progress)
	for finished, algorithm := range s.Algorithms {
		keepGoing := func(i int) bool { return watch(finished*n+i, len(s.Algorithms)*n) }
		counter := prefixCounter{text: s.Text, pattern: s.Pattern, options: s.optionsFor(algorithm)}

		measured := series{algorithm: algorithm}
		for _, length := range s.lengths {
			measured.counts = append(measured.counts, counter.countPrefix(length, keepGoing))
			if err := ctx.Err(); err != nil {
				return err
			}
		}
		s.series = append(s.series, measured)
	}
	return nil
}

// evenLengths returns evenly spaced lengths that end at n: 3 points up to 10 are
// 3, 6 and 10. No length comes twice, so a short text may have fewer points.
func evenLengths(n, points int) []int {
	points = max(min(points, n), 1)

	lengths := make([]int, points)
	for k := range lengths {
		lengths[k] = int(int64(n) * int64(k+1) / int64(points)) // the product may not fit in 32 bits
	}
	return lengths
}

func (s *Study) optionsFor(algorithm algo.Algorithm) algo.Options {
	options := s.Options
	options.Algorithm = algorithm
	options.All = true
	return options
}

// hashingSeries returns the series of the algorithm that hashes, if there is one.
func (s *Study) hashingSeries() (series, bool) {
	k := slices.IndexFunc(s.series, series.hashes)
	if k < 0 {
		return series{}, false
	}
	return s.series[k], true
}
