package algo

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func worstCaseForNaive(n int) *Search {
	return newTestSearch(strings.Repeat("a", n), strings.Repeat("a", 99)+"b", Options{Algorithm: Naive})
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
