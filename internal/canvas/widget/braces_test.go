package widget

import (
	"testing"

	"kmpviz/internal/canvas"
)

func brace(from, to int, label string) Brace {
	b := Brace{From: from, To: to, Label: label}
	b.Role = canvas.Border
	return b
}

func TestABraceHasItsLabelInsideIfThatFits(t *testing.T) {
	g := gridOf(3, 4)

	for label, want := range map[string]string{
		"":           "            ╰─────────╯",
		"ab":         "            ╰── ab ───╯",
		"abcde":      "            ╰─ abcde ─╯",
		"abcdef":     "            ╰─abcdef──╯",
		"abcdefghi":  "            ╰abcdefghi╯",
		"abcdefghij": " abcdefghij ╰─────────╯",
	} {
		checkPicture(t, g.Braces([]Brace{brace(2, 5, label)}), want)
	}
}

func TestLabelsThatDoNotFitGoOnTheOuterSides(t *testing.T) {
	braces := []Brace{brace(1, 2, "one"), brace(4, 5, "two")}

	checkPicture(t, gridOf(3, 4).Braces(braces), "    one ╰─╯         ╰─╯ two")
	checkPicture(t, gridOf(2, 2).Braces(braces), "  one ╰╯    ╰╯ two")
	checkPicture(t, gridOf(1, 2).Braces(braces), "  one ▴     ▴ two")
}

func TestABraceIsOpenWhereTheWindowCutsIt(t *testing.T) {
	g := gridOf(1, 1).ScrollTo(10)

	checkPicture(t, g.Braces([]Brace{brace(10, 18, "")}), "    ╰──────╯")
	checkPicture(t, g.Braces([]Brace{brace(9, 18, "")}), "    ───────╯")
	checkPicture(t, g.Braces([]Brace{brace(10, 19, "")}), "    ╰───────")
	checkPicture(t, g.Braces([]Brace{brace(5, 10, "before"), brace(18, 20, "after")}), "")
}

func TestALabelIsStrongUnlessItsBraceIsQuiet(t *testing.T) {
	b := brace(0, 2, "ab")
	line := gridOf(3, 4).Braces([]Brace{b})
	if textIn(line, canvas.Strong) != "ab" || textIn(line, canvas.Border) != "╰───╯" {
		t.Errorf("a border's brace is %#v", line)
	}

	b.Role = canvas.Quiet
	line = gridOf(3, 4).Braces([]Brace{b})
	if textIn(line, canvas.Quiet) != "╰─ab──╯" {
		t.Errorf("a quiet brace is %#v", line)
	}
}

func TestTwoBracesAreShownToBeEqual(t *testing.T) {
	g := gridOf(3, 4)

	checkPicture(t, g.EqualBraces(2, brace(0, 2, "prefix"), brace(3, 5, "suffix"), labelAt(26, "note")),
		"    ╰──┬──╯     ╰──┬──╯   note",
		"     prefix   =  suffix")
	checkPicture(t, g.EqualBraces(1, brace(0, 2, "p"), brace(2, 4, "s")),
		"    ╰─ p ─╯ ╰─ s ─╯")

	// The sign needs three columns between the labels.
	checkPicture(t, g.EqualBraces(2, brace(1, 2, "p"), brace(2, 4, "suffix")),
		"        ╰┬╯ ╰──┬──╯",
		"         p = suffix")
	checkPicture(t, g.EqualBraces(2, brace(1, 2, "pre"), brace(2, 3, "suf")),
		"        ╰┬╯ ╰┬╯",
		"       pre = suf")

	// It needs both of them in view.
	checkPicture(t, g.EqualBraces(2, brace(0, 1, "p"), brace(9, 10, "s")),
		"    ╰┬╯",
		"     p")
}

func TestOverlappingBracesTakeARowEach(t *testing.T) {
	g := gridOf(3, 4)
	prefix := brace(0, 2, "p")
	suffix := brace(1, 3, "s")

	checkPicture(t, g.EqualBraces(2, prefix, suffix),
		"    ╰─ p ─╯",
		"        ╰─ s ─╯")
	checkPicture(t, g.EqualBraces(1, prefix, suffix),
		"        ╰─ s ─╯")
}
