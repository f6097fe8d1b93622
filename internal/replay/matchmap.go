package replay

import (
	"math/bits"
	"sync"

	"kmpviz/algo"
)

// A MatchMap tells where in a long text the matches lie, without visiting them all.
type MatchMap struct {
	trace *algo.Trace

	mu      sync.Mutex
	offsets map[int64]int // of the matches looked up so far, by number
}

// NewMatchMap returns the map of a trace.
func NewMatchMap(trace *algo.Trace) *MatchMap {
	return &MatchMap{trace: trace, offsets: map[int64]int{}}
}

// Parts divides the text into so many equal parts, and reports in which of them
// any of the first found matches begins.
func (m *MatchMap) Parts(found int64, count int) []bool {
	m.mu.Lock()
	defer m.mu.Unlock()
	const mostKept = 1 << 14
	if len(m.offsets) > mostKept {
		clear(m.offsets)
	}
	has, n := make([]bool, count), int64(m.trace.Search().Text().Len())
	mark := func(number int64) int64 {
		part := int64(m.offset(number)) * int64(count) / n
		has[part] = true
		return part
	}
	// Matches are in order, so those between two in neighbouring parts add nothing.
	// Splitting at the roundest number lets the next frame ask for the same ones.
	var between func(low, high int64)
	between = func(low, high int64) {
		if mark(high)-mark(low) > 1 && high-low > 1 {
			middle := (high - 1) &^ (1<<(bits.Len64(uint64(low^(high-1)))-1) - 1)
			between(low, middle)
			between(middle, high)
		}
	}
	if found > 0 {
		between(1, found)
	}
	return has
}

func (m *MatchMap) offset(number int64) int {
	offset, known := m.offsets[number]
	if !known {
		offset = m.trace.AtMatch(number).Event.Offset()
		m.offsets[number] = offset
	}
	return offset
}
