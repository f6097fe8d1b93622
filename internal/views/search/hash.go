package search

import (
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// A sum is a row of a hash's working.
type sum struct {
	label     canvas.Line
	spellings []string // of its terms, the fullest first
	value     uint64
	role      canvas.Role // of the value
}

// hashCard works out the current window's hash: the first from its characters,
// and each later one by rolling the one before.
func hashCard(c views.Context, s replay.Snapshot) widget.Card {
	const mostSums = 4
	h := s.RollingHash()
	gutter := 1 + max(canvas.Widest(c.Word("row.pattern_hash"), c.Word("row.weight"), c.Word("row.window")), movingWidth(c)+2+c.CharWidth(s.Text()))
	title := c.Say("card.rolling", locale.Args{"base": notation.Decimal(h.Base), "modulus": notation.Decimal(h.Modulus)})
	card := widget.Card{Title: title, Width: max(gutter+widestSum(c, s, h), canvas.Width(title)+2), Least: 3, Good: mostSums + 1}
	card.Draw = func(width, rows int) (block canvas.Block) {
		equate := func(terms string) string { return notation.Remainder(h, terms) + " = " }
		if width < card.Width+len(equate("x + x")) { // the title has the modulus
			equate = func(terms string) string { return terms + " " + c.Glyphs.Congruent + " " }
		}
		all := sums(c, s, h)
		for _, row := range all[max(len(all)-rows, 0):] {
			block = append(block, row.draw(equate, gutter, width))
		}
		if legend := canvas.Text(canvas.Quiet, narrate.Values(c.Notation, h)); rows > mostSums && legend.Width() <= width {
			block = append(block.Rows(rows-1), legend)
		}
		return block
	}
	return card
}

func movingWidth(c views.Context) int {
	return canvas.Widest(c.Word("label.out"), c.Word("label.in")) + 1
}

func sums(c views.Context, s replay.Snapshot, h *algo.RollingHash) []sum {
	named := func(id string) canvas.Line { return canvas.Text(canvas.Quiet, c.Word(id)) }
	moving := func(id string, i int) canvas.Line {
		line := named(id)
		line.PutLine(movingWidth(c), canvas.Tile(canvas.Accent, c.Glyphs.Char(s.Text().At(i)), `""`))
		return line
	}
	powers := func(value func(int) uint64) []string { return []string{c.Powers(h, value), c.OuterPowers(h, value)} }
	all := []sum{
		{named("row.pattern_hash"), powers(h.PatternValue), h.Pattern, canvas.Strong},
		{named("row.weight"), []string{notation.Power(h)}, h.Weight, canvas.Strong},
	}
	switch {
	case s.Pass.Offset > 0:
		w := h.At(s.Pass.Offset - 1)
		return append(all,
			sum{moving("label.out", w.Offset), []string{c.Leaving(w)}, w.Rest(), canvas.Strong},
			sum{moving("label.in", w.Offset+h.M), []string{c.Entering(w, notation.Decimal(w.Rest()))}, w.Next().Value, canvas.Accent})
	case hasWindow(s):
		return append(all, sum{named("row.window"), powers(h.TextValue), h.At(0).Value, canvas.Accent})
	default:
		return all
	}
}

// widestSum returns the room for the sums of a search, at their briefest.
func widestSum(c views.Context, s replay.Snapshot, h *algo.RollingHash) int {
	const letter, ideograph = 3, 5 // the digits of their codes
	value, base, remainder := letter, len(notation.Decimal(h.Base)), len(notation.Decimal(h.Modulus-1))
	if h.ByDigit {
		value = 1
	} else if c.CharWidth(s.Text(), s.Pattern().Text) > 1 {
		value = ideograph
	}
	return max(2*value+base+widget.Digits(h.M)+len("x^+~+"), value+remainder+max(base, remainder)+len("x + ")) + len(" = ") + remainder
}

// draw writes the sum as fully as there is room for, and at least its value.
func (s sum) draw(equate func(terms string) string, gutter, width int) canvas.Line {
	line, value := s.label, notation.Decimal(s.value)
	for _, terms := range s.spellings {
		for _, working := range []string{equate(terms), equate(strings.ReplaceAll(terms, " ", ""))} {
			if line.Width() < gutter && gutter+canvas.Width(working)+len(value) <= width {
				line.Put(gutter, canvas.Plain, working)
			}
		}
	}
	line.Put(gutter, s.role, value)
	return line
}
