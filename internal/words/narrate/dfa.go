package narrate

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// DFAColumns tells the last of the steps done so far in building the DFA.
func DFAColumns(n notation.Notation, pattern *algo.Pattern, done []algo.ColumnStep) Narration {
	why := because(n.Word("why.restart"))
	if len(done) == 0 {
		return newNarration(n, n.Word("dfa.start"), why)
	}
	return newNarration(n, columnStep(n, pattern, done[len(done)-1]), why)
}

func columnStep(n notation.Notation, pattern *algo.Pattern, step algo.ColumnStep) string {
	if step.Action == algo.ColumnCopy {
		return columnCopy(n, pattern, step)
	}

	args := locale.Args{
		"j":  strconv.Itoa(step.J),
		"x":  strconv.Itoa(step.X),
		"p":  n.AsCurrent().P(pattern, step.J),
		"to": strconv.Itoa(step.To),
	}
	if step.Action == algo.ColumnMatch {
		return n.Say("dfa.match", args)
	}
	return n.Say("dfa.advance", args)
}

func columnCopy(n notation.Notation, pattern *algo.Pattern, step algo.ColumnStep) string {
	args := locale.Args{
		"j": strconv.Itoa(step.J),
		"x": strconv.Itoa(step.X),
	}

	switch step.J {
	case 0:
		return n.Word("dfa.first")
	case pattern.Len():
		return n.Say("dfa.last", args)
	default:
		return n.Say("dfa.copy", args)
	}
}
