package quiz

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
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
