package quiz

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// A comparisonsQuestion asks how many comparisons KMP makes up to the first match.
type comparisonsQuestion struct{ problem }

func (q comparisonsQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Next)
	end := q.end()
	booksCount := narrate.SearchByTheBook(n, narrate.Result{Search: q.Search, Counts: end.Counts}, end.Pass)

	return WrittenQuestion{
		Prompt:     n.Word("quiz.comparisons"),
		Convention: stateConvention(n),
		Given:      q.searchRows(n),
		Heads:      answerHeads(n.Word("quiz.comparisons_head")),
		Answer:     answerRow(n, int(end.Counts.Comparisons)),
		Working:    []string{n.Sentences(q.passByPass(n), booksCount)},
	}
}

func (q comparisonsQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	given, err := parseNumber(typed)
	if err != nil {
		return Verdict{}, err
	}

	end := q.end()
	scene := q.scene(render.Search, end.Step)
	if int64(given) == end.Counts.Comparisons {
		return Verdict{Right: true, Scene: scene}, nil
	}

	n = n.With(q.convention, algo.Next)
	slip := marking.Diagnose(given, q.mistakes(n, end))
	return Verdict{
		Hint:      cmp.Or(slip, n.Word("method.comparisons")),
		Diagnosis: n.Sentences(slip, q.passByPass(n)),
		Scene:     scene,
	}, nil
}

// end returns the search once it is over.
func (q comparisonsQuestion) end() replay.Snapshot {
	return replay.Search{Trace: algo.NewTrace(q.Search)}.At(math.MaxInt64)
}

// passByPass adds up the comparisons of the passes.
func (q comparisonsQuestion) passByPass(n notation.Notation) string {
	var terms []string
	for pass := range q.Passes() {
		terms = append(terms, strconv.Itoa(pass.Comparisons))
	}

	return n.Say("working.comparisons", locale.Args{
		"sum":   strings.Join(terms, " + "),
		"total": locale.Grouped(q.Count().Comparisons),
	})
}

// mistakes lists the totals that come from counting something else.
func (q comparisonsQuestion) mistakes(n notation.Notation, end replay.Snapshot) []marking.Mistake {
	var mistakes []marking.Mistake

	// Only a book with a sentinel has a loop in which j goes before the start.
	if n.Convention.HasSentinel() {
		mistakes = append(mistakes, marking.Mistake{
			Answer:    int(replay.SearchCost(q.Search, end.Counts, end.Pass).Turns()),
			Diagnosis: n.Say("slip.before_start", locale.Args{"before": n.Position(-1)}),
		})
	}

	return append(mistakes,
		marking.Mistake{Answer: q.comparisonsBy(algo.Naive), Diagnosis: n.Word("slip.naive")},
		marking.Mistake{Answer: q.comparisonsBy(algo.KMPNextval), Diagnosis: n.Word("slip.nextval_count")},
	)
}

func (q comparisonsQuestion) comparisonsBy(algorithm algo.Algorithm) int {
	search := algo.NewSearch(q.Text(), q.Pattern(), algo.Options{Algorithm: algorithm})
	return int(search.Count().Comparisons)
}
