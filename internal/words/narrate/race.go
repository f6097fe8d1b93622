package narrate

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// Race tells how the runners stand after so many comparisons each.
func Race(n notation.Notation, runners []replay.Snapshot, tick int64) Narration {
	var results []Result
	var finished []string
	for _, r := range runners {
		results = append(results, Result{r.Search, r.Counts})
		if r.Event.Kind == algo.Done {
			finished = append(finished, n.Runner(r.Search))
		}
	}
	unit, words := UnitAmong(runners...), ""
	switch {
	case len(finished) == len(runners):
		return Verdict(n, results)
	case tick == 0:
		words = n.Say("race.start", locale.Args{"one": unit.Amount(n, 1)})
	case finished == nil:
		words = n.Say("race.running", locale.Args{"made": unit.Amount(n, tick)})
	default:
		words = n.Say("race.finished", locale.Args{"made": unit.Amount(n, tick), "names": n.List(finished...)})
	}
	if unit == operations && finished == nil {
		words = n.Sentences(words, n.Word("rolling.operation"))
	}
	return tell(n, words, because(n.Word("why.race")))
}
