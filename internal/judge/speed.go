package judge

import (
	"cmp"
	"context"
	"slices"
	"time"

	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/process"
)

// A program is only ever compared with itself, so its language doesn't matter.
const (
	noticeable = 400 * time.Millisecond // less could be noise
	// A quarter of the input takes a quarter of the time if that is linear, and a
	// sixteenth if it is quadratic.
	steep       = 8
	nearlySteep = 5
	farSlower   = 5 // than on a harmless case
	// A slow language stops climbing once a harmless case takes this long, or any four times as long.
	longEnough = time.Second
)

// A cost is the time that a run took, by the clock and on the processor.
type cost struct{ wall, cpu time.Duration }

func costOf(r process.Result) cost { return cost{r.Wall, r.CPU} }

// least takes the zero cost for an unknown one.
func (c cost) least(other cost) cost {
	if c == (cost{}) {
		return other
	}
	return cost{min(c.wall, other.wall), min(c.cpu, other.cpu)}
}

// exceeds asks both clocks, since a busy machine stretches the wall's. But the
// processor's says nothing of a program that has another do its work.
func (c cost) exceeds(other cost, times time.Duration) bool {
	return c.wall >= times*other.wall && (c.cpu >= times*other.cpu || c.cpu < c.wall/20)
}

// work leaves out starting up.
func (r *runner) work(t trial) cost { return cost{t.Wall - r.startup.wall, t.CPU - r.startup.cpu} }

// climb tries ever larger cases, until one fails or they take long enough.
func (s *session) climb(ctx context.Context) error {
	s.suspects = nil // those that are left have no bug that this output can show
	ladder, enough := s.limits().Sizes(), max(longEnough, s.Timeout/2)
	var below []trial
	for k, size := range ladder {
		s.report(Timing, k, len(ladder))
		rung, err := s.tryRung(ctx, size, s.allowance(s.longest(below)))
		if err != nil || s.Failure != nil {
			return err
		}
		family := s.steepest(rung, below)
		err = s.checkGrowth(ctx, family, size, rung[family])
		if taken := s.work(rung[family]).wall; err == nil && s.Failure == nil && k+1 < len(ladder) && taken >= noticeable/4 {
			err = s.timeHalfway(ctx, family, ladder[k+1], s.allowance(taken))
		}
		if err != nil || s.Failure != nil || s.work(rung[cases.RandomLetters]).wall > enough || s.longest(rung) > 4*enough {
			return err
		}
		below = rung
	}
	return nil
}

func (s *session) longest(rung []trial) (taken time.Duration) {
	for _, t := range rung {
		taken = max(taken, s.work(t).wall)
	}
	return taken
}

// steepest returns the family that takes most beyond what linear growth from the
// rung below would explain. The slowest may only have the most to print.
func (s *session) steepest(rung, below []trial) cases.Family {
	excess := func(family cases.Family) time.Duration {
		if below == nil {
			return s.work(rung[family]).wall
		}
		return s.work(rung[family]).wall - 4*s.work(below[family]).wall
	}
	return slices.MaxFunc(cases.Families(), func(a, b cases.Family) int { return cmp.Compare(excess(a), excess(b)) })
}

// allowance is the time for up to four times a size that took so long, with room
// to spare. A short timeout mustn't cut off the evidence that a program is slow.
func (q Request) allowance(taken time.Duration) time.Duration {
	return max(q.Timeout, 2*longEnough) + 10*taken
}

// tryRung returns a trial for each family, unless one fails.
func (s *session) tryRung(ctx context.Context, size cases.Limits, limit time.Duration) (rung []trial, err error) {
	var large []cases.Case
	for _, family := range cases.Families() {
		large = append(large, s.large(family, size))
	}
	for t, err := range s.confirmed(ctx, large, limit) {
		if s.consider(t); err != nil {
			return nil, err
		} else if s.Failure != nil {
			break
		}
		rung = append(rung, t)
	}
	if s.Failure != nil && s.Failure.Run.Ending == process.TimedOut { // it may only be very slow
		err = s.timeHalfway(ctx, cases.Families()[len(rung)], size, limit)
	}
	return rung, err
}

func (s *session) large(family cases.Family, size cases.Limits) cases.Case {
	return s.essential(family.At(size, s.Seed))
}

// timeHalfway finds a quadratic program out below a rung, which takes it 16 times as long as the last.
func (s *session) timeHalfway(ctx context.Context, family cases.Family, next cases.Limits, limit time.Duration) error {
	size := cases.Limits{N: next.N / 2, M: next.M / 2}
	t, err := s.one(ctx, s.large(family, size), limit)
	if err != nil || !slices.Equal(s.Format.Read(t.Stdout), s.Format.Right(t.Case)) {
		return err
	}
	return s.checkGrowth(ctx, family, size, t)
}

// checkGrowth fails the program if a right answer took steeply longer than at a quarter
// of the size, and does so again.
func (s *session) checkGrowth(ctx context.Context, family cases.Family, size cases.Limits, first trial) error {
	if s.work(first).wall < noticeable {
		return nil
	}
	quarter, err := s.one(ctx, s.large(family, cases.Limits{N: size.N / 4, M: size.M / 4}), first.limit)
	isSteep := func(t trial) bool {
		return t.Ending == process.Finished && s.work(t).wall >= noticeable && s.work(t).exceeds(s.work(quarter), steep)
	}
	if err == nil && !isSteep(first) && s.work(first).exceeds(s.work(quarter), nearlySteep) { // a slow start may have hidden it
		quarter, err = s.one(ctx, quarter.Case, first.limit)
	}
	if err != nil || quarter.Ending != process.Finished || !isSteep(first) {
		return err
	}
	again, err := s.one(ctx, first.Case, first.limit)
	if err != nil || !isSteep(again) {
		return err
	}
	harmless, err := s.one(ctx, s.large(cases.RandomLetters, size), first.limit)
	taken, right := s.work(first).least(s.work(again)), s.Format.Right(first.Case)
	s.Failure = &Failure{
		Kind: Slow, Case: first.Case, Expected: right, Got: right,
		Slowness: Slowness{family, taken.wall, s.work(quarter).wall, s.work(harmless).wall},
	}
	if family != cases.RandomLetters && taken.exceeds(s.work(harmless), farSlower) {
		s.Diagnosis = bugs.Quadratic
	}
	return err
}
