package algo

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func worstCaseForNaive(n int) *Search {
	return newTestSearch(strings.Repeat("a", n), strings.Repeat("a", 99)+"b", Options{Algorithm: Naive})
}

// BenchmarkCount sets counting through events against the same loop with none.
func BenchmarkCount(b *testing.B) {
	s := worstCaseForNaive(100_000)
	want := s.Count().Comparisons
	for _, way := range []struct {
		name  string
		count func() int64
	}{
		{"bare", func() int64 { return bareNaive(s.t, s.p) }},
		{"events", func() int64 { return s.Count().Comparisons }},
	} {
		b.Run(way.name, func(b *testing.B) {
			for b.Loop() {
				if got := way.count(); got != want {
					b.Fatalf("%d comparisons, want %d", got, want)
				}
			}
		})
	}
}

func bareNaive(t, p []symbol) (comparisons int64) {
	for i, j := 0, 0; i < len(t) && j < len(p); comparisons++ {
		if t[i] == p[j] {
			i, j = i+1, j+1
		} else {
			i, j = i-j+1, 0
		}
	}
	return comparisons
}

// BenchmarkSeek seeks at random in an indexed trace of 10⁹ events.
func BenchmarkSeek(b *testing.B) {
	trace := NewTrace(worstCaseForNaive(10_000_000))
	trace.Index(endOfTrace)
	steps := trace.Indexed().Step
	r := rand.New(rand.NewPCG(4, 4))
	for b.Loop() {
		trace.At(r.Int64N(steps))
	}
	b.ReportMetric(float64(steps), "events")
}
