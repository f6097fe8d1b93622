package widget

import (
	"slices"

	"kmpviz/internal/canvas"
)

// Chars is characters by position.
type Chars interface {
	Len() int
	At(position int) string
}

// A Cell is what a row has at one position. With a Ground it is a tile. Its
// text is in the middle, whatever marks stand before and after it.
type Cell struct {
	Text         string
	Role, Ground canvas.Role
	Open, Close  string
}

// LitCell returns the cell of the entry in use.
func LitCell(text string) Cell { return Cell{Text: text, Ground: canvas.Accent, Open: "[", Close: "]"} }

// SourceCell returns the cell of what a step has drawn on, or come from.
func SourceCell(text string) Cell {
	return Cell{Text: text, Role: canvas.Accent, Open: "(", Close: ")"}
}

// Char returns the cell of one character, as bare text.
func (g Grid) Char(text Chars, position int, role canvas.Role) Cell {
	return Cell{Text: g.Glyphs.Char(text.At(position)), Role: role}
}

// CharTile returns the cell of one character, as a tile.
func (g Grid) CharTile(text Chars, position int, ground canvas.Role) Cell {
	return Cell{Text: g.Glyphs.Char(text.At(position)), Ground: ground}
}

// Put adds a cell to a line, if its position is in view.
func (g Grid) Put(line *canvas.Line, position int, c Cell) {
	if !g.Shows(position) || c.Text == "" {
		return
	}
	column, text := g.centred(position, c.Text)-canvas.Width(c.Open), c.Open+c.Text+c.Close
	if left := max(g.Left(position), line.Width()); c.Ground != canvas.Plain {
		text, column = canvas.Blanks(column-left)+text+canvas.Blanks(g.Right(position)-column-canvas.Width(text)), min(column, left)
	}
	line.Put(column, c.Role, text)
	(*line)[len(*line)-1].Ground = c.Ground
}

// Row draws positions from up to to, with marks where the window cuts them.
func (g Grid) Row(label string, from, to int, at func(position int) Cell) canvas.Line {
	return g.Extend(canvas.Text(canvas.Quiet, label), from, to, at)
}

// Extend is Row for a line that has its label already.
func (g Grid) Extend(line canvas.Line, from, to int, at func(position int) Cell) canvas.Line {
	if from < min(g.From, to) {
		line.Put(g.Gutter-1, canvas.Quiet, g.Glyphs.Cut)
	}
	line = g.Fill(line, from, to, at)
	if to > max(g.To, from) {
		line.Put(g.Right(g.To-1), canvas.Quiet, g.Glyphs.Cut)
	}
	return line
}

// Fill is Extend without the marks.
func (g Grid) Fill(line canvas.Line, from, to int, at func(position int) Cell) canvas.Line {
	from, to = max(from, g.From), min(to, g.To)
	line = slices.Grow(line, max(to-from, 0))
	for position := from; position < to; position++ {
		g.Put(&line, position, at(position))
	}
	return line
}

// Chars draws a row of all the characters.
func (g Grid) Chars(label string, text Chars, role canvas.Role) canvas.Line {
	return g.Row(label, 0, text.Len(), func(position int) Cell { return g.Char(text, position, role) })
}

// Raised returns a row with its tiles at the grid's height.
func (g Grid) Raised(row canvas.Line) canvas.Block {
	if !g.Tall {
		return canvas.Block{row}
	}
	return Rimmed(g.Glyphs, row)
}

// Rimmed returns a row with half a row more of each tile above it and below.
func Rimmed(glyphs *canvas.Glyphs, row canvas.Line) canvas.Block {
	rim := func(mark string) (line canvas.Line) {
		for _, tile := range row {
			if tile.Ground != canvas.Plain && mark != "" {
				tile.Text, tile.Bare, tile.Role = canvas.Repeat(mark, tile.Width), canvas.Blanks(tile.Width), canvas.Rim
				line = append(line, tile)
			}
		}
		return line
	}
	return canvas.Block{rim(glyphs.RimAbove), row, rim(glyphs.RimBelow)}
}
