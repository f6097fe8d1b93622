package narrate

import (
	"strconv"

	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// PassLabel names a pass: "pass 2".
func PassLabel(n notation.Notation, number int64) string {
	return n.Say("row.pass", locale.Args{"n": strconv.FormatInt(number, 10)})
}

// PassHeading says how a pass begins, given the snapshot of the shift that leads to it.
func PassHeading(n notation.Notation, s replay.Snapshot) string {
	pass := s.Pass
	matched, border, usesTable := s.Lookup()
	args := locale.Args{
		"n":  strconv.FormatInt(pass.Number, 10),
		"by": strconv.Itoa(pass.By),
		"i":  n.Position(pass.Offset + pass.First),
		"j":  n.Position(pass.First),
	}

	switch {
	case s.Profile().Hashes():
		return n.Say("trace.window", args)
	case pass.Number == 1:
		return n.Say("trace.first", args)
	case usesTable && border >= 0:
		args["k"] = strconv.Itoa(matched)
		args["b"] = strconv.Itoa(border)
		args["kept"] = keptName(n, s.Search)
		args["lookup"] = n.Lookup(matched, border)
		return n.Say("trace.by_border", args)
	case pass.Backup:
		return n.Say("trace.backup", args)
	default:
		return n.Say("trace.later", args)
	}
}
