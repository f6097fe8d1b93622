package widget

import (
	"slices"

	"github.com/rivo/uniseg"

	"kmpviz/internal/canvas"
)

// Chars is characters by position.
type Chars interface {
	Len() int
	At(position int) string
}

// A Cell is what a row has at one position. With a background, it is a tile.
type Cell struct {
	Text       string
	Role       canvas.Role
	Background canvas.Role
	// Open and Close are brackets round the text. They don't move it from the middle.
	Open, Close string
}

// CurrentCell returns the cell of the entry in use.
func CurrentCell(text string) Cell {
	return Cell{
		Text:       text,
		Background: canvas.Accent,
		Open:       "[",
		Close:      "]",
	}
}

// SourceCell returns the cell of an entry that a step has read, or come from.
func SourceCell(text string) Cell {
	return Cell{
		Text:  text,
		Role:  canvas.Accent,
		Open:  "(",
		Close: ")",
	}
}

// Char returns the cell of one character, without a background.
func (g Grid) Char(text Chars, position int, role canvas.Role) Cell {
	return Cell{Text: g.Glyphs.Char(text.At(position)), Role: role}
}

// CharTile returns the cell of one character, as a tile.
func (g Grid) CharTile(text Chars, position int, background canvas.Role) Cell {
	return Cell{Text: g.Glyphs.Char(text.At(position)), Background: background}
}

// Put adds a cell to a line, if its position is in view.
func (g Grid) Put(line *canvas.Line, position int, c Cell) {
	if !g.Shows(position) || c.Text == "" {
		return
	}

	text := c.Open + c.Text + c.Close
	column := g.centred(position, c.Text) - canvas.Width(c.Open)

	// Blanks carry the background out to the tile's edges, or to a neighbour that has spilt over.
	if c.Background != canvas.Plain {
		left := max(g.Left(position), line.Width())
		end := column + canvas.Width(text)
		text = canvas.Blanks(column-left) + text + canvas.Blanks(g.Right(position)-end)
		column = min(column, left)
	}

	line.Put(column, c.Role, text)
	(*line)[len(*line)-1].Background = c.Background
}

// Row draws a label and the cells of a range of positions. An ellipsis stands on
// each side where the range goes on beyond the window.
func (g Grid) Row(label string, from, to int, cellAt func(position int) Cell) canvas.Line {
	return g.Extend(canvas.Text(canvas.Quiet, label), from, to, cellAt)
}

// Extend is [Grid.Row] for a line that has its label already.
func (g Grid) Extend(line canvas.Line, from, to int, cellAt func(position int) Cell) canvas.Line {
	if from < min(g.From, to) {
		line.Put(g.Gutter-ellipsisWidth, canvas.Quiet, g.Glyphs.Ellipsis)
	}
	line = g.AddCells(line, from, to, cellAt)
	if to > max(g.To, from) {
		line.Put(g.Right(g.To-1), canvas.Quiet, g.Glyphs.Ellipsis)
	}
	return line
}

// AddCells adds the cells of a range of positions to a line, with no ellipses.
func (g Grid) AddCells(line canvas.Line, from, to int, cellAt func(position int) Cell) canvas.Line {
	from = max(from, g.From)
	to = min(to, g.To)

	line = slices.Grow(line, max(to-from, 0))
	for position := from; position < to; position++ {
		g.Put(&line, position, cellAt(position))
	}
	return line
}

// Chars draws a row of all the characters of a text.
func (g Grid) Chars(label string, text Chars, role canvas.Role) canvas.Line {
	return g.Row(label, 0, text.Len(), func(position int) Cell { return g.Char(text, position, role) })
}

// AtTileHeight returns a row at the height of the grid's tiles: with rims if they are tall.
func (g Grid) AtTileHeight(row canvas.Line) canvas.Block {
	if !g.Tall {
		return canvas.Block{row}
	}

	row = slices.Clone(row)
	for k, span := range row {
		row[k].HasHeadroom = span.Column >= g.Gutter && g.isCharOfATile(span)
	}
	return WithRims(g.Glyphs, row)
}

// isCharOfATile reports whether a span is one character, with room in its tile for twice its width.
func (g Grid) isCharOfATile(span canvas.Span) bool {
	char, _ := span.Char()
	isMark := char == g.Glyphs.Ellipsis || char == g.Glyphs.Right
	return uniseg.GraphemeClusterCount(char) == 1 && !isMark && 2*canvas.Width(char) <= g.Tile
}

// WithRims returns a row between two lines of half blocks, which make its tiles twice as tall.
func WithRims(glyphs *canvas.Glyphs, row canvas.Line) canvas.Block {
	return canvas.Block{rim(row, glyphs.RimAbove), row, rim(row, glyphs.RimBelow)}
}

// rim returns a line with half blocks wherever a row has a tile.
func rim(row canvas.Line, halfBlock string) canvas.Line {
	if halfBlock == "" {
		return nil
	}

	var line canvas.Line
	for _, span := range row {
		if span.Background == canvas.Plain {
			continue
		}

		// The copy keeps the tile's place, background and target.
		span.Role = canvas.Rim
		span.HasHeadroom = false
		span.Text = canvas.Repeat(halfBlock, span.Width)
		span.Uncoloured = canvas.Blanks(span.Width)
		line = append(line, span)
	}
	return line
}
