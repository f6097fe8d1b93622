package judge

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"kmpviz/algo"
	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/judge/process"
)

// A pretend program takes the time that it says, and none really.
type pretend func(c cases.Case) process.Result

func (p pretend) Run(ctx context.Context, job process.Job) (process.Result, error) {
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

func printing(format output.Format, model bugs.Model) pretend {
	return func(c cases.Case) process.Result { return process.Result{Stdout: fmt.Sprint(format.Prints(model, c))} }
}

func request(program Program) Request {
	return Request{Program: program, Template: cases.Usual, Limits: cases.Limits{N: 500}, Timeout: 2 * time.Second, Seed: 1, Workers: 3}
}

func verdict(t *testing.T, q Request) Verdict {
	t.Helper()
	v, err := Judge(t.Context(), q)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

var (
	first = output.Format{Search: output.First, NoMatch: output.MinusOne}
	kinds = []output.Format{
		first, {Search: output.Count, NoMatch: output.Zero}, {Search: output.Positions, Base: 1},
		{Tables: []output.Table{{Convention: algo.PMT}}}, {Tables: []output.Table{{Convention: algo.OneBased, Kind: algo.Nextval}}},
		{Search: output.Positions, Tables: []output.Table{{Convention: algo.Shifted}}},
	}
)

// manyCases are far more than the judge tries, and drawn otherwise.
func manyCases() (many []cases.Case) {
	r := rand.New(rand.NewPCG(7, 7))
	for range 4000 {
		pattern := make([]byte, 1+r.IntN(9))
		for k := range pattern {
			pattern[k] = "aaabbc"[r.IntN(6)]
		}
		p := string(pattern)
		many = append(many, cases.Case{Text: p[:r.IntN(len(p))+1] + p[r.IntN(len(p)):] + p[:r.IntN(len(p))] + p[:len(p)-r.IntN(2)] + p[r.IntN(len(p)):], Pattern: p})
	}
	return slices.DeleteFunc(many, func(c cases.Case) bool { return len(c.Pattern) > len(c.Text) })
}

func TestEveryModelIsCaughtShrunkAndNamed(t *testing.T) {
	many := manyCases()
	for _, format := range kinds {
		t.Run(fmt.Sprint(format), func(t *testing.T) {
			t.Parallel()
			for _, model := range bugs.Models() {
				fails := func(c cases.Case) bool {
					return c.Pattern != "" && len(c.Pattern) <= len(c.Text) && !slices.Equal(format.Prints(model, c), format.Right(c))
				}
				v := verdict(t, request(printing(format, model)))
				if v.Failure == nil {
					if at := slices.IndexFunc(many, fails); at >= 0 {
						t.Errorf("%+v passes, but fails %v", model, many[at])
					}
					continue
				}
				c := v.Failure.Case
				if v.Diagnosis != model.Bug || !slices.Contains(v.Models, model) || !fails(c) || c.Size() > 24 || v.MayBeMisread {
					t.Errorf("%+v is taken for %q, on %v", model, v.Diagnosis, c)
				}
				for at := range c.Text {
					text, pattern := c.Text[:at]+c.Text[at+1:], c.Pattern[:min(at, len(c.Pattern))]+c.Pattern[min(at+1, len(c.Pattern)):]
					if fails(cases.Case{Text: text, Pattern: c.Pattern}) || pattern != c.Pattern && fails(cases.Case{Text: c.Text, Pattern: pattern}) {
						t.Errorf("%+v fails %v without a character at %d too", model, c, at)
					}
				}
			}
		})
	}
}

func TestABugThatOnlyResemblesAClassicIsNotNamed(t *testing.T) {
	for _, model := range []bugs.Model{{Bug: bugs.NoOverlap}, {Bug: bugs.MissesEnd}} {
		v := verdict(t, request(pretend(func(c cases.Case) process.Result {
			if len(c.Text) > 12 {
				return printing(kinds[1], bugs.Model{})(c)
			}
			return printing(kinds[1], model)(c)
		})))
		if v.Failure == nil || v.Diagnosis != bugs.None {
			t.Errorf("%s on short texts only: %+v", model.Bug, v)
		}
	}
}

func TestASecondBugElsewhereWithdrawsTheDiagnosis(t *testing.T) {
	v := verdict(t, request(pretend(func(c cases.Case) process.Result {
		if strings.Contains(c.Pattern, "uvw") {
			c.Text = c.Pattern[1:] + "a"
		}
		return printing(kinds[1], bugs.Model{Bug: bugs.NoOverlap})(c)
	})))
	if v.Failure == nil || v.Diagnosis != bugs.None {
		t.Errorf("%+v", v)
	}
}

func TestTheVerdictIsTheSameOnAnyNumberOfCores(t *testing.T) {
	var got []string
	for _, workers := range []int{1, 2, 16} {
		q := request(printing(first, bugs.Models()[2]))
		q.Workers = workers
		v := verdict(t, q)
		got = append(got, fmt.Sprint(v.Cases, *v.Failure))
	}
	if len(slices.Compact(got)) != 1 {
		t.Error(got)
	}
}

func TestALongFailureShrinksToTheLengthThatMatters(t *testing.T) {
	q := request(pretend(func(c cases.Case) process.Result {
		if len(c.Pattern) >= 256 {
			return process.Result{Ending: process.Crashed}
		}
		return printing(first, bugs.Model{})(c)
	}))
	q.Limits.N = 10_000
	if f := verdict(t, q).Failure; f == nil || f.Kind != Crash || f.Text != strings.Repeat("a", 256) || f.Pattern != f.Text {
		t.Errorf("%+v", f)
	}
	q.Limits.M = 255
	if f := verdict(t, q).Failure; f != nil {
		t.Errorf("within its limits: %+v", f)
	}
}

func TestOneSlowStartIsForgiven(t *testing.T) {
	var runs atomic.Int32
	v := verdict(t, request(pretend(func(c cases.Case) process.Result {
		if runs.Add(1) == 1 {
			return process.Result{Wall: time.Hour}
		}
		return printing(first, bugs.Model{})(c)
	})))
	if v.Failure != nil {
		t.Errorf("%+v", v.Failure)
	}
}

func TestAHangIsShrunkToACaseThatReallyHangs(t *testing.T) {
	v := verdict(t, request(pretend(func(c cases.Case) process.Result {
		result := printing(first, bugs.Model{})(c)
		if strings.Contains(c.Pattern, "aab") {
			result.Wall = time.Hour
		} else if len(c.Text) == 1 {
			result.Wall = time.Second // which a glance takes for a hang
		}
		return result
	})))
	if f := v.Failure; f == nil || f.Kind != Timeout || !strings.Contains(f.Pattern, "aab") || f.Timeout != 2*time.Second {
		t.Errorf("%+v", f)
	}
}

func TestCancellingGivesNoVerdict(t *testing.T) {
	for _, model := range []bugs.Model{{}, {Bug: bugs.MissesEnd}} {
		whole := verdict(t, request(printing(first, model))).Cases
		for after := 1; after < whole; after += 9 {
			ctx, cancel := context.WithCancel(t.Context())
			var runs atomic.Int32
			_, err := Judge(ctx, request(pretend(func(c cases.Case) process.Result {
				if int(runs.Add(1)) == after {
					cancel()
				}
				return printing(first, model)(c)
			})))
			if cancel(); !errors.Is(err, context.Canceled) {
				t.Errorf("after %d of %d runs: %v", after, whole, err)
			}
		}
	}
}
