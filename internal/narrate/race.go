package narrate

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
	"kmpviz/internal/replay"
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
	told := Narration{Why: because(n.Word("why.race"))}
	switch {
	case len(finished) == len(runners):
		told.Sentence = Verdict(n, results)
	case tick == 0:
		told.Sentence = n.Word("race.start")
	case finished == nil:
		told.Sentence = n.Say("race.running", locale.Args{"tick": locale.Grouped(tick)})
	default:
		told.Sentence = n.Say("race.finished", locale.Args{"tick": locale.Grouped(tick), "names": n.List(finished...)})
	}
	return told
}
