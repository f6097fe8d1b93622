package narrate

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
)

// Columns tells the last of the steps done so far in building the DFA.
func Columns(n notation.Notation, pattern *algo.Pattern, done []algo.ColumnStep) Narration {
	told := Narration{n.Word("dfa.start"), because(n.Word("why.restart"))}
	if len(done) == 0 {
		return told
	}
	s := done[len(done)-1]
	facts := locale.Args{"j": strconv.Itoa(s.J), "x": strconv.Itoa(s.X), "to": strconv.Itoa(s.To)}
	if s.Action == algo.ColumnCopy {
		told.Sentence = n.Say(pick(s.J == 0, "dfa.first", pick(s.J == pattern.Len(), "dfa.last", "dfa.copy")), facts)
	} else {
		facts["p"] = n.P(pattern, s.J)
		told.Sentence = n.Say(pick(s.Action == algo.ColumnMatch, "dfa.match", "dfa.advance"), facts)
	}
	return told
}
