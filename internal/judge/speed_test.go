package judge

import (
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/process"
)

func TestAProgramIsTimedAgainstItself(t *testing.T) {
	type timing func(n, m time.Duration, isWorst bool) (wall, cpu time.Duration)
	busy := func(taken func(n, m time.Duration, isWorst bool) time.Duration) timing {
		return func(n, m time.Duration, isWorst bool) (time.Duration, time.Duration) {
			return taken(n, m, isWorst), taken(n, m, isWorst)
		}
	}
	onWorst := func(isWorst bool, d time.Duration) time.Duration {
		if isWorst {
			return d
		}
		return 0
	}
	var spikes atomic.Int32
	for name, c := range map[string]struct {
		timing timing
		want   string
	}{
		"a slow language": {busy(func(n, _ time.Duration, _ bool) time.Duration { return n * time.Millisecond }), "pass"},
		"a slow start":    {busy(func(n, _ time.Duration, _ bool) time.Duration { return 1500*time.Millisecond + 100*n }), "pass"},
		"a quick path for harmless cases": {
			busy(func(n, _ time.Duration, isWorst bool) time.Duration { return n + onWorst(isWorst, 5000*n) }), "pass",
		},
		"a machine that gets busy": {func(n, _ time.Duration, _ bool) (_, _ time.Duration) {
			return 1000*n + onWorst(n > 100_000, 2000*n), 1000 * n
		}, "pass"},
		"one hiccup": {busy(func(n, _ time.Duration, _ bool) time.Duration {
			return n + onWorst(n > 10_000 && spikes.Add(1) == 1, time.Second)
		}), "pass"},
		"naive search in C": {busy(func(n, m time.Duration, isWorst bool) time.Duration { return n + onWorst(isWorst, n*m/4) }), "slow quadratic"},
		"naive search in a slow language": {busy(func(n, m time.Duration, isWorst bool) time.Duration {
			return time.Second + 1000*n + onWorst(isWorst, 1000*n*m)
		}), "slow quadratic"},
		"naive search behind a launcher": {func(n, m time.Duration, isWorst bool) (_, _ time.Duration) {
			return time.Millisecond + onWorst(isWorst, n*m), time.Millisecond
		}, "slow quadratic"},
		"a cubic table": {busy(func(n, m time.Duration, isWorst bool) time.Duration { return n + onWorst(isWorst, 5*m*m*m) }), "slow quadratic"},
		"a cubic table that overshoots": {
			busy(func(n, m time.Duration, isWorst bool) time.Duration { return n + onWorst(isWorst, m*m*m/3) }), "slow quadratic",
		},
		"strlen in the loop": {busy(func(n, _ time.Duration, _ bool) time.Duration { return n * n / 50 }), "slow "},
		"a hang on long patterns": {busy(func(n, m time.Duration, isWorst bool) time.Duration {
			return n + onWorst(isWorst && m > 300, time.Hour)
		}), "timeout "},
	} {
		q := request(pretend(func(k cases.Case) process.Result {
			result := printing(first, bugs.Model{})(k)
			result.Wall, result.CPU = c.timing(time.Duration(len(k.Text)), time.Duration(len(k.Pattern)), !strings.Contains(k.Text, "z"))
			return result
		}))
		q.Limits = cases.Limits{N: 400_000, M: 40_000}
		got, v := "pass", verdict(t, q)
		if v.Failure != nil {
			got = v.Failure.Kind.String() + " " + v.Diagnosis.String()
		}
		if got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}
