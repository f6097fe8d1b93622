package quiz

import (
	"math"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

type comparisonsQuestion struct{ given }

// end returns the search once it is over.
func (q comparisonsQuestion) end() replay.Snapshot {
	return replay.Search{Trace: algo.NewTrace(q.Search)}.At(math.MaxInt64)
}

func (q comparisonsQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Next)
	end := q.end()
	s := q.writeSearch(n, "quiz.comparisons", []string{n.Word("count.comparisons")}, int(end.Counts.Comparisons))
	s.Working = []string{n.Sentences(q.passByPass(n), narrate.SearchByTheBook(n, narrate.Result{Search: q.Search, Counts: end.Counts}, end.Pass))}
	return s
}

func (q comparisonsQuestion) passByPass(n notation.Notation) string {
	var terms []string
	for pass := range q.Passes() {
		terms = append(terms, strconv.Itoa(pass.Comparisons))
	}
	return n.Say("working.comparisons", locale.Args{"sum": strings.Join(terms, " + "), "total": locale.Grouped(q.Count().Comparisons)})
}

func (q comparisonsQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	n = n.With(q.convention, algo.Next)
	values, err := answer.ParseNumbers(typed, 1)
	if err != nil {
		return Verdict{}, err
	}
	end := q.end()
	cost := replay.SearchCost(q.Search, end.Counts, end.Pass)
	v := Verdict{Right: int64(values[0]) == cost.Comparisons, Scene: q.scene(render.Search, end.Step)}
	if v.Right {
		return v, nil
	}
	var slips []marking.Slip
	if n.Convention.HasSentinel() {
		slips = []marking.Slip{{Value: int(cost.Turns()), Cause: n.Say("slip.before_start", locale.Args{"before": n.Position(-1)})}}
	}
	count := func(a algo.Algorithm) int {
		return int(algo.NewSearch(q.Text(), q.Pattern(), algo.Options{Algorithm: a}).Count().Comparisons)
	}
	slips = append(slips, marking.Slip{Value: count(algo.Naive), Cause: n.Word("slip.naive")}, marking.Slip{Value: count(algo.KMPNextval), Cause: n.Word("slip.nextval_count")})
	v.Diagnosis = n.Sentences(marking.Diagnose(values[0], slips), q.passByPass(n))
	return v, nil
}
