package replay

import (
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/test/fixture"
)

func TestKMPAsksForTheShiftAndForJ(t *testing.T) {
	kinds := map[exercise.Kind]int{}

	for text, pattern := range fixture.RandomPairs(100) {
		for _, algorithm := range []algo.Algorithm{algo.KMP, algo.KMPNextval} {
			timeline := Search{traceOf(text, pattern, algorithm)}
			f := tableOf(pattern, algorithm.TableKind())
			isNextval := algorithm == algo.KMPNextval

			for _, d := range allDecisions(timeline) {
				kinds[d.Kind]++
				want := map[exercise.Kind]int{exercise.Resume: f[d.K], exercise.Shift: d.K - f[d.K]}
				wantReveal := d.step
				if timeline.At(d.step+1).Event.Kind == algo.Shift {
					wantReveal++
				}

				// K is all that has matched: the next character doesn't.
				rest := text[d.Choice.Ended.Offset:]
				endsAtK := d.K == len(pattern) || rest[d.K] != pattern[d.K]
				hasMatchedK := strings.HasPrefix(rest, pattern[:d.K]) && endsAtK

				if !hasMatchedK || d.Answer != want[d.Kind] || d.Reveal != wantReveal {
					t.Fatalf("%s for %s in %s decides %+v", algorithm, pattern, text, d)
				}
				if d.Nextval != isNextval || d.NeedsSentinel != isNextval || d.Slides() != (d.Kind == exercise.Shift) {
					t.Fatalf("%s for %s in %s puts the question as %+v", algorithm, pattern, text, d)
				}
			}
		}
	}

	if len(kinds) != 2 || kinds[exercise.Resume] == 0 || kinds[exercise.Shift] == 0 {
		t.Errorf("the kinds asked were %v", kinds)
	}
}

// A shiftCheck reports whether a decision is right for a shift from one offset to another.
type shiftCheck func(text, pattern string, d Decision, from, to int) bool

// eachShift checks an algorithm that asks one question at every shift.
func eachShift(t *testing.T, algorithm algo.Algorithm, isRight shiftCheck) {
	t.Helper()

	checked := 0
	for text, pattern := range fixture.RandomPairs(50) {
		trace := traceOf(text, pattern, algorithm)
		passes := slices.Collect(trace.Search().Passes())
		decisions := allDecisions(Search{trace})
		if len(decisions) != max(len(passes)-1, 0) {
			t.Fatalf("%s in %s has %d passes and %d decisions", pattern, text, len(passes), len(decisions))
		}

		for k, d := range decisions {
			checked++
			from := passes[k].Offset
			to := passes[k+1].Offset
			if d.Reveal != d.step || d.Slides() || !isRight(text, pattern, d.Decision, from, to) {
				t.Fatalf("%s for %s in %s decides %+v", algorithm, pattern, text, d)
			}
		}
	}

	if checked == 0 {
		t.Errorf("%s never shifted", algorithm)
	}
}

func TestNaiveSearchAsksWhereIGoesBackTo(t *testing.T) {
	eachShift(t, algo.Naive, func(text, pattern string, d Decision, from, _ int) bool {
		i := from
		for i-from < len(pattern) && text[i] == pattern[i-from] {
			i++
		}
		return d.Kind == exercise.Backup && d.K == i && d.Answer == from+1
	})
}

func TestAlgorithmsWithRulesAskForTheShift(t *testing.T) {
	for _, algorithm := range []algo.Algorithm{algo.BoyerMoore, algo.BadCharacter, algo.Horspool, algo.Sunday} {
		eachShift(t, algorithm, func(_, _ string, d Decision, from, to int) bool {
			return d.Kind == exercise.Shift && d.Answer == to-from
		})
	}
}

func TestRabinKarpAsksForTheNextHash(t *testing.T) {
	eachShift(t, algo.RabinKarp, func(text, pattern string, d Decision, from, to int) bool {
		return d.Kind == exercise.Hash && d.Window.Offset == from && d.Answer == hashOf(text[to:to+len(pattern)])
	})
}
