package algo

import (
	"iter"
	"math"
	"slices"
	"sort"
	"sync"
)

const endOfTrace = math.MaxInt64

// A Trace gives random access to the steps of a search without storing them.
//
// It keeps a bounded number of checkpoints, each the start of a pass, and
// reaches a step by replaying from the nearest one before it. Every method is
// right at any time; [Trace.Index] only makes far steps quick. A Trace may be
// used from several goroutines.
type Trace struct {
	search   *Search
	indexing sync.Mutex // held for the whole of a call to Index
	shifts   *shiftLog  // changed only by Index

	mu          sync.RWMutex
	checkpoints []tally
	capacity    int   // the most checkpoints that are kept
	interval    int64 // the least number of steps between checkpoints
	frontier    tally // how far the index reaches: a Start, a Shift or Done
}

// NewTrace returns a trace of s. It does no work yet.
func NewTrace(s *Search) *Trace {
	// 2¹⁵ checkpoints take under 4 MB, and lie about 2¹⁶ steps apart in 10⁹.
	return newTrace(s, 1<<15, 256)
}

func newTrace(s *Search, capacity int, interval int64) *Trace {
	start := s.start()
	return &Trace{
		search:      s,
		shifts:      newShiftLog(len(s.p)),
		checkpoints: []tally{start},
		capacity:    capacity,
		interval:    interval,
		frontier:    start,
	}
}

// Search returns the search traced.
func (t *Trace) Search() *Search { return t.search }

// Indexed returns the last moment that the index has reached. It is at [Done]
// once the index is complete, and then has the number of steps and the totals.
func (t *Trace) Indexed() Moment { return t.currentFrontier().Moment }

func (t *Trace) currentFrontier() tally {
	t.mu.RLock()
	defer t.mu.RUnlock()
	return t.frontier
}

// Index extends the index by about the given number of steps and reports
// whether it is now complete. Call it in a loop, and stop whenever you like.
func (t *Trace) Index(steps int64) (complete bool) {
	t.indexing.Lock()
	defer t.indexing.Unlock()

	from := t.currentFrontier()
	if from.Event.Kind == Done {
		return true
	}

	record := &recorder{tally: from, watched: setOf(Shift, Done), shifts: t.shifts}
	record.watch = func(now *tally, _ int) bool {
		record.quietUntil = t.advanceFrontier(*now)
		return now.Event.Kind == Done || now.Step-from.Step < steps
	}
	return t.search.resume(record)
}

// advanceFrontier extends the index to now, and makes that a checkpoint if one is
// due. It returns the step at which the next is due.
func (t *Trace) advanceFrontier(now tally) (due int64) {
	t.mu.Lock()
	defer t.mu.Unlock()

	t.frontier = now
	if now.Event.Kind == Shift && now.Step >= t.nextCheckpoint() {
		if len(t.checkpoints) == t.capacity {
			t.thin()
		}
		t.checkpoints = append(t.checkpoints, now)
	}
	return t.nextCheckpoint()
}

func (t *Trace) nextCheckpoint() int64 { return t.checkpoints[len(t.checkpoints)-1].Step + t.interval }

// thin drops every other checkpoint, and spaces later ones to match.
func (t *Trace) thin() {
	half := len(t.checkpoints) / 2
	for k := range half {
		t.checkpoints[k] = t.checkpoints[2*k]
	}
	t.checkpoints = t.checkpoints[:half]
	t.interval = max(2*t.interval, t.frontier.Step/int64(half))
}

// A goal reports whether a search has got far enough. Once true, it stays true.
type goal func(*Moment) bool

// checkpointBefore returns the last checkpoint that falls short of a goal, or the start.
func (t *Trace) checkpointBefore(reached goal) tally {
	t.mu.RLock()
	defer t.mu.RUnlock()

	k := sort.Search(len(t.checkpoints), func(k int) bool { return reached(&t.checkpoints[k].Moment) })
	return t.checkpoints[max(k-1, 0)]
}

