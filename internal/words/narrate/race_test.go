package narrate_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/narrate"
)

// A runner is a finished search, as a race's sentences see it.
type runner struct {
	narrate.Result
	algorithm algo.Algorithm
	name      string
	work      int64
	table     int64
}

// randomRunners runs from one to four different algorithms, in any order.
func randomRunners(r *rand.Rand, text, pattern string) []runner {
	algorithms := algo.Algorithms()
	all := r.IntN(2) == 0

	var runners []runner
	for _, k := range r.Perm(len(algorithms))[:1+r.IntN(4)] {
		search := fixture.Search(text, pattern, algo.Options{Algorithm: algorithms[k], All: all})
		counts := search.Count()
		runners = append(runners, runner{
			Result:    narrate.Result{Search: search, Counts: counts},
			algorithm: algorithms[k],
			name:      algorithmNames[algorithms[k]],
			work:      counts.Comparisons + counts.HashTests,
			table:     int64(search.TableComparisons()),
		})
	}
	return runners
}

func indexOf(runners []runner, algorithm algo.Algorithm) int {
	return slices.IndexFunc(runners, func(r runner) bool { return r.algorithm == algorithm })
}

func unitOf(runners ...runner) string {
	switch {
	case indexOf(runners, algo.RabinKarp) >= 0:
		return "operation"
	case indexOf(runners, algo.DFA) < 0:
		return "comparison"
	case len(runners) == 1:
		return "transition"
	default:
		return "read"
	}
}

// raceSentence returns what should be said after a step, or "" once all the runners are done.
func raceSentence(s script, runners []runner, step int64) string {
	var finished []string
	for _, r := range runners {
		if r.work <= step {
			finished = append(finished, r.name)
		}
	}

	unit := unitOf(runners...)
	note := ""
	if unit == "operation" {
		note = s.say(" A comparison is one, and so is a hash test.")
	}

	switch {
	case len(finished) == len(runners):
		return ""
	case step == 0:
		return s.say("A race on one clock: at each step, every runner makes 1 %s.\n", unit) +
			"The first to be done wins." + note
	case len(finished) == 0:
		return s.say("Each has made %s so far.", amount(step, unit)) + note
	default:
		return s.say("Finished: %s.\nThe rest go on, with %s so far.", strings.Join(finished, ", "), amount(step, unit))
	}
}

func TestEveryStepOfARace(t *testing.T) {
	wordings := script{}
	random := rand.New(rand.NewPCG(1, 2))
	n := english(algo.PMT)

	for text, pattern := range fixture.RandomPairs(100) {
		text += pattern
		runners := randomRunners(random, text, pattern)

		var race replay.Race
		for _, r := range runners {
			race.Traces = append(race.Traces, algo.NewTrace(r.Search))
		}
		race.Index(1 << 20)
		last, _ := race.Last()

		for step := range last + 1 {
			want := raceSentence(wordings, runners, step)
			if want == "" {
				want = verdictSentence(script{}, runners)
			}

			told := narrate.Race(n, race.At(step), step)
			if lines(told) != want || told.Why.Lead != message("why.race") {
				t.Fatalf("%q in %q, step %d:\n got %q (%s)\nwant %q",
					pattern, text, step, lines(told), told.Why.Lead, want)
			}
		}
	}

	wordings.mustHaveUsed(t, 4)
}

func TestAUnitFitsAllItsAlgorithms(t *testing.T) {
	for want, algorithms := range map[string][]algo.Algorithm{
		"comparisons": {algo.Naive, algo.KMP, algo.Sunday},
		"transitions": {algo.DFA},
		"reads":       {algo.KMP, algo.DFA},
		"operations":  {algo.KMP, algo.DFA, algo.RabinKarp},
	} {
		if got := narrate.UnitOf(algorithms...).Name(english(algo.PMT)); got != want {
			t.Errorf("%v count %s, want %s", algorithms, got, want)
		}
	}
}
