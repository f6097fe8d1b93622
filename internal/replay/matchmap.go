package replay

import (
	"math/bits"
	"sync"

	"kmpviz/algo"
)

// maxCachedOffsets bounds the memory of a [MatchMap] or a [ShiftMap].
const maxCachedOffsets = 1 << 14

// A MatchMap tells where in a long text the matches lie, without visiting them all.
// It may be used from several goroutines.
type MatchMap struct {
	trace *algo.Trace

	mu      sync.Mutex
	offsets map[int64]int // of the matches looked up so far, by their number from 1
}

// NewMatchMap returns the map of a trace.
func NewMatchMap(trace *algo.Trace) *MatchMap {
	return &MatchMap{trace: trace, offsets: map[int64]int{}}
}

// Segments divides the text into count equal segments, and reports for each whether a
// match begins in it. Only the first found matches are considered.
func (m *MatchMap) Segments(found int64, count int) []bool {
	m.mu.Lock()
	defer m.mu.Unlock()

	if len(m.offsets) > maxCachedOffsets {
		clear(m.offsets)
	}

	hasMatch := make([]bool, count)
	if found > 0 {
		m.markRange(hasMatch, 1, found)
	}
	return hasMatch
}

// markRange marks the parts in which the matches numbered low to high begin.
func (m *MatchMap) markRange(hasMatch []bool, low, high int64) {
	highPart := m.partOf(high, len(hasMatch))
	lowPart := m.partOf(low, len(hasMatch))
	hasMatch[lowPart] = true
	hasMatch[highPart] = true

	// Matches are in order, so those between these two can only mark a part between.
	if highPart-lowPart <= 1 || high-low <= 1 {
		return
	}

	// The next frame has a few more matches. If it splits them at the same numbers,
	// it finds their offsets in the cache, which splitting in half would not allow.
	middle := roundestIn(low, high-1)
	m.markRange(hasMatch, low, middle)
	m.markRange(hasMatch, middle, high)
}

// roundestIn returns the number above low and up to high that ends in the most
// binary zeros. For 5 and 11 it is 8.
func roundestIn(low, high int64) int64 {
	firstDifferingBit := bits.Len64(uint64(low^high)) - 1
	return high >> firstDifferingBit << firstDifferingBit
}

// partOf returns the part in which a match begins, out of count.
func (m *MatchMap) partOf(number int64, count int) int64 {
	offset, cached := m.offsets[number]
	if !cached {
		offset = m.trace.AtMatch(number).Event.Offset()
		m.offsets[number] = offset
	}

	n := m.trace.Search().Text().Len()
	return int64(offset) * int64(count) / int64(n)
}