// find returns the first moment that reaches a goal, or else the last moment.
func (t *Trace) find(reached goal) Moment {
	var found Moment
	var skippedBefore int
	for now, skipped := range t.search.moments(t.checkpointBefore(reached)) {
		if reached(now) || now.Event.Kind == Done {
			found = *now
			skippedBefore = skipped
			break
		}
	}

	// One of the comparisons skipped just before may have reached it already.
	steps := sort.Search(skippedBefore, func(steps int) bool {
		earlier := t.search.unskip(found, steps+1)
		return !reached(&earlier)
	})
	return t.search.unskip(found, steps)
}

// At returns the moment just after the given step. Steps outside the trace
// give its start or its end.
func (t *Trace) At(step int64) Moment {
	return t.find(func(m *Moment) bool { return m.Step >= step })
}

// AtPass returns the moment at which the nth pass begins, counting from 1, or
// the end if there are fewer.
func (t *Trace) AtPass(n int64) Moment {
	return t.find(func(m *Moment) bool { return m.Counts.Shifts+1 >= n })
}

// AtOffset returns the moment at which the pattern first stands at an offset or
// beyond it, or the end if it never does.
func (t *Trace) AtOffset(offset int) Moment {
	return t.find(func(m *Moment) bool { return m.Event.Offset() >= offset })
}

// AtMatch returns the moment of the nth match, counting from 1, or the end if
// there are fewer.
func (t *Trace) AtMatch(n int64) Moment {
	return t.find(func(m *Moment) bool { return m.Counts.Matches >= n })
}

// AtComparison returns the moment of the nth comparison, counting from 1,
// which is how algorithms race on one clock. If that comparison completes a
// match it returns the Match, and if it is the last, or there are fewer, the end.
// A hash test takes a turn on that clock too.
func (t *Trace) AtComparison(n int64) Moment {
	from := t.checkpointBefore(func(m *Moment) bool { return m.Counts.tests() >= n })
	n = max(n, 0)

	var found Moment
	for now, skipped := range t.search.moments(from) {
		excess := now.Counts.tests() - n
		if excess > int64(skipped) {
			break // a later comparison has been made
		}
		if excess > 0 {
			return t.search.unskip(*now, int(excess)) // the nth was among those skipped
		}

		// A fallback or a shift belongs to the comparison that follows it.
		kind := now.Event.Kind
		if kind == Done || excess == 0 && kind != Fallback && kind != Shift {
			found = *now
		}
	}
	return found
}

// Passes returns the last count passes as they stand at a moment of this
// trace, oldest first. The last is the current one, even before it compares
// anything.
func (t *Trace) Passes(at Moment, count int) []Pass {
	first := at.Counts.Shifts + 2 - int64(max(count, 1))
	return slices.Collect(t.passesFrom(at, func(number int64, _ int) bool { return number >= first }))
}

// Reads returns how often each text position in [from, to) has been compared,
// at a moment of this trace.
func (t *Trace) Reads(at Moment, from, to int) []int {
	m := t.search.pattern.Len()
	reachesFrom := func(_ int64, offset int) bool { return offset+m > from }

	// A pass reads one stretch of the text. Mark where each stretch begins and ends.
	reads := make([]int, to-from+1)
	for pass := range t.passesFrom(at, reachesFrom) {
		left := max(pass.Offset+min(pass.First, pass.Last), from)
		right := min(pass.Offset+max(pass.First, pass.Last)+1, to)
		if pass.Comparisons > 0 && left < right {
			reads[left-from]++
			reads[right-from]--
		}
	}

	// The running sum of those marks is the number of stretches over each position.
	for k := range to - from {
		reads[k+1] += reads[k]
	}
	return reads[:to-from]
}

// passesFrom yields the passes up to a moment, from the first that is wanted.
func (t *Trace) passesFrom(at Moment, wanted func(number int64, offset int) bool) iter.Seq[Pass] {
	from := t.checkpointBefore(func(m *Moment) bool {
		return m.Step > at.Step || wanted(m.Counts.Shifts+1, m.Event.Offset())
	})

	return func(yield func(Pass) bool) {
		for pass := range t.search.passes(from, at.Step) {
			if wanted(pass.Number, pass.Offset) && !yield(pass) {
				return
			}
		}
	}
}
