package judge

import (
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/process"
)

// A timing says how long a right program takes. It gets n and m as durations, a
// nanosecond to a character. The factor worst is 0 for random letters, and otherwise 1.
type timing func(n, m, worst time.Duration) cost

// computing returns the cost of a run that spends all its time on the processor.
func computing(taken time.Duration) cost { return cost{taken, taken} }

func timedProgram(takes timing) fakeProgram {
	return func(c cases.Case) process.Result {
		worst := time.Duration(1)
		if strings.Contains(c.Text, "z") {
			worst = 0
		}
		taken := takes(time.Duration(len(c.Text)), time.Duration(len(c.Pattern)), worst)

		result := rightProgram(c)
		result.Wall = taken.wall
		result.CPU = taken.cpu
		return result
	}
}

// outcome names a verdict's kind of failure and its diagnosis, such as "slow quadratic".
func outcome(verdict Verdict) string {
	if verdict.Failure == nil {
		return "pass"
	}
	return strings.TrimSpace(verdict.Failure.Kind.String() + " " + verdict.Diagnosis.String())
}

// checkTimings judges a program for each timing, and expects the same outcome of all.
func checkTimings(t *testing.T, want string, timings map[string]timing) {
	t.Helper()
	for name, takes := range timings {
		request := requestFor(timedProgram(takes))
		request.Limits = cases.Lengths{N: 400_000, M: 40_000}
		if got := outcome(mustJudge(t, request)); got != want {
			t.Errorf("%s: %s, want %s", name, got, want)
		}
	}
}

func TestALinearProgramPassesHoweverSlowItIs(t *testing.T) {
	var longRuns atomic.Int32

	checkTimings(t, "pass", map[string]timing{
		"a slow language": func(n, _, _ time.Duration) cost { return computing(n * time.Millisecond) },
		"a slow start":    func(n, _, _ time.Duration) cost { return computing(1500*time.Millisecond + 100*n) },
		"a quick path for random letters": func(n, _, worst time.Duration) cost {
			return computing(n + worst*5000*n)
		},
		"a machine that gets busy": func(n, _, _ time.Duration) cost {
			if n > 100_000 {
				return cost{wall: 3000 * n, cpu: 1000 * n}
			}
			return computing(1000 * n)
		},
		"one hiccup": func(n, _, _ time.Duration) cost {
			if n > 10_000 && longRuns.Add(1) == 1 {
				return computing(n + time.Second)
			}
			return computing(n)
		},
	})
}

func TestAQuadraticWorstCaseIsNamed(t *testing.T) {
	checkTimings(t, "slow quadratic", map[string]timing{
		"naive search in C": func(n, m, worst time.Duration) cost { return computing(n + worst*n*m/4) },
		"naive search in a slow language": func(n, m, worst time.Duration) cost {
			return computing(time.Second + 1000*n + worst*1000*n*m)
		},
		"naive search behind a launcher": func(n, m, worst time.Duration) cost {
			return cost{wall: time.Millisecond + worst*n*m, cpu: time.Millisecond}
		},
		"a cubic table":                 func(n, m, worst time.Duration) cost { return computing(n + worst*5*m*m*m) },
		"a cubic table that overshoots": func(n, m, worst time.Duration) cost { return computing(n + worst*m*m*m/3) },
	})
}

func TestAProgramThatIsSlowOnRandomLettersTooHasNoDiagnosis(t *testing.T) {
	checkTimings(t, "slow", map[string]timing{
		"strlen in the loop": func(n, _, _ time.Duration) cost { return computing(n * n / 50) },
		"strlen in the loop, and twice the turns on a worst case": func(n, _, worst time.Duration) cost {
			return computing((1 + worst) * n * n / 50)
		},
	})
}

func TestAHangOnLongPatternsIsNotTakenForSlowness(t *testing.T) {
	checkTimings(t, "timeout", map[string]timing{
		"a hang": func(n, m, worst time.Duration) cost {
			if m > 300 {
				return computing(n + worst*time.Hour)
			}
			return computing(n)
		},
	})
}

func TestEachThresholdOfSlownessOnBothSides(t *testing.T) {
	const ms = time.Millisecond
	const startup = 30 * ms
	size := cases.Lengths{N: 1600, M: 160}

	tests := []struct {
		full, quarter, random time.Duration
		want                  string
	}{
		{full: 399 * ms, quarter: 10 * ms, random: ms, want: "pass"},
		{full: 400 * ms, quarter: 10 * ms, random: ms, want: "slow quadratic"},
		{full: 799 * ms, quarter: 100 * ms, random: ms, want: "pass"},
		{full: 800 * ms, quarter: 100 * ms, random: ms, want: "slow quadratic"},
		{full: 999 * ms, quarter: 10 * ms, random: 200 * ms, want: "slow"},
		{full: 1000 * ms, quarter: 10 * ms, random: 200 * ms, want: "slow quadratic"},
	}

	for _, test := range tests {
		request := requestFor(timedProgram(func(n, _, worst time.Duration) cost {
			switch {
			case n == 1600 && worst == 0:
				return computing(startup + test.random)
			case n == 1600:
				return computing(startup + test.full)
			case n == 400:
				return computing(startup + test.quarter)
			default:
				return computing(startup)
			}
		}))
		request.Limits = size

		verdict := mustJudge(t, request)
		if got := outcome(verdict); got != test.want {
			t.Errorf("%+v: %s", test, got)
		}
		if verdict.Failure == nil {
			continue
		}

		want := Slowness{Family: cases.NearMisses, Time: test.full, Quarter: test.quarter, RandomLetters: test.random}
		if failure := verdict.Failure; failure.Slowness != want || failure.Size() != size.N+size.M {
			t.Errorf("%+v: %+v on %d characters", test, failure.Slowness, failure.Size())
		}
	}
}

func TestAQuarterThatStartedSlowlyIsTimedAgain(t *testing.T) {
	for full, want := range map[time.Duration]string{499 * time.Millisecond: "pass", 500 * time.Millisecond: "slow"} {
		var quarterRuns atomic.Int32
		request := requestFor(timedProgram(func(n, _, _ time.Duration) cost {
			switch {
			case n == 1600:
				return computing(full)
			case n == 400 && quarterRuns.Add(1) == 1:
				return computing(100 * time.Millisecond)
			default:
				return computing(time.Microsecond)
			}
		}))
		request.Limits = cases.Lengths{N: 1600, M: 160}

		if got := outcome(mustJudge(t, request)); got != want {
			t.Errorf("%v after a quarter of 100ms: %s, want %s", full, got, want)
		}
	}
}
