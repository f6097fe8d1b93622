package algo_test

import (
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

func shiftsOf(search *algo.Search) []algo.Event {
	return slices.DeleteFunc(slices.Collect(search.Events()), func(e algo.Event) bool { return e.Kind != algo.Shift })
}

func TestATraceSumsUpItsShiftsHoweverItIsIndexed(t *testing.T) {
	for text, pattern := range fixture.RandomPairs(30) {
		for _, algorithm := range algo.Algorithms() {
			search := fixture.Search(strings.Repeat(text, 120), pattern, algo.Options{Algorithm: algorithm, All: true})
			shifts := shiftsOf(search)
			slices.SortStableFunc(shifts, func(a, b algo.Event) int { return b.By - a.By })

			var lengths []algo.ShiftLength
			for _, shift := range slices.Backward(shifts) {
				if len(lengths) == 0 || lengths[len(lengths)-1].Length != shift.By {
					lengths = append(lengths, algo.ShiftLength{Length: shift.By})
				}
				lengths[len(lengths)-1].Count++
			}
			longest := slices.DeleteFunc(shifts, func(e algo.Event) bool { return e.By == 1 })
			longest = longest[:min(len(longest), 100)]

			trace := algo.NewTrace(search)
			trace.Index(1)
			trace.Index(300)
			if got := trace.ShiftLengths(); !slices.Equal(got, lengths) {
				t.Fatalf("%s, %q in %q: the lengths are %v, want %v", algorithm, pattern, text, got, lengths)
			}
			if got := trace.LongestShifts(); !slices.Equal(got, longest) {
				t.Fatalf("%s, %q in %q: the longest are %v, want %v", algorithm, pattern, text, got, longest)
			}
		}
	}
}

func TestAtOffsetFindsTheShiftThatReachesOrPassesIt(t *testing.T) {
	for text, pattern := range fixture.RandomPairs(15) {
		for _, algorithm := range algo.Algorithms() {
			search := fixture.Search(strings.Repeat(text, 12), pattern, algo.Options{Algorithm: algorithm, All: true})
			shifts := shiftsOf(search)
			trace := algo.NewTrace(search)
			trace.Index(1 << 20)

			for offset := 1; offset <= search.Text().Len(); offset++ {
				want := algo.Event{Kind: algo.Done}
				if k := slices.IndexFunc(shifts, func(e algo.Event) bool { return e.Offset() >= offset }); k >= 0 {
					want = shifts[k]
				}
				if got := trace.AtOffset(offset).Event; got != want {
					t.Fatalf("%s, %q in %q, offset %d: got %v, want %v", algorithm, pattern, text, offset, got, want)
				}
			}
		}
	}
}
