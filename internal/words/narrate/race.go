package narrate

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// Race tells how the runners stand after a step of their race. In each step,
// every runner that isn't done makes one comparison or hash test.
func Race(n notation.Notation, runners []replay.Snapshot, step int64) Narration {
	var results []Result
	var finished []string
	for _, runner := range runners {
		results = append(results, Result{Search: runner.Search, Counts: runner.Counts})
		if runner.Event.Kind == algo.Done {
			finished = append(finished, n.AlgorithmOf(runner.Search))
		}
	}
	if len(finished) == len(runners) {
		return Verdict(n, results)
	}

	unit := UnitOfSearches(runners...)
	words := standings(n, unit, step, finished)
	if unit == unitOperations && len(finished) == 0 {
		words = n.Sentences(words, n.Word("rolling.operation"))
	}
	return newNarration(n, words, because(n.Word("why.race")))
}

// standings tells of a race that is still on, given the names of those who have finished.
func standings(n notation.Notation, unit Unit, step int64, finished []string) string {
	switch {
	case step == 0:
		return n.Say("race.start", locale.Args{"one": unit.amount(n, 1)})
	case len(finished) == 0:
		return n.Say("race.running", locale.Args{"made": unit.amount(n, step)})
	default:
		return n.Say("race.finished", locale.Args{"made": unit.amount(n, step), "names": n.List(finished...)})
	}
}
