package judge

import (
	"context"
	"hash/maphash"
	"iter"
	"time"

	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/process"
)

// Shrinking a long case, or one that hangs, could take hours, so it stops after this long.
const shrinkingTime = 4 * time.Second

// A case with no more characters is shrunk to the end.
const shortCase = 200

// shrink makes the failure smaller until no character can go.
func (s *session) shrink(ctx context.Context) error {
	s.report(Shrinking, 0, 1)
	first, limit := s.Failure, s.Failure.Limit
	if first.Kind == Timeout {
		limit = s.glance()
	}
	tried, started := newFilter(), time.Now()
	isLate := func(t trial) bool {
		return time.Since(started) > shrinkingTime && (t.Ending == process.TimedOut || s.Failure.Size() > shortCase)
	}
	for before := (*Failure)(nil); s.Failure != before && !s.Failure.MayShrink; {
		before = s.Failure
		for t, err := range s.trials(ctx, s.candidates(before.Case, tried), limit) {
			if err != nil {
				return err
			}
			s.consider(t)
			tried.add(t.Case)
			if s.Failure.MayShrink = isLate(t); s.Failure != before || s.Failure.MayShrink {
				break
			}
		}
	}
	return s.confirm(ctx, first)
}

// confirm gives a failure that was found at a glance its full time, and goes
// back to the first if that is enough.
func (s *session) confirm(ctx context.Context, first *Failure) error {
	shrunk := s.Failure
	if shrunk.Limit == first.Limit {
		return nil
	}
	t, err := s.one(ctx, shrunk.Case, first.Limit)
	if again := s.weigh(t); again != nil && again.Kind == first.Kind {
		again.MayShrink, s.Failure = shrunk.MayShrink, again
	} else {
		first.MayShrink, s.Failure = true, first
	}
	return err
}

// candidates yields each smaller case once, unless it has been tried.
func (s *session) candidates(from cases.Case, tried filter) iter.Seq[cases.Case] {
	return func(yield func(cases.Case) bool) {
		offered := newFilter()
		for c := range from.Smaller() {
			if c = s.essential(c); c.IsSmaller(from) && !tried.has(c) && offered.add(c) && !yield(c) {
				return
			}
		}
	}
}

// A filter is a set of cases that doesn't hold their strings, which may be long.
type filter struct {
	seed   maphash.Seed
	hashes map[uint64]bool
}

func newFilter() filter { return filter{maphash.MakeSeed(), map[uint64]bool{}} }

func (f filter) has(c cases.Case) bool { return f.hashes[maphash.Comparable(f.seed, c)] }

// add reports whether the case is new.
func (f filter) add(c cases.Case) bool {
	hash := maphash.Comparable(f.seed, c)
	isNew := !f.hashes[hash]
	f.hashes[hash] = true
	return isNew
}
