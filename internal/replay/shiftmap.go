package replay

import (
	"sort"
	"sync"

	"kmpviz/algo"
)

// A ShiftMap tells where in a long text a search skips alignments, without visiting
// every shift. It may be used from several goroutines.
type ShiftMap struct {
	trace *algo.Trace

	mu     sync.Mutex
	before map[int]int64 // how many passes stand before each offset looked up so far
}

// NewShiftMap returns the map of a trace.
func NewShiftMap(trace *algo.Trace) *ShiftMap {
	return &ShiftMap{trace: trace, before: map[int]int64{}}
}

// SkippedIn returns how many of a range of alignments are jumped over. The search
// must reach or pass the last of them.
func (m *ShiftMap) SkippedIn(from, to int) int64 {
	tried := m.passesBefore(to) - m.passesBefore(from)
	return int64(to-from) - tried
}

// FirstSkipIn returns the offset from which a shift jumps over the first skipped
// alignment of such a range. It reports false if none of them is skipped.
func (m *ShiftMap) FirstSkipIn(from, to int) (start int, found bool) {
	first := from + sort.Search(to-from, func(k int) bool { return m.SkippedIn(from, from+k+1) > 0 })
	if first >= to {
		return 0, false
	}

	shift := m.trace.AtOffset(first).Event
	return shift.Offset() - shift.By, true
}

func (m *ShiftMap) passesBefore(offset int) int64 {
	m.mu.Lock()
	defer m.mu.Unlock()

	if len(m.before) > maxCachedOffsets {
		clear(m.before)
	}

	passes, isCached := m.before[offset]
	if !isCached {
		reached := m.trace.AtOffset(offset)
		passes = reached.Counts.Shifts
		if reached.Event.Kind == algo.Done { // the last pass stands before the offset too
			passes++
		}
		m.before[offset] = passes
	}
	return passes
}
