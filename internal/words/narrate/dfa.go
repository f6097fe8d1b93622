package narrate

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// Columns tells the last of the steps done so far in building the DFA.
func Columns(n notation.Notation, pattern *algo.Pattern, done []algo.ColumnStep) Narration {
	return tell(n, column(n, pattern, done), because(n.Word("why.restart")))
}

func column(n notation.Notation, pattern *algo.Pattern, done []algo.ColumnStep) string {
	if len(done) == 0 {
		return n.Word("dfa.start")
	}
	s := done[len(done)-1]
	facts := locale.Args{"j": strconv.Itoa(s.J), "x": strconv.Itoa(s.X), "to": strconv.Itoa(s.To)}
	if s.Action == algo.ColumnCopy {
		return n.Say(pick(s.J == 0, "dfa.first", pick(s.J == pattern.Len(), "dfa.last", "dfa.copy")), facts)
	}
	facts["p"] = n.AsCurrent().P(pattern, s.J)
	return n.Say(pick(s.Action == algo.ColumnMatch, "dfa.match", "dfa.advance"), facts)
}
