package algo

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// everyMoment counts the events one by one.
func everyMoment(s *Search) []Moment {
	all := []Moment{s.start().Moment}

	var record recorder
	for e := range s.Events() {
		switch e.Kind {
		case Compare, Transition:
			record.compare(e.I, e.J, e.Equal)
		case Shift:
			record.shift(e.By, e.I, e.J)
		case Match:
			record.match(e.Offset(), e.J)
		case Hash:
			record.hash(s.RollingHash().At(e.I))
		case FalseHit:
			record.falseHit(e.I, e.J)
		default:
			record.Step++
		}
		all = append(all, Moment{record.Step, e, record.Counts})
	}
	return all
}

// eachTrace tries unindexed, partly indexed and complete traces with so few
// checkpoints that they are thinned many times.
func eachTrace(check func(*Trace, []Moment)) {
	r := rand.New(rand.NewPCG(3, 3))
	for range 12 {
		text := randomString(r, r.IntN(60))
		pattern := randomString(r, 1+r.IntN(4))

		for _, options := range everyOptions() {
			s := newTestSearch(text, pattern, options)
			for _, steps := range []int64{0, 30, endOfTrace} {
				trace := newTrace(s, 4, 1)
				if steps > 0 {
					trace.Index(steps)
				}
				check(trace, everyMoment(s))
			}
		}
	}
}

func TestSeekingEqualsStepping(t *testing.T) {
	eachTrace(func(trace *Trace, moments []Moment) {
		events := slices.Collect(trace.search.Events())
		for step, want := range slices.Backward(moments) {
			if got := trace.At(int64(step)); got != want || step > 0 && got.Event != events[step-1] {
				t.Fatalf("step %d is %+v, want %+v", step, got, want)
			}
			if want.Event.Kind == Shift && trace.AtPass(want.Counts.Shifts+1) != want ||
				want.Event.Kind == Match && trace.AtMatch(want.Counts.Matches) != want {
				t.Fatalf("%+v isn't found by its number", want)
			}
		}

		if trace.At(-1) != moments[0] || trace.At(endOfTrace) != moments[len(moments)-1] {
			t.Fatal("steps outside the trace aren't clamped")
		}
	})
}

func TestHistoryAtEveryStep(t *testing.T) {
	eachTrace(func(trace *Trace, moments []Moment) {
		s := trace.search
		reads := make([]int, s.text.Len())
		for _, now := range moments {
			if kind := now.Event.Kind; kind == Compare || kind == Transition {
				reads[now.Event.I]++
			}

			from := len(reads) / 2
			if got := trace.Reads(now, from, len(reads)); !slices.Equal(got, reads[from:]) {
				t.Fatalf("reads at step %d = %v, want %v", now.Step, got, reads[from:])
			}

			all := slices.Collect(s.passes(s.start(), now.Step))
			want := all[max(len(all)-3, 0):]
			if got := trace.Passes(now, 3); !slices.Equal(got, want) {
				t.Fatalf("passes at step %d = %+v, want %+v", now.Step, got, want)
			}
		}
	})
}

func TestRaceClock(t *testing.T) {
	eachTrace(func(trace *Trace, moments []Moment) {
		end := moments[len(moments)-1].Counts
		total := end.Comparisons + end.HashTests
		for tick := range total + 2 {
			got := trace.AtComparison(tick)
			tests := got.Counts.Comparisons + got.Counts.HashTests
			if tests != min(tick, total) || (got.Event.Kind == Done) != (tick >= total) {
				t.Fatalf("tick %d of %d is %+v", tick, total, got)
			}
		}
	})
}

func TestIndexStaysBoundedAndEven(t *testing.T) {
	s := newTestSearch(strings.Repeat("a", 20_000), "aaaaaaaaab", Options{Algorithm: Naive})
	trace := newTrace(s, 64, 1)
	for !trace.Index(1000) {
		trace.At(trace.Indexed().Step / 2)
	}

	end := trace.Indexed()
	if end.Counts != s.Count() || len(trace.checkpoints) > 64 {
		t.Fatalf("%d checkpoints, ending on %+v", len(trace.checkpoints), end)
	}

	for k, after := range append(trace.checkpoints[1:], trace.frontier) {
		if gap := after.Step - trace.checkpoints[k].Step; gap > end.Step/16 {
			t.Errorf("checkpoint %d is followed by a gap of %d in %d steps", k, gap, end.Step)
		}
	}
}
