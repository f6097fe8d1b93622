package judge

import (
	"context"
	"iter"
	"slices"
	"sync"
	"time"

	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/process"
)

// A program may print this much, and a labelled line for each character, before
// its output is taken to be endless.
const (
	spareOutput   = 1 << 20
	outputPerChar = 48
)

// A trial is one run of the program.
type trial struct {
	cases.Case
	process.Result
	limit time.Duration
}

// A runner runs the program on cases.
type runner struct {
	Request
	startup      cost // the least that any run has taken
	leftChildren bool
}

func (r *runner) report(stage Stage, done, all int) {
	if r.Progress != nil {
		r.Progress(stage, float64(done)/float64(all))
	}
}

// glance is long enough for a small case that isn't stuck, where a mistake costs little.
func (r *runner) glance() time.Duration {
	return min(max(r.Timeout/8, 4*r.startup.wall), r.Timeout)
}

// An attempt is a trial, or why there was none.
type attempt struct {
	trial
	err error
}

func (q Request) attempt(ctx context.Context, c cases.Case, limit time.Duration) attempt {
	result, err := q.Program.Run(ctx, process.Job{Input: q.Template.Fill(c), Timeout: limit, MaxOutput: spareOutput + outputPerChar*c.Size()})
	return attempt{trial{c, result, limit}, err}
}

// note keeps what any trial tells about the program as a whole.
func (r *runner) note(a attempt) (trial, error) {
	r.leftChildren = r.leftChildren || a.LeftChildren
	if a.err == nil && a.Ending == process.Finished {
		r.startup = r.startup.least(costOf(a.Result))
	}
	return a.trial, a.err
}

func (r *runner) one(ctx context.Context, c cases.Case, limit time.Duration) (trial, error) {
	return r.note(r.attempt(ctx, c, limit))
}

// trials runs cases on all workers but yields them in order, so that a verdict
// doesn't depend on which ended first. No run outlasts the loop.
func (r *runner) trials(ctx context.Context, all iter.Seq[cases.Case], limit time.Duration) iter.Seq2[trial, error] {
	return func(yield func(trial, error) bool) {
		var running sync.WaitGroup
		ctx, cancel := context.WithCancel(ctx)
		defer running.Wait()
		defer cancel()
		var queue []chan attempt
		for c := range all {
			done := make(chan attempt, 1)
			running.Go(func() { done <- r.attempt(ctx, c, limit) })
			if queue = append(queue, done); len(queue) < r.Workers {
				continue
			}
			if !yield(r.note(<-queue[0])) {
				return
			}
			queue = queue[1:]
		}
		for _, done := range queue {
			if !yield(r.note(<-done)) {
				return
			}
		}
	}
}

// confirmed gives a case that times out a second chance, since a first start or
// a busy machine may be the cause.
func (r *runner) confirmed(ctx context.Context, all []cases.Case, limit time.Duration) iter.Seq2[trial, error] {
	return func(yield func(trial, error) bool) {
		for t, err := range r.trials(ctx, slices.Values(all), limit) {
			if err == nil && t.Ending == process.TimedOut {
				t, err = r.one(ctx, t.Case, limit)
			}
			if !yield(t, err) {
				return
			}
		}
	}
}
