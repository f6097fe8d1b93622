package algo

import (
	"math"
	"slices"
)

// longestKept is how many of its longest shifts a trace remembers.
const longestKept = 100

// A ShiftLength is how many of a search's shifts had one length. Each of them
// skipped Length-1 alignments.
type ShiftLength struct {
	Length int
	Count  int64
}

// ShiftLengths returns the lengths that the whole search's shifts had, shortest
// first. It completes the index.
func (t *Trace) ShiftLengths() []ShiftLength {
	t.Index(math.MaxInt64)

	var lengths []ShiftLength
	for length, count := range t.shifts.counts {
		if count > 0 {
			lengths = append(lengths, ShiftLength{Length: length, Count: count})
		}
	}
	return lengths
}

// LongestShifts returns up to 100 of the [Shift] events that skip an alignment: the
// longest first, and of equal ones the earliest. It completes the index.
func (t *Trace) LongestShifts() []Event {
	t.Index(math.MaxInt64)
	return slices.Clone(t.shifts.longest)
}

// A shiftLog sums up the shifts that a trace has indexed.
type shiftLog struct {
	counts  []int64 // by length
	longest []Event
	toBeat  int // a shift must be longer than this to join the longest
}

// newShiftLog returns the log for a pattern of m characters, which can move by m+1 at most.
func newShiftLog(m int) *shiftLog { return &shiftLog{counts: make([]int64, m+2), toBeat: 1} }

func (l *shiftLog) add(by, i, j int) {
	l.counts[by]++
	if by > l.toBeat {
		l.addLongest(Event{Kind: Shift, I: i, J: j, By: by})
	}
}

func (l *shiftLog) addLongest(shift Event) {
	place := len(l.longest)
	for place > 0 && l.longest[place-1].By < shift.By {
		place--
	}
	l.longest = slices.Insert(l.longest, place, shift)

	if len(l.longest) >= longestKept {
		l.longest = l.longest[:longestKept]
		l.toBeat = l.longest[longestKept-1].By
	}
}
