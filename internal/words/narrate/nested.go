package narrate

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// A Reveal is one step of the argument that the next border to try is a border of the last.
type Reveal int

// The reveals, in order.
const (
	EqualBoxes Reveal = iota + 1 // the border that can't grow stands at both ends
	TwoEnds                      // a shorter one starts the left box, and ends the right
	CarriedEnd                   // so it ends the left box too
)

// Nested tells one reveal of a fallback to a border that isn't empty.
func Nested(n notation.Notation, table *replay.Table, step algo.TableStep, reveal Reveal) Narration {
	args := nestedArgs(n, table.Pattern, step)
	why := skippedLengths(n, table.Self, step)

	switch reveal {
	case EqualBoxes:
		return newNarration(n, n.Say("table.equal_boxes", args), why)
	case TwoEnds:
		return newNarration(n, n.Word("table.two_ends"), why)
	default:
		return newNarration(n, n.Say("table.carried_end", args), why)
	}
}

func nestedArgs(n notation.Notation, pattern *algo.Pattern, step algo.TableStep) locale.Args {
	return locale.Args{
		"border":  n.AsBorder().Prefix(pattern, step.J),
		"shorter": n.AsInner().Prefix(pattern, step.Value),
		"lookup":  n.Lookup(step.J, step.Value),
	}
}
