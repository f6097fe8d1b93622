package narrate

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
	"kmpviz/internal/replay"
)

// PassLabel names a pass.
func PassLabel(n notation.Notation, number int64) string {
	return n.Say("row.pass", locale.Args{"n": strconv.FormatInt(number, 10)})
}

// PassNote says in a few words how a pass began, or what it found.
func PassNote(n notation.Notation, pass algo.Pass) string {
	switch {
	case pass.Outcome == algo.Found:
		return n.Say("note.found", locale.Args{"at": n.Position(pass.Offset)})
	case pass.Backup:
		return n.Say("note.backup", locale.Args{"by": strconv.Itoa(pass.By)})
	case pass.By > 0:
		return n.Say("note.shift", locale.Args{"by": strconv.Itoa(pass.By)})
	default:
		return ""
	}
}

// PassHeading says how the snapshot's pass begins.
func PassHeading(n notation.Notation, s replay.Snapshot) string {
	pass := s.Pass
	facts := locale.Args{
		"n": strconv.FormatInt(pass.Number, 10), "by": strconv.Itoa(pass.By),
		"i": n.Position(pass.Offset + pass.First), "j": n.Position(pass.First),
	}
	switch k, to, looksUp := s.Lookup(); {
	case pass.Number == 1:
		return n.Say("trace.first", facts)
	case looksUp && to >= 0:
		facts["k"], facts["b"], facts["lookup"] = strconv.Itoa(k), strconv.Itoa(to), n.Lookup(k, to)
		return n.Say("trace.by_border", facts)
	default:
		return n.Say(pick(pass.Backup, "trace.backup", "trace.later"), facts)
	}
}
