package narrate

import (
	"strconv"

	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// PassLabel names a pass.
func PassLabel(n notation.Notation, number int64) string {
	return n.Say("row.pass", locale.Args{"n": strconv.FormatInt(number, 10)})
}

// PassHeading says how the snapshot's pass begins.
func PassHeading(n notation.Notation, s replay.Snapshot) string {
	pass := s.Pass
	facts := locale.Args{
		"n": strconv.FormatInt(pass.Number, 10), "by": strconv.Itoa(pass.By),
		"i": n.Position(pass.Offset + pass.First), "j": n.Position(pass.First),
	}
	switch k, to, looksUp := s.Lookup(); {
	case s.Profile().Hashes():
		return n.Say("trace.window", facts)
	case pass.Number == 1:
		return n.Say("trace.first", facts)
	case looksUp && to >= 0:
		facts["k"], facts["b"], facts["lookup"] = strconv.Itoa(k), strconv.Itoa(to), n.Lookup(k, to)
		return n.Say("trace.by_border", facts)
	default:
		return n.Say(pick(pass.Backup, "trace.backup", "trace.later"), facts)
	}
}
