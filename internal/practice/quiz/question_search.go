package quiz

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

func (g given) writeSearch(n notation.Notation, id string, heads []string, answer ...int) WrittenQuestion {
	s := g.write(n, id, nil)
	s.Given = [][]string{
		n.Ruler("", g.Text().Len()),
		n.Chars(n.Word("row.text"), g.Text()), n.Chars(n.Word("row.pattern"), g.Pattern().Text),
	}
	s.Heads, s.Answer = [][]string{append([]string{""}, heads...)}, notation.Row(n.Word("quiz.answer"), answer)
	return s
}

// firstMismatch returns the decisions that follow it: where j resumes, and the shift.
func (g given) firstMismatch() (resume, shift Prediction) {
	timeline := replay.Search{Trace: algo.NewTrace(g.Search)}
	decisions := timeline.Decisions(timeline.PartStart(2) - 1)
	return Prediction{decisions[1], g.Pattern()}, Prediction{decisions[0], g.Pattern()}
}

func (g given) mismatchWorking(n notation.Notation) []string {
	resume, shift := g.firstMismatch()
	return []string{n.Say("working.mismatch", locale.Args{
		"t": n.T(g.Text(), resume.Fork.I()), "p": n.P(g.Pattern(), resume.K), "matched": n.Prefix(g.Pattern(), resume.K),
		"border": n.Prefix(g.Pattern(), resume.Answer), "i": n.Position(resume.Fork.I()), "lookup": n.Lookup(resume.K, resume.Answer),
		"k": strconv.Itoa(resume.K), "b": strconv.Itoa(resume.Answer), "by": strconv.Itoa(shift.Answer),
	})}
}

type resumeQuestion struct{ given }

var jBeforeI = regexp.MustCompile(`(?i)j.*i`)

func (q resumeQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Next)
	resume, _ := q.firstMismatch()
	s := q.writeSearch(n, "quiz.resume", []string{"i", "j"}, resume.Fork.I()+n.Convention.Base(), resume.Right(n))
	s.Working = q.mismatchWorking(n)
	return s
}

func (q resumeQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	n = n.With(q.convention, algo.Next)
	values, err := answer.ParseNumbers(typed, 2)
	if err != nil {
		return Verdict{}, err
	}
	resume, _ := q.firstMismatch()
	v := Verdict{Scene: q.scene(render.Search, resume.Reveal)}
	if jBeforeI.MatchString(input.Plain(typed)) {
		slices.Reverse(values)
	}
	i, j, otherBase := values[0], values[1], 1-n.Convention.Base()
	switch {
	case i == resume.Fork.I()+otherBase && j == resume.Answer+otherBase:
		v.Diagnosis = n.Say("slip.base", locale.Args{"base": n.Position(0)})
	case i != resume.Fork.I()+n.Convention.Base():
		v.Diagnosis = n.Word("slip.i_moves")
	case j != resume.Right(n):
		v.Diagnosis = n.Sentences(n.Say("slip.only_j", locale.Args{"lookup": n.Lookup(resume.K, resume.Answer)}), resume.Diagnosis(n, j))
	default:
		v.Right = true
	}
	return v, nil
}

type shiftQuestion struct{ given }

func (q shiftQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Next)
	_, shift := q.firstMismatch()
	s := q.writeSearch(n, "quiz.shift", []string{n.Word("quiz.shift_head")}, shift.Answer)
	s.Working, s.Slide = q.mismatchWorking(n), &shift
	return s
}

func (q shiftQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	values, err := answer.ParseNumbers(typed, 1)
	if err != nil {
		return Verdict{}, err
	}
	resume, shift := q.firstMismatch()
	v := Verdict{Right: values[0] == shift.Answer, Scene: q.scene(render.Search, shift.Reveal)}
	if !v.Right {
		v.Diagnosis = marking.Diagnose(values[0], []marking.Slip{
			{Value: resume.Answer + q.convention.Base(), Cause: n.Word("slip.resume_for_shift")}, {Value: resume.Answer, Cause: n.Word("slip.border_for_shift")},
		})
	}
	return v, nil
}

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
