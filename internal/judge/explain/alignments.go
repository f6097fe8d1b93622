package explain

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// mostAlignments is how many copies of the pattern are drawn.
const mostAlignments = 8

// alignments draws the pattern under the text wherever it matters.
type alignments struct {
	notation.Notation
	cases.Case
	matches   []int
	wanted    []int // those that the program should name
	claimed   []int
	isCounted bool // whether it names none, but only counts them
}

// offsets returns those to draw, from a little before the first mistake.
func (a alignments) offsets() []int {
	all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(a.wanted, a.claimed))))
	all = slices.DeleteFunc(all, func(offset int) bool { return offset < 0 || offset >= len(a.Text) })
	all = all[max(slices.IndexFunc(all, a.isMistake)-mostAlignments/2, 0):]
	return all[:min(len(all), mostAlignments)]
}

func (a alignments) isMistake(offset int) bool {
	return !a.isCounted && slices.Contains(a.wanted, offset) != slices.Contains(a.claimed, offset)
}

func (a alignments) label(offset int) string {
	switch {
	case a.isCounted:
		return a.Word("aligned.match")
	case !a.isMistake(offset):
		return a.Glyphs.Tick + " " + a.Word("aligned.found")
	case slices.Contains(a.wanted, offset):
		return a.Glyphs.Cross + " " + a.Word("aligned.missed")
	case slices.Contains(a.matches, offset):
		return a.Glyphs.Cross + " " + a.Word("aligned.later")
	default:
		return a.Glyphs.Cross + " " + a.Word("aligned.no_match")
	}
}

func (a alignments) table() document.Table {
	rows := [][]string{a.Ruler("i", len(a.Text)), a.Chars(a.Word("row.text"), algo.NewText(a.Text))}
	heads, offsets := len(rows), a.offsets()
	for _, offset := range offsets {
		rows = append(rows, slices.Insert(a.Chars(a.label(offset), algo.NewText(a.Pattern)), 1, make([]string, offset)...))
	}
	table := document.TableOf(document.Grid, rows...)
	table.Role = func(row, column int) canvas.Role {
		switch cell := table.Cell(row, column); {
		case row < heads || cell == "" || !a.isCounted && !a.isMistake(offsets[row-heads]): // so that mistakes stand out
			return canvas.Plain
		case cell == table.Cell(heads-1, column):
			return canvas.Matched
		default:
			return canvas.Mismatched
		}
	}
	return table
}
