package judge

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/judge/process"
)

// A fakeProgram reads the usual template, and crashes on any other. It only
// reports the time that it takes, so no test waits for it.
type fakeProgram func(c cases.Case) process.Result

func (p fakeProgram) Run(ctx context.Context, job process.Job) (process.Result, error) {
	lines := strings.Split(job.Input, "\n")
	if len(lines) != 3 || len(lines[1]) > len(lines[0]) || lines[1] == "" {
		return process.Result{Ending: process.Crashed}, ctx.Err()
	}

	result := p(cases.Case{Text: lines[0], Pattern: lines[1]})
	if result.Wall > job.Timeout {
		result = process.Result{Ending: process.TimedOut, Wall: job.Timeout}
	}
	return result, ctx.Err()
}

// printing returns a program that prints a model's answers.
func printing(format output.Format, model bugs.Model) fakeProgram {
	return func(c cases.Case) process.Result {
		return process.Result{Stdout: fmt.Sprint(format.NumbersOf(model, c))}
	}
}

var (
	firstMatch = output.Format{Search: output.First, NoMatch: output.MinusOne}
	matchCount = output.Format{Search: output.Count, NoMatch: output.Zero}

	rightProgram = printing(firstMatch, bugs.Model{})
)

func requestFor(program fakeProgram) Request {
	return Request{
		Program:  program,
		Template: cases.Usual,
		Limits:   cases.Lengths{N: 500},
		Timeout:  2 * time.Second,
		Seed:     1,
		Workers:  3,
	}
}

func mustJudge(t *testing.T, request Request) Verdict {
	t.Helper()
	verdict, err := Judge(t.Context(), request)
	if err != nil {
		t.Fatal(err)
	}
	return verdict
}

func TestAPassCountsWhatWasRun(t *testing.T) {
	var runs int
	var largest cases.Lengths
	request := requestFor(func(c cases.Case) process.Result {
		runs++
		largest.N = max(largest.N, len(c.Text))
		largest.M = max(largest.M, len(c.Pattern))
		return rightProgram(c)
	})
	request.Workers = 1
	request.Limits = cases.Lengths{N: 3000, M: 70}

	verdict := mustJudge(t, request)
	if verdict.Failure != nil || verdict.Cases != runs || verdict.Largest != largest || largest != request.Limits {
		t.Errorf("after %d runs up to %v: %+v", runs, largest, verdict)
	}
}

func TestAFailureHoldsTheRightAnswerAndTheProgramsOwn(t *testing.T) {
	withoutOverlaps := func(c cases.Case) process.Result {
		return process.Result{Stdout: fmt.Sprint(strings.Count(c.Text, c.Pattern))}
	}

	failure := mustJudge(t, requestFor(withoutOverlaps)).Failure
	if failure == nil || failure.Kind != Wrong || failure.Case != (cases.Case{Text: "aaa", Pattern: "aa"}) {
		t.Fatalf("%+v", failure)
	}
	if !slices.Equal(failure.Expected, []int{2}) || !slices.Equal(failure.Got, []int{1}) {
		t.Errorf("expected %v, got %v", failure.Expected, failure.Got)
	}
}

func TestTheVerdictIsTheSameOnAnyNumberOfCores(t *testing.T) {
	var got []string
	for _, workers := range []int{1, 2, 16} {
		request := requestFor(printing(firstMatch, bugs.Models()[2]))
		request.Workers = workers
		verdict := mustJudge(t, request)
		got = append(got, fmt.Sprint(verdict.Cases, *verdict.Failure))
	}

	if len(slices.Compact(got)) != 1 {
		t.Error(got)
	}
}

func TestALongFailureShrinksToTheLengthThatMatters(t *testing.T) {
	request := requestFor(func(c cases.Case) process.Result {
		if len(c.Pattern) >= 256 {
			return process.Result{Ending: process.Crashed}
		}
		return rightProgram(c)
	})
	request.Limits.N = 10_000

	run := strings.Repeat("a", 256)
	failure := mustJudge(t, request).Failure
	if failure == nil || failure.Kind != Crash || failure.Text != run || failure.Pattern != run {
		t.Errorf("%+v", failure)
	}

	request.Limits.M = 255
	if failure := mustJudge(t, request).Failure; failure != nil {
		t.Errorf("within its limits: %+v", failure)
	}
}

func TestOneSlowStartIsForgiven(t *testing.T) {
	var runs atomic.Int32
	request := requestFor(func(c cases.Case) process.Result {
		if runs.Add(1) == 1 {
			return process.Result{Wall: time.Hour}
		}
		return rightProgram(c)
	})

	if failure := mustJudge(t, request).Failure; failure != nil {
		t.Errorf("%+v", failure)
	}
}

func TestAHangIsShrunkToACaseThatReallyHangs(t *testing.T) {
	request := requestFor(func(c cases.Case) process.Result {
		result := rightProgram(c)
		if strings.Contains(c.Pattern, "aab") {
			result.Wall = time.Hour
		} else if len(c.Text) == 1 {
			result.Wall = time.Second // the short timeout takes this for a hang
		}
		return result
	})

	failure := mustJudge(t, request).Failure
	if failure == nil || failure.Kind != Timeout {
		t.Fatalf("%+v", failure)
	}
	if !strings.Contains(failure.Pattern, "aab") || failure.Timeout != 2*time.Second || !failure.ShrinkingCutShort {
		t.Errorf("%+v", failure)
	}
}

func TestCancellingGivesNoVerdict(t *testing.T) {
	for _, model := range []bugs.Model{{}, {Bug: bugs.MissesEnd}} {
		program := printing(firstMatch, model)
		allRuns := mustJudge(t, requestFor(program)).Cases

		for lastRun := 1; lastRun < allRuns; lastRun += 9 {
			ctx, cancel := context.WithCancel(t.Context())
			var runs atomic.Int32
			request := requestFor(func(c cases.Case) process.Result {
				if int(runs.Add(1)) == lastRun {
					cancel()
				}
				return program(c)
			})

			_, err := Judge(ctx, request)
			cancel()
			if !errors.Is(err, context.Canceled) {
				t.Errorf("after %d of %d runs: %v", lastRun, allRuns, err)
			}
		}
	}
}
