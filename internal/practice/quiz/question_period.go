package quiz

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
)

// A periodQuestion gives a pattern's table, and asks for its shortest period.
type periodQuestion struct{ problem }

// newPeriodQuestion cuts the pattern off at the first mismatch. The generated strings
// put the border that matters there, and only a border at the end bears on the period.
func newPeriodQuestion(p problem) periodQuestion {
	matched := p.Pattern().Slice(0, p.firstMismatch().j)
	pattern, _ := algo.NewPattern(matched.String()) // it is neither empty nor too long

	p.Search = algo.NewSearch(p.Text(), pattern, algo.Options{})
	return periodQuestion{p}
}

func (q periodQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Next)
	m := q.Pattern().Len()
	prompt := n.Say("quiz.period", locale.Args{"pattern": q.quotedPattern(n)})

	// The entry that is needed is one that some books leave out.
	values := n.Values(q.Pattern())
	if _, last := n.Convention.Entries(m); last < m {
		values = append(values, n.Convention.Value(q.border()))
		prompt = n.Sentences(prompt, n.Say("quiz.extra_entry", locale.Args{"entry": n.Entry(m)}))
	}

	return WrittenQuestion{
		Prompt:     prompt,
		Convention: stateConvention(n),
		Given:      append(n.HeaderRows(q.Pattern().Text, len(values)), notation.Row(n.TableName(), values)),
		Heads:      answerHeads(n.Word("quiz.period_head")),
		Answer:     answerRow(n, q.period()),
		Working:    []string{q.working(n)},
	}
}

func (q periodQuestion) Mark(n notation.Notation, typed string) (Verdict, error) {
	given, err := parseNumber(typed)
	if err != nil {
		return Verdict{}, err
	}

	n = n.With(q.convention, algo.Next)
	table := marking.TableAnswer{Pattern: q.Pattern(), Notation: n, Given: n.Values(q.Pattern())}
	scene := table.Scene()
	scene.Text = q.Text() // for the views that the learner may switch to
	if given == q.period() {
		return Verdict{Right: true, Scene: scene}, nil
	}
	return Verdict{Hint: q.hint(n, given), Diagnosis: q.working(n), Scene: scene}, nil
}

// border returns the length of the whole pattern's longest border.
func (q periodQuestion) border() int { return q.Pattern().Table(algo.Next)[q.Pattern().Len()] }

func (q periodQuestion) period() int { return q.Pattern().Len() - q.border() }

func (q periodQuestion) working(n notation.Notation) string {
	m := q.Pattern().Len()
	sum := n.Say("working.period", locale.Args{
		"m":      strconv.Itoa(m),
		"b":      strconv.Itoa(q.border()),
		"period": strconv.Itoa(q.period()),
	})
	return n.Sentences(marking.EntryWorking(n, q.Pattern(), m), sum)
}

func (q periodQuestion) hint(n notation.Notation, given int) string {
	pattern := q.Pattern()
	method := n.Word("method.period")

	switch {
	case given == q.border():
		return n.Word("slip.border_for_period")
	case given < 1 || given > pattern.Len():
		return method
	}

	facts := locale.Args{"n": strconv.Itoa(given)}
	for j := range pattern.Len() - given {
		if pattern.At(j) != pattern.At(j+given) {
			facts["pi"] = n.P(pattern, j)
			facts["pj"] = n.P(pattern, j+given)
			return n.Sentences(n.Say("slip.no_period", facts), method)
		}
	}
	return n.Sentences(n.Say("slip.long_period", facts), method)
}
