package narrate

import (
	"strconv"

	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// Attempt tells whether a shift that the learner is trying fits. A shift of 0
// means that they have yet to slide the pattern, and gets the instructions.
func Attempt(n notation.Notation, choice replay.ShiftChoice, by int) Narration {
	if by == 0 {
		return newNarration(n, slideInstructions(n, choice), Reasons{})
	}
	return newNarration(n, slideFeedback(n, choice, by), Reasons{})
}

func slideInstructions(n notation.Notation, choice replay.ShiftChoice) string {
	pattern := choice.Pattern()
	matched := choice.Ended.Matched()
	args := locale.Args{"matched": n.AsCompared(true).Prefix(pattern, matched)}

	switch {
	case matched == 0:
		return n.Word("slide.start_bare")
	case choice.AvoidsFailedChar():
		args["char"] = n.AsCompared(false).Char(pattern.At(matched))
		return n.Say("slide.start_nextval", args)
	case choice.IsSelf:
		return n.Say("slide.start_copy", args)
	default:
		return n.Say("slide.start", args)
	}
}

func slideFeedback(n notation.Notation, choice replay.ShiftChoice, by int) string {
	i, clashes := choice.Clash(by)
	overlap := choice.Overlap(by)

	switch {
	case clashes:
		return slideClash(n, choice, by, i)
	case by > choice.Shift && choice.IsSelf:
		return n.Say("slide.too_short", locale.Args{"right": PlaceLabel(n, choice, choice.Shift)})
	case by > choice.Shift:
		return n.Say("slide.too_far", locale.Args{"right": PlaceLabel(n, choice, choice.Shift)})
	case overlap > 0:
		border := n.AsBorder().Prefix(choice.Pattern(), overlap)
		return n.Say("slide.fits", locale.Args{"place": PlaceLabel(n, choice, by), "border": border})
	default:
		return n.Word("slide.clear")
	}
}

// slideClash tells of a shift that is known to fail at text position i.
func slideClash(n notation.Notation, choice replay.ShiftChoice, by, i int) string {
	j := i - (choice.Ended.Offset + by)
	args := locale.Args{
		"place": PlaceLabel(n, choice, by),
		"p":     n.AsCompared(false).Char(choice.Pattern().At(j)),
		"t":     n.AsCompared(true).Char(choice.Text().At(i)),
	}

	if i == choice.I() {
		return n.Say("slide.doomed", args)
	}
	return n.Say("slide.clash", args)
}

// PlaceLabel names where a shift puts the pattern. In a search that is "shift 3". In
// building the table it is the length of what still overlaps: "length 2".
func PlaceLabel(n notation.Notation, choice replay.ShiftChoice, by int) string {
	if choice.IsSelf {
		return n.Say("label.length", locale.Args{"b": strconv.Itoa(choice.Overlap(by))})
	}
	return n.Say("note.shift", locale.Args{"by": strconv.Itoa(by)})
}

// Landed tells where the pattern stands once it has been slid to the right place.
func Landed(n notation.Notation, choice replay.ShiftChoice) Narration {
	words := n.Say("slide.landed", locale.Args{
		"by": strconv.Itoa(choice.Shift),
		"i":  n.Accented("i = " + n.Position(choice.I())),
	})
	return newNarration(n, words, Reasons{})
}
