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

// mostSums is how many sums the card has at most: those of the pattern, the
// weight, the character that leaves the window and the one that enters.
const mostSums = 4

// A sum is a row of the card: a label, some terms, and their remainder.
type sum struct {
	label     canvas.Line
	spellings []string // ways to write the terms, the longest first
	value     uint64
	role      canvas.Role // of the value
}

// hashSums is the arithmetic that leads to the current window's hash.
type hashSums struct {
	c    views.Context
	s    replay.Snapshot
	hash *algo.RollingHash

	charColumn int // where the character stands after "out" or "in"
	gutter     int // where the terms begin
	leastWidth int
}

// hashCard returns Rabin-Karp's card. It works out the first window's hash from
// its characters, and each later one by rolling the one before.
func hashCard(c views.Context, s replay.Snapshot) widget.Card {
	hash := s.RollingHash()
	title := c.Say("card.rolling", locale.Args{
		"base":    notation.Decimal(hash.Base),
		"modulus": notation.Decimal(hash.Modulus),
	})

	h := &hashSums{c: c, s: s, hash: hash}
	h.charColumn = canvas.Widest(c.Word("label.out"), c.Word("label.in")) + 1
	widestWord := canvas.Widest(c.Word("row.pattern_hash"), c.Word("row.weight"), c.Word("row.window"))
	widestWithChar := h.charColumn + len(`""`) + c.CharWidth(s.Text())
	h.gutter = max(widestWord, widestWithChar) + 1
	h.leastWidth = max(h.gutter+h.widestSum(), canvas.Width(title)+titlePadding)

	return widget.Card{
		Title:         title,
		Width:         h.leastWidth,
		MinRows:       mostSums - 1,
		PreferredRows: mostSums + 1, // with the legend
		Draw:          h.draw,
	}
}

// widestSum returns the width that any sum of the search fits in, at its briefest.
func (h *hashSums) widestSum() int {
	const letterDigits, ideographDigits = 3, 5 // in the number of a code point

	char := letterDigits
	if h.hash.ByDigit {
		char = 1
	} else if h.c.CharWidth(h.s.Text(), h.s.Pattern().Text) > 1 {
		char = ideographDigits
	}
	base := len(notation.Decimal(h.hash.Base))
	remainder := len(notation.Decimal(h.hash.Modulus - 1))

	powers := 2*char + base + widget.Digits(h.hash.M) + len("x^+~+") // 97×256^5+…+99
	rolling := char + remainder + max(base, remainder) + len("x + ") // 31×256 + 98
	return max(powers, rolling) + len(" = ") + remainder
}

// draw draws the sums, or the last of them if rows are short. The legend says
// what a character is worth.
func (h *hashSums) draw(width, rows int) canvas.Block {
	sums := h.sums()
	sums = sums[max(len(sums)-rows, 0):]

	var block canvas.Block
	for _, sum := range sums {
		block = append(block, h.row(sum, width))
	}

	legend := canvas.Text(canvas.Quiet, narrate.CharValues(h.c.Notation, h.hash))
	if rows > mostSums && legend.Width() <= width {
		block = append(block.Rows(rows-1), legend)
	}
	return block
}

func (h *hashSums) sums() []sum {
	pattern := sum{
		label:     h.label("row.pattern_hash"),
		spellings: h.powers(h.hash.PatternValue),
		value:     h.hash.Pattern,
		role:      canvas.Strong,
	}
	weight := sum{
		label:     h.label("row.weight"),
		spellings: []string{notation.Power(h.hash)},
		value:     h.hash.Weight,
		role:      canvas.Strong,
	}

	switch {
	case h.s.Pass.Offset > 0:
		leaving, entering := h.roll(h.hash.At(h.s.Pass.Offset - 1))
		return []sum{pattern, weight, leaving, entering}
	case hasWindow(h.s):
		return []sum{pattern, weight, h.firstWindow()}
	default:
		return []sum{pattern, weight}
	}
}

func (h *hashSums) firstWindow() sum {
	return sum{
		label:     h.label("row.window"),
		spellings: h.powers(h.hash.TextValue),
		value:     h.hash.At(0).Value,
		role:      canvas.Accent,
	}
}

// roll returns the two sums that lead from a window's hash to that of the next.
func (h *hashSums) roll(window algo.Window) (leaving, entering sum) {
	leaving = sum{
		label:     h.labelWithChar("label.out", window.Offset),
		spellings: []string{h.c.Leaving(window)},
		value:     window.Rest(),
		role:      canvas.Strong,
	}

	entering = sum{
		label:     h.labelWithChar("label.in", window.Offset+h.hash.M),
		spellings: []string{h.c.Entering(window, notation.Decimal(window.Rest()))},
		value:     window.Next().Value,
		role:      canvas.Accent,
	}

	return leaving, entering
}

// powers spells the sum that defines a hash, in full and without its middle terms.
func (h *hashSums) powers(valueAt func(position int) uint64) []string {
	return []string{h.c.Powers(h.hash, valueAt), h.c.OuterPowers(h.hash, valueAt)}
}

func (h *hashSums) label(id string) canvas.Line { return canvas.Text(canvas.Quiet, h.c.Word(id)) }

// labelWithChar returns a label with T[i] after it, as a tile.
func (h *hashSums) labelWithChar(id string, i int) canvas.Line {
	line := h.label(id)
	line.PutLine(h.charColumn, canvas.Tile(canvas.Accent, h.c.Glyphs.Char(h.s.Text().At(i)), `""`))
	return line
}

// row writes a sum as fully as there is room for, and at least its value.
func (h *hashSums) row(sum sum, width int) canvas.Line {
	value := notation.Decimal(sum.value)

	line := sum.label
	line.Put(h.gutter, canvas.Plain, h.working(sum.spellings, width, width-h.gutter-len(value)))
	line.Put(h.gutter, sum.role, value)
	return line
}

// working returns the longest spelling that fits in the room before a sum's value,
// with or without its spaces. It returns "" if none does.
func (h *hashSums) working(spellings []string, cardWidth, room int) string {
	// A narrow card writes "3×10 + 6 ≡ ", and leaves the modulus to its title.
	withModulus := func(terms string) string { return notation.Remainder(h.hash, terms) + " = " }
	isNarrow := cardWidth < h.leastWidth+len(withModulus("x + x"))

	for _, spaced := range spellings {
		for _, terms := range []string{spaced, strings.ReplaceAll(spaced, " ", "")} {
			working := withModulus(terms)
			if isNarrow {
				working = terms + " " + h.c.Glyphs.Congruent + " "
			}
			if canvas.Width(working) <= room {
				return working
			}
		}
	}
	return ""
}
