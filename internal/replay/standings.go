package replay

import (
	"math"
	"slices"

	"kmpviz/algo"
)

// Standings are how the runners of a race stand just after a step.
//
// A runner that is ahead has had more text to shift along. So shifts are only ever
// compared at the same place, which is where the hindmost runner stands.
type Standings struct {
	Runners []Runner
	// Subject and Baseline are the two that are [Race.Featured].
	Subject, Baseline Runner

	Place  int  // the furthest offset that all have reached or passed
	IsOver bool // whether all are done
}

// A Runner is one search in a race.
type Runner struct {
	Snapshot
	*ShiftMap
	// CountedShifts are those that it took to reach or pass the common place. Once the
	// race is over, they are all of its shifts.
	CountedShifts int64
	// CountedTo is the offset to which those shifts brought it.
	CountedTo int
}

// IsDone reports whether the runner has finished.
func (r Runner) IsDone() bool { return r.Event.Kind == algo.Done }

// Skipped returns how many alignments the runner has jumped over.
func (r Runner) Skipped() int64 { return int64(r.Pass.Offset) - r.Counts.Shifts }

// At returns the standings just after a step.
func (r Race) At(step int64) Standings {
	s := Standings{Place: math.MaxInt, IsOver: true}
	for k, trace := range r.Traces {
		runner := Runner{Snapshot: newSnapshot(trace, trace.AtComparison(step)), ShiftMap: r.shiftMaps[k]}
		runner.CountedShifts = runner.Counts.Shifts
		runner.CountedTo = runner.Pass.Offset

		s.Runners = append(s.Runners, runner)
		s.Place = min(s.Place, runner.Pass.Offset)
		s.IsOver = s.IsOver && runner.IsDone()
	}

	for k, runner := range s.Runners {
		if !s.IsOver && runner.Pass.Offset > s.Place {
			reached := runner.Trace.AtOffset(s.Place)
			s.Runners[k].CountedShifts = reached.Counts.Shifts
			s.Runners[k].CountedTo = reached.Event.Offset()
		}
	}

	subject, baseline := r.Featured()
	s.Subject = s.Runners[subject]
	s.Baseline = s.Runners[baseline]
	return s
}

// Compared returns the last offset at which the runners are compared. That is the common
// place, or once the race is over the furthest that any has reached.
func (s Standings) Compared() int {
	if !s.IsOver {
		return s.Place
	}

	furthest := 0
	for _, runner := range s.Runners {
		furthest = max(furthest, runner.Pass.Offset)
	}
	return furthest
}

// Leader returns the runner that finished first, or else the one that is furthest on.
func (s Standings) Leader() Runner { return slices.MaxFunc(s.Runners, byProgress) }

// Hindmost returns the runner that is ahead of no other.
func (s Standings) Hindmost() Runner { return slices.MinFunc(s.Runners, byProgress) }

// HasLead reports whether the race is still on, and a runner is ahead of the hindmost.
func (s Standings) HasLead(runner Runner) bool { return !s.IsOver && runner.IsAheadOf(s.Hindmost()) }

// byProgress orders runners from the hindmost to the leader.
func byProgress(a, b Runner) int {
	switch {
	case a.IsAheadOf(b):
		return 1
	case b.IsAheadOf(a):
		return -1
	default:
		return 0
	}
}

// IsAheadOf reports whether a runner finished sooner than another, or else is further on.
func (r Runner) IsAheadOf(other Runner) bool {
	switch {
	case r.IsDone() && other.IsDone():
		return Work(r.Counts) < Work(other.Counts)
	case r.IsDone() || other.IsDone():
		return r.IsDone()
	default:
		return r.Pass.Offset > other.Pass.Offset
	}
}

// Leaving returns the moment at which the runner moved on beyond an offset, or else its latest.
func (r Runner) Leaving(offset int) algo.Moment {
	if offset < r.Pass.Offset {
		return r.Trace.AtOffset(offset + 1)
	}
	return r.Moment
}

// PassesBetween returns at least the passes that the runner has begun from one offset
// to another, both included.
func (r Runner) PassesBetween(first, last int) []algo.Pass {
	return r.Trace.Passes(r.Leaving(last), last-first+2)
}

// ShiftFrom returns the length of the shift that the runner has made from an offset.
// It returns 0 if it skipped that offset, or has yet to leave it.
func (r Runner) ShiftFrom(offset int) int {
	if offset >= r.Pass.Offset {
		return 0
	}

	shift := r.Leaving(offset).Event
	if shift.Offset()-shift.By != offset {
		return 0
	}
	return shift.By
}
