// Package panels has the pictures that more than one view draws.
package panels

import (
	"cmp"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
	"kmpviz/internal/words/notation"
)

// Ruler numbers so many positions, and points to i unless that is negative. Any
// other pointer is shown only if it doesn't touch that of i.
func Ruler(c views.Context, g widget.Grid, total, i int, others ...widget.Label) canvas.Line {
	var pointers canvas.Line
	if i >= 0 {
		pointers = g.Place(nil, g.Pointer(i, canvas.Accent, "i="+c.Position(i), c.Glyphs.Down))
	}
	pointers = g.PlaceExactly(pointers, others...)

	return g.Ruler(pointers, total, c.Convention.Base())
}

// TextRow draws the text. The characters before an offset are dimmed, because the
// search has left them behind.
func TextRow(c views.Context, g widget.Grid, text *algo.Text, offset int, backgrounds Backgrounds) canvas.Line {
	return g.Row(TextLabel(c), 0, text.Len(), func(i int) widget.Cell {
		cell := g.CharTile(text, i, backgrounds(i))
		if i < offset {
			cell.Role = canvas.Quiet
		}
		return cell
	})
}

// PatternRow draws the pattern from position 0. The characters that have been
// reached are tiles, and the rest are dimmed.
func PatternRow(
	c views.Context, g widget.Grid, pattern *algo.Pattern, reached int, backgrounds Backgrounds,
) canvas.Line {
	return g.Extend(canvas.Text(canvas.Plain, PatternLabel(c)), 0, pattern.Len(), func(j int) widget.Cell {
		if j >= reached {
			return g.Char(pattern, j, canvas.Quiet)
		}
		return g.CharTile(pattern, j, cmp.Or(backgrounds(j), canvas.Strong))
	})
}

// A SlidingRow is some of the pattern, as tiles, on its way from one offset to another.
type SlidingRow struct {
	Label       string
	Chars       widget.Chars
	From, To    int
	Arrow       bool        // whether an arrow shows the way that it has come
	Backgrounds Backgrounds // by position in Chars
}

// Row draws the tiles as far along their way as a motion has brought them.
func (s SlidingRow) Row(g widget.Grid, motion widget.Motion) canvas.Line {
	moved := g
	offset := s.To
	if motion.Moving() {
		moved, offset = g.Sliding(motion, s.From, s.To)
	}

	line := canvas.Text(canvas.Plain, s.Label)
	arrowGap := min(g.Tile/2, 1) // the narrowest tiles have no column to spare for one
	tail := g.Left(max(s.From, g.From))
	head := moved.Left(offset) - 1 - arrowGap
	if s.Arrow && tail <= head && offset < g.To {
		line.Draw(0, widget.Arrow(g.Glyphs, tail, head))
	}

	return moved.Extend(line, offset, offset+s.Chars.Len(), func(i int) widget.Cell {
		j := i - offset
		return moved.CharTile(s.Chars, j, cmp.Or(s.Backgrounds(j), canvas.Strong))
	})
}

// Marks draws a tick or a cross for each of a pass's comparisons, and a dot for
// each character that it knew to match.
func Marks(c views.Context, g widget.Grid, pass algo.Pass) canvas.Line {
	end := pass.Offset + max(pass.First, pass.Last) + 1
	return g.AddCells(nil, pass.Offset, end, func(i int) widget.Cell {
		role := notation.RoleIn(pass, i-pass.Offset)
		return widget.Cell{Text: c.Mark(role), Role: role}
	})
}

// PastRow draws a pass that is over, dimmed except for its mismatch. A row that
// has no [Marks] above it should have the mismatch crossed.
func PastRow(g widget.Grid, label string, pattern widget.Chars, pass algo.Pass, isCrossed bool) canvas.Line {
	return g.Row(label, pass.Offset, pass.Offset+pattern.Len(), func(i int) widget.Cell {
		j := i - pass.Offset
		if notation.RoleIn(pass, j) != canvas.Mismatched {
			return g.Char(pattern, j, canvas.Quiet)
		}

		cell := g.Char(pattern, j, canvas.Mismatched)
		if isCrossed {
			return crossed(g, cell)
		}
		return cell
	})
}

// Clash draws characters at an offset where they don't fit. It crosses the one
// at the text position clashAt, or none if that is -1.
func Clash(g widget.Grid, label string, chars widget.Chars, offset, clashAt int) canvas.Line {
	return g.Row(label, offset, offset+chars.Len(), func(i int) widget.Cell {
		cell := g.Char(chars, i-offset, canvas.Quiet)
		if i == clashAt {
			return crossed(g, cell)
		}
		return cell
	})
}

// crossed puts a cross after a character, or in its place if there is no room for both.
func crossed(g widget.Grid, cell widget.Cell) widget.Cell {
	if g.Pitch > canvas.Width(cell.Text) {
		return widget.Cell{Text: cell.Text, Role: canvas.Mismatched, Close: g.Glyphs.Cross}
	}
	return widget.Cell{Text: g.Glyphs.Cross, Role: canvas.Mismatched}
}
