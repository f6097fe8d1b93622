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

// Grounds gives each position of a row the colour of its tile, or Plain.
type Grounds func(position int) canvas.Role

// BothEnds returns the grounds that pick out a border of the first k characters.
func BothEnds(k, border int) Grounds {
	return func(j int) canvas.Role {
		if 0 <= j && j < border || k-border <= j && j < k {
			return canvas.Border
		}
		return canvas.Plain
	}
}

// With returns the grounds with one position changed.
func (grounds Grounds) With(position int, ground canvas.Role) Grounds {
	return func(j int) canvas.Role {
		if j == position {
			return ground
		}
		return grounds(j)
	}
}

// From returns the grounds for a row in which they begin at an offset.
func (grounds Grounds) From(offset int) Grounds {
	return func(position int) canvas.Role { return grounds(position - offset) }
}

// NoGrounds picks out nothing.
func NoGrounds(int) canvas.Role { return canvas.Plain }

// TextLabel names the row of the text.
func TextLabel(c views.Context) string { return c.Word("row.named_text") }

// PatternLabel names the row of the pattern.
func PatternLabel(c views.Context) string { return c.Word("row.named_pattern") }

// Ruler numbers a text, and points to i unless that is negative. Other pointers
// are shown where they leave i alone.
func Ruler(c views.Context, g widget.Grid, total, i int, others ...widget.Label) canvas.Line {
	var pointers canvas.Line
	if i >= 0 {
		pointers = g.Place(nil, g.Pointer(i, canvas.Accent, "i="+c.Position(i), c.Glyphs.Down))
	}
	return g.Ruler(g.Pin(pointers, others...), total, c.Convention.Base())
}

// TextRow draws the text. What lies before an offset is done with.
func TextRow(c views.Context, g widget.Grid, text *algo.Text, offset int, grounds Grounds) canvas.Line {
	return g.Row(TextLabel(c), 0, text.Len(), func(i int) widget.Cell {
		if i < offset {
			return widget.Cell{Text: c.Glyphs.Char(text.At(i)), Role: canvas.Quiet, Ground: grounds(i)}
		}
		return g.CharTile(text, i, grounds(i))
	})
}

// PatternRow draws the pattern in its place: as tiles as far as it has been
// reached, and quietly beyond.
func PatternRow(c views.Context, g widget.Grid, pattern *algo.Pattern, reached int, grounds Grounds) canvas.Line {
	return g.Extend(canvas.Text(canvas.Plain, PatternLabel(c)), 0, pattern.Len(), func(j int) widget.Cell {
		if j >= reached {
			return g.Char(pattern, j, canvas.Quiet)
		}
		return g.CharTile(pattern, j, cmp.Or(grounds(j), canvas.Strong))
	})
}

// A Slide is some of the pattern, as tiles, on its way from one offset to another.
type Slide struct {
	Label    string
	Chars    widget.Chars
	From, To int
	Arrow    bool // whether an arrow shows the way that it has come
	Grounds  Grounds
}

// Row draws the tiles where a motion has them.
func (s Slide) Row(g widget.Grid, motion widget.Motion) canvas.Line {
	line := canvas.Text(canvas.Plain, s.Label)
	moved, offset := g, s.To
	if motion.Moving() {
		moved, offset = g.Sliding(motion, s.From, s.To)
	}
	if tail, head := g.Left(max(s.From, g.From)), moved.Left(offset)-1-min(g.Tile/2, 1); s.Arrow && tail <= head && offset < g.To {
		line.Draw(0, widget.Arrow(g.Glyphs, tail, head))
	}
	return moved.Extend(line, offset, offset+s.Chars.Len(), func(i int) widget.Cell {
		return moved.CharTile(s.Chars, i-offset, cmp.Or(s.Grounds(i-offset), canvas.Strong))
	})
}

// Marks draws what each of a pass's comparisons found.
func Marks(c views.Context, g widget.Grid, pass algo.Pass) canvas.Line {
	return g.Fill(nil, pass.Offset, pass.Offset+max(pass.First, pass.Last)+1, func(i int) widget.Cell {
		role := notation.RoleIn(pass, i-pass.Offset)
		return widget.Cell{Text: c.Mark(role), Role: role}
	})
}

// Clash draws characters at an offset where they don't fit, and marks the one
// at a position as the reason.
func Clash(g widget.Grid, label string, chars widget.Chars, offset, culprit int) canvas.Line {
	return g.Row(label, offset, offset+chars.Len(), func(i int) widget.Cell {
		cell := g.Char(chars, i-offset, canvas.Quiet)
		if i == culprit {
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

// Noted adds to a row the first of some notes that fits, from a screen column or
// after the row.
func Noted(g widget.Grid, row canvas.Line, column int, role canvas.Role, notes ...string) canvas.Line {
	column = max(column, row.Width()+2)
	for _, note := range notes {
		if note != "" && column+canvas.Width(canvas.Unmarked(note)) <= g.Width {
			row.PutLine(column, canvas.Wrap(role, note, g.Width)[0])
			break
		}
	}
	return row
}

// BorderBraces draws that the k characters from an offset start and end with a
// border, in so many rows.
func BorderBraces(c views.Context, g widget.Grid, rows, offset, k, border int, labels ...widget.Label) canvas.Block {
	switch {
	case rows == 0:
		return nil
	case border <= 0:
		return canvas.Block{g.Braced([]widget.Brace{{From: offset, To: offset + k, Role: canvas.Quiet, Label: c.Word("label.no_border")}}, labels...)}
	}
	return g.Equated(rows,
		widget.Brace{From: offset, To: offset + border, Role: canvas.Border, Label: c.Word("row.prefix")},
		widget.Brace{From: offset + k - border, To: offset + k, Role: canvas.Border, Label: c.Word("row.suffix")}, labels...)
}

// KnownBrace returns the brace under what a pass need not compare.
func KnownBrace(c views.Context, pass algo.Pass) []widget.Brace {
	return []widget.Brace{{From: pass.Offset, To: pass.Offset + pass.Known, Role: canvas.Border, Label: c.Word("label.known")}}
}

// Fallen labels a position with j's fall from one value to another.
func Fallen(c views.Context, g widget.Grid, position, from, to int) widget.Label {
	return g.Pointer(position, canvas.Accent, "j="+c.Position(from)+c.Glyphs.LeadsTo+c.Position(to), c.Glyphs.Up)
}
