package algo

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func nearlyPeriodic(r *rand.Rand) (text, pattern string) {
	for unit := "aab"[r.IntN(2) : 2+r.IntN(2)]; len(pattern) < 1+r.IntN(40); {
		pattern += []string{unit, unit, unit, "a", "b", "c"}[r.IntN(6)]
	}
	for range 8 {
		text += strings.ReplaceAll(pattern, "c", "cd"[r.IntN(2):][:1])[:r.IntN(len(pattern)+1)]
	}
	return text, pattern
}

// A scanner's memory must never change what it finds, whichever offsets it skips.
func TestAScanStopsWhereAPlainLoopWould(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 9))
	for range 3000 {
		text, pattern := nearlyPeriodic(r)
		s := newTestSearch(text, pattern, Options{}).scanner()
		for offset := r.IntN(3); offset < len(text); offset += 1 + r.IntN(2)*r.IntN(4) {
			j := 0
			for j+1 < len(pattern) && offset+j+1 < len(text) && text[offset+j] == pattern[j] {
				j++
			}
			known := r.IntN(2) * r.IntN(j+1)
			if got, want := s.scan(offset+known, known), compared(offset+j, j, text[offset+j] == pattern[j], j-known); got != want {
				t.Fatalf("%s in %s at %d from %d: %+v, want %+v", pattern, text, offset, known, got, want)
			}
		}
	}
}

func TestAScanFromTheRightStopsWhereAPlainLoopWould(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 8))
	for range 3000 {
		text, pattern := nearlyPeriodic(r)
		s := leftScanner{Search: newTestSearch(text, pattern, Options{})}
		for offset := 0; offset+len(pattern) <= len(text); offset += 1 + r.IntN(2)*r.IntN(4) {
			j := len(pattern) - 1
			for j > 0 && text[offset+j] == pattern[j] {
				j--
			}
			if got, want := s.scan(offset+len(pattern)-1), compared(offset+j, j, text[offset+j] == pattern[j], len(pattern)-1-j); got != want {
				t.Fatalf("%s in %s at %d: %+v, want %+v", pattern, text, offset, got, want)
			}
		}
	}
}

func TestSeekingWithinLongRuns(t *testing.T) {
	text := strings.Repeat("a", 45) + "b" + strings.Repeat("a", 50)
	for _, pattern := range []string{strings.Repeat("a", 40), strings.Repeat("a", 39) + "b", "b" + strings.Repeat("a", 39)} {
		for _, options := range everyOptions() {
			s := newTestSearch(text, pattern, options)
			checkSearch(t, s)
			trace := newTrace(s, 16, 1)
			trace.Index(endOfTrace)
			for _, want := range everyMoment(s) {
				if got := trace.At(want.Step); got != want {
					t.Fatalf("%s with %+v: got %+v, want %+v", pattern, options, got, want)
				}
				if e := want.Event; e.Kind == Compare {
					pass, raced := trace.Passes(want, 1)[0], trace.AtComparison(want.Counts.ticks())
					if pass.Last != e.J || pass.Comparisons != 1+max(e.J-pass.First, pass.First-e.J) || (pass.Outcome == Mismatch) == e.Equal ||
						raced != want && !slices.Contains([]Kind{Match, FalseHit, Done}, raced.Event.Kind) {
						t.Fatalf("%s with %+v at %+v: the pass is %+v, the race at %+v", pattern, options, want, pass, raced)
					}
				}
			}
		}
	}
}
