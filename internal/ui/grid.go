package ui

import (
	"strconv"

	"kmpviz/internal/canvas"
)

// A Grid lines up rows of characters and numbers, and shows a window on them.
type Grid struct {
	Glyphs   *canvas.Glyphs
	Gutter   int // the width of the labels
	Pitch    int // the width of a column
	From, To int // the positions in view
}

// Chars is characters by position.
type Chars interface {
	Len() int
	At(position int) string
}

// A Cell is what a row has at one position. Its text is set right, and its
// brackets go in the gaps on either side.
type Cell struct {
	Text        string
	Role        canvas.Role
	Open, Close string
}

// Bracketed returns the cell with the brackets due to the first or last of a run.
func (c Cell) Bracketed(pair string, isFirst, isLast bool) Cell {
	if isFirst {
		c.Open = pair[:1]
	}
	if isLast {
		c.Close = pair[1:]
	}
	return c
}

// LitCell returns the cell of the entry in use.
func LitCell(text string) Cell { return Cell{text, canvas.Accent, "[", "]"} }

// NewGrid returns a grid with as many columns as fit in a width, each with
// room for so much content and then spread further apart.
func NewGrid(glyphs *canvas.Glyphs, width, gutter, content, spread int) Grid {
	g := Grid{Glyphs: glyphs, Gutter: gutter, Pitch: Pitch(content) + spread}
	g.To = max((width-gutter-2)/g.Pitch, 1)
	return g
}

// Pitch returns the least width of a column with so much content.
func Pitch(content int) int { return max(content+1, 3) }

// Follow moves the window so that it shows span positions from start, or
// failing that the focus. It moves by pages, so that rows mostly stand still,
// and depends on nothing else, so that a step always looks the same.
func (g Grid) Follow(total, start, span, focus int) Grid {
	visible := g.To - g.From
	lead := (visible - span) / 3
	if span > visible*3/4 {
		start, span, lead = focus, max(visible/4, 1), visible/3
	}
	stride := max(visible-span-lead, 1)
	g.From = max(min((start-lead)/stride*stride, total-visible), 0)
	g.To = g.From + visible
	return g
}

// End returns the screen column just past a position's text.
func (g Grid) End(position int) int { return g.Gutter + (position-g.From+1)*g.Pitch }

// Put adds a cell to a line, if its position is in view.
func (g Grid) Put(line *canvas.Line, position int, c Cell) {
	if g.From <= position && position < g.To {
		line.Put(g.End(position)-canvas.Width(c.Text)-canvas.Width(c.Open), c.Role, c.Open+c.Text+c.Close)
	}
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
		line.Put(g.End(g.To-1)+1, canvas.Quiet, g.Glyphs.Cut)
	}
	return line
}

// Fill is Extend without the marks.
func (g Grid) Fill(line canvas.Line, from, to int, at func(position int) Cell) canvas.Line {
	for position := max(from, g.From); position < min(to, g.To); position++ {
		g.Put(&line, position, at(position))
	}
	return line
}

// RulerStride returns how many positions apart numbers must be to fit.
func (g Grid) RulerStride(total int) int {
	for _, stride := range []int{1, 5} {
		if Digits(min(g.To, total)) < stride*g.Pitch {
			return stride
		}
	}
	return 10
}

// Ruler numbers total positions from base.
func (g Grid) Ruler(label string, total, base int) canvas.Line {
	stride := g.RulerStride(total)
	return g.Fill(canvas.Text(canvas.Quiet, label), 0, total, func(position int) Cell {
		number := position + base
		if number%stride != 0 || g.End(position)-Digits(number) < canvas.Width(label)+1 {
			return Cell{}
		}
		return Cell{Text: strconv.Itoa(number), Role: canvas.Quiet}
	})
}

// Char returns the cell of one character.
func (g Grid) Char(text Chars, position int, role canvas.Role) Cell {
	return Cell{Text: g.Glyphs.Char(text.At(position)), Role: role}
}

// Chars draws a row of all the characters.
func (g Grid) Chars(label string, text Chars, role canvas.Role) canvas.Line {
	return g.Row(label, 0, text.Len(), func(position int) Cell { return g.Char(text, position, role) })
}

// Digits returns the width of a number.
func Digits(n int) int { return len(strconv.Itoa(n)) }

// Gutter returns the room that labels need.
func Gutter(labels ...string) int { return canvas.Widest(labels...) + 2 }
