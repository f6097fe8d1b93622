package narrate

import (
	"strconv"

	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// Attempt tells how a shift that the learner is trying stands. At 0 they have
// yet to slide the pattern.
func Attempt(n notation.Notation, f replay.Fork, by int) Narration {
	return tell(n, attempt(n, f, by), Reasons{})
}

func attempt(n notation.Notation, f replay.Fork, by int) string {
	pattern, k := f.Pattern(), f.Ended.Matched()
	facts := locale.Args{"matched": n.AsCompared(true).Prefix(pattern, k), "border": n.AsBorder().Prefix(pattern, f.Overlap(by)), "right": Place(n, f, f.Shift)}
	i, clashes := f.Clash(by)
	switch {
	case by == 0 && k == 0:
		return n.Word("slide.start_bare")
	case by == 0 && f.AvoidsFailed():
		facts["char"] = n.AsCompared(false).Char(pattern.At(k))
		return n.Say("slide.start_nextval", facts)
	case by == 0:
		return n.Say(pick(f.IsSelf, "slide.start_copy", "slide.start"), facts)
	case clashes:
		facts["p"], facts["t"] = n.AsCompared(false).Char(pattern.At(i-f.Ended.Offset-by)), n.AsCompared(true).Char(f.Text().At(i))
		return n.Say(pick(i == f.I(), "slide.doomed", "slide.clash"), facts)
	case by > f.Shift:
		return n.Say(pick(f.IsSelf, "slide.too_short", "slide.too_far"), facts)
	default:
		return n.Say(pick(f.Overlap(by) > 0, "slide.fits", "slide.clear"), facts)
	}
}

// Place names where a shift puts the pattern: by the shift, or in building the
// table by the length that is left.
func Place(n notation.Notation, f replay.Fork, by int) string {
	if f.IsSelf {
		return n.Say("label.length", locale.Args{"b": strconv.Itoa(f.Overlap(by))})
	}
	return n.Say("note.shift", locale.Args{"by": strconv.Itoa(by)})
}

// Landed tells where the pattern stands once it has been slid.
func Landed(n notation.Notation, f replay.Fork) Narration {
	return tell(n, n.Say("slide.landed", locale.Args{"by": strconv.Itoa(f.Shift), "i": n.Pointed("i = " + n.Position(f.I()))}), Reasons{})
}
