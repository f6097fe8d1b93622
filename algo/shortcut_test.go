package algo

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// nearlyPeriodic returns strings in which long matches overlap, so that a shortcut has much to remember.
func nearlyPeriodic(r *rand.Rand) (text, pattern string) {
	unit := "aab"[r.IntN(2) : 2+r.IntN(2)]
	for len(pattern) < 1+r.IntN(40) {
		pattern += []string{unit, unit, unit, "a", "b", "c"}[r.IntN(6)]
	}

	for range 8 {
		variant := strings.ReplaceAll(pattern, "c", []string{"c", "d"}[r.IntN(2)])
		text += variant[:r.IntN(len(pattern)+1)]
	}
	return text, pattern
}

// A shortcut's memory must never change what it finds, whichever offsets the search passes over.
func TestAShortcutStopsWhereAPlainLoopWould(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 9))
	for range 3000 {
		text, pattern := nearlyPeriodic(r)
		record := &recorder{}
		shortcut := newTestSearch(text, pattern, Options{}).shortcutFromLeft(record)

		for offset := r.IntN(3); offset < len(text); offset += 1 + r.IntN(2)*r.IntN(4) {
			want := 0
			for want+1 < len(pattern) && offset+want+1 < len(text) && text[offset+want] == pattern[want] {
				want++
			}

			known := r.IntN(2) * r.IntN(want+1)
			record.Counts = Counts{}
			i, j := shortcut.skipEqual(offset+known, known)
			if i != offset+want || j != want || record.Counts.Comparisons != int64(want-known) {
				t.Fatalf("%s in %s at %d from %d: i = %d, j = %d, %+v; want j = %d",
					pattern, text, offset, known, i, j, record.Counts, want)
			}
		}
	}
}

func TestAShortcutFromTheRightStopsWhereAPlainLoopWould(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 8))
	for range 3000 {
		text, pattern := nearlyPeriodic(r)
		last := len(pattern) - 1
		record := &recorder{}
		shortcut := rightShortcut{Search: newTestSearch(text, pattern, Options{}), record: record}

		for offset := 0; offset+last < len(text); offset += 1 + r.IntN(2)*r.IntN(4) {
			want := last
			for want > 0 && text[offset+want] == pattern[want] {
				want--
			}

			record.Counts = Counts{}
			i, j := shortcut.skipEqual(offset + last)
			if i != offset+want || j != want || record.Counts.Comparisons != int64(last-want) {
				t.Fatalf("%s in %s at %d: i = %d, j = %d, %+v; want j = %d",
					pattern, text, offset, i, j, record.Counts, want)
			}
		}
	}
}

func TestSeekingAmongSkippedComparisons(t *testing.T) {
	text := strings.Repeat("a", 45) + "b" + strings.Repeat("a", 50)
	run := strings.Repeat("a", 39)

	for _, pattern := range []string{run + "a", run + "b", "b" + run} {
		for _, options := range everyOptions() {
			s := newTestSearch(text, pattern, options)
			checkSearch(t, s)

			trace := newTrace(s, 16, 1)
			trace.Index(endOfTrace)
			for _, want := range everyMoment(s) {
				if got := trace.At(want.Step); got != want {
					t.Fatalf("%s with %+v: got %+v, want %+v", pattern, options, got, want)
				}
				if want.Event.Kind == Compare {
					checkComparison(t, trace, want)
				}
			}
		}
	}
}

// checkComparison makes sure that a comparison's pass ends on it, and that a race finds it by its number.
func checkComparison(t *testing.T, trace *Trace, now Moment) {
	t.Helper()
	e := now.Event

	pass := trace.Passes(now, 1)[0]
	comparisons := 1 + max(e.J-pass.First, pass.First-e.J)
	if pass.Last != e.J || pass.Comparisons != comparisons || (pass.Outcome == Mismatch) == e.Equal {
		t.Fatalf("%+v at %+v: the pass is %+v", trace.search.options, now, pass)
	}

	raced := trace.AtComparison(now.Counts.tests())
	if raced != now && !slices.Contains([]Kind{Match, FalseHit, Done}, raced.Event.Kind) {
		t.Fatalf("%+v at %+v: the race is at %+v", trace.search.options, now, raced)
	}
}
