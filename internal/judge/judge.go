// Package judge tries a learner's own KMP program: it finds a small input on
// which the program fails and, if the evidence allows, names the bug.
package judge

import (
	"cmp"
	"context"
	"slices"
	"time"

	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/judge/process"
)

// A Program is what is judged. It is run from several goroutines.
type Program interface {
	Run(context.Context, process.Job) (process.Result, error)
}

// A Request is a program and how to try it.
type Request struct {
	Program  Program
	Template cases.Template
	Expect   output.Expect
	Limits   cases.Limits  // whose M, if 0, suits what the program prints
	Timeout  time.Duration // for a small case; a large one gets more
	Seed     uint64
	Workers  int
	// Progress is told the share done of each stage. It may be nil.
	Progress func(stage Stage, share float64)
}

// A Stage is a part of the judging.
type Stage uint8

// The stages.
const (
	Trying Stage = iota
	Timing
	Shrinking
)

func (s Stage) String() string { return [...]string{"trying", "timing", "shrinking"}[s] }

// Judge returns an error if the program can't start, or as an [Unclear] if its
// output can't be understood.
func Judge(ctx context.Context, q Request) (Verdict, error) {
	s := &session{runner: runner{Request: q}, suspects: bugs.Models()}
	err := s.understand(ctx)
	if err == nil && s.Format != nil {
		err = s.trySmallCases(ctx)
	}
	if err == nil && s.Failure == nil {
		err = s.climb(ctx)
	}
	if err == nil && s.Failure != nil && s.Failure.Kind != Slow {
		err = s.shrink(ctx)
	}
	if err == nil {
		err = s.diagnose(ctx)
	}
	s.LeftChildren = s.leftChildren
	return s.Verdict, err
}

// A session is one judging.
type session struct {
	runner
	Verdict
	suspects []bugs.Model // those that have answered every case as the program did
}

// trySmallCases goes on after a wrong answer, for as long as that may name the bug.
func (s *session) trySmallCases(ctx context.Context) error {
	small := s.suited(slices.Concat(cases.Chosen(), cases.Random(s.Seed)))
	done := 0
	for t, err := range s.confirmed(ctx, small, s.Timeout) {
		if err != nil {
			return err
		}
		if s.consider(t); s.Failure != nil && len(s.suspects) == 0 {
			break
		}
		done++
		s.report(Trying, done, len(small))
	}
	return nil
}

// suited returns the cases that are within the limits and that the program can tell apart.
func (s *session) suited(all []cases.Case) (some []cases.Case) {
	seen := map[cases.Case]bool{}
	for _, c := range all {
		if c = s.essential(c); s.limits().Allow(c) && !seen[c] {
			seen[c], some = true, append(some, c)
		}
	}
	return some
}

func (s *session) limits() cases.Limits {
	if s.Format.Search == output.NoSearch {
		m := min(cmp.Or(s.Limits.M, s.Limits.N), s.Limits.N)
		return cases.Limits{N: 2 * m, M: m} // its texts are dropped
	}
	return cases.Limits{N: s.Limits.N, M: cmp.Or(s.Limits.M, cases.UsualM)}
}

// essential drops a text that has no bearing on the answer.
func (s *session) essential(c cases.Case) cases.Case {
	if s.IsAboutPattern(s.Template) {
		c.Text = c.Pattern
	}
	return c
}

// consider keeps a trial's failure if it is the smallest yet.
func (s *session) consider(t trial) {
	if failure := s.weigh(t); failure != nil && (s.Failure == nil || failure.IsSmaller(s.Failure.Case) && failure.Kind == s.Failure.Kind) {
		s.Failure = failure
	}
}

// weigh counts a trial as evidence, and returns its failure, if any.
func (s *session) weigh(t trial) *Failure {
	s.Cases++
	failure := &Failure{Case: t.Case, Run: t.Result, Limit: t.limit}
	if s.Format != nil {
		failure.Expected, failure.Got = s.Format.Right(t.Case), s.Format.Read(t.Stdout)
	}
	s.suspects = slices.DeleteFunc(s.suspects, func(m bugs.Model) bool {
		return t.Ending != process.Finished || !slices.Equal(s.Format.Prints(m, t.Case), failure.Got)
	})
	switch {
	case t.Ending == process.Crashed:
		failure.Kind = Crash
	case t.Ending != process.Finished:
		failure.Kind = Timeout
	case slices.Equal(failure.Expected, failure.Got):
		s.Largest = cases.Limits{N: max(s.Largest.N, len(t.Text)), M: max(s.Largest.M, len(t.Pattern))}
		return nil
	}
	return failure
}
