package render

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
)

// A grid lines up rows of characters and numbers, and shows a window on them.
type grid struct {
	glyphs   *canvas.Glyphs
	gutter   int // the width of the labels
	pitch    int // the width of a column
	from, to int // the positions in view
}

// A cell is what a row has at one position. Its text is set right, and its
// brackets go in the gaps on either side.
type cell struct {
	text        string
	role        canvas.Role
	open, close string
}

func (c cell) bracketed(pair string, isFirst, isLast bool) cell {
	if isFirst {
		c.open = pair[:1]
	}
	if isLast {
		c.close = pair[1:]
	}
	return c
}

func litCell(text string) cell { return cell{text, canvas.Lit, "[", "]"} }

// newGrid returns a grid for as many columns as fit. Columns are
// widened if wanted of them would still leave room to spare.
func (p *painter) newGrid(gutter, content, wanted int) grid {
	g := grid{glyphs: p.Glyphs, gutter: gutter, pitch: max(content+1, 3)}
	if p.tall {
		g.pitch = min(max((p.width-gutter-noteWidth)/max(wanted, 1), g.pitch), g.pitch+2)
	}
	g.to = max((p.width-gutter-2)/g.pitch, 1)
	return g
}

// follow moves the window so that it shows span positions from start, or
// failing that the focus. It moves by pages, so that rows mostly stand still,
// and depends on nothing else, so that a step always looks the same.
func (g grid) follow(total, start, span, focus int) grid {
	visible := g.to - g.from
	lead := (visible - span) / 3
	if span > visible*3/4 {
		start, span, lead = focus, max(visible/4, 1), visible/3
	}
	stride := max(visible-span-lead, 1)
	g.from = max(min((start-lead)/stride*stride, total-visible), 0)
	g.to = g.from + visible
	return g
}

// end returns the screen column just past a position's text.
func (g grid) end(position int) int { return g.gutter + (position-g.from+1)*g.pitch }

func (g grid) put(line *canvas.Line, position int, c cell) {
	if g.from <= position && position < g.to {
		line.Put(g.end(position)-canvas.Width(c.text)-canvas.Width(c.open), c.role, c.open+c.text+c.close)
	}
}

// row draws positions from up to to, with marks where the window cuts them.
func (g grid) row(label string, from, to int, at func(position int) cell) canvas.Line {
	return g.extend(canvas.Text(canvas.Quiet, label), from, to, at)
}

func (g grid) extend(line canvas.Line, from, to int, at func(position int) cell) canvas.Line {
	if from < min(g.from, to) {
		line.Put(g.gutter-1, canvas.Quiet, g.glyphs.Cut)
	}
	line = g.fill(line, from, to, at)
	if to > max(g.to, from) {
		line.Put(g.end(g.to-1)+1, canvas.Quiet, g.glyphs.Cut)
	}
	return line
}

func (g grid) fill(line canvas.Line, from, to int, at func(position int) cell) canvas.Line {
	for position := max(from, g.from); position < min(to, g.to); position++ {
		g.put(&line, position, at(position))
	}
	return line
}

// rulerStride returns how many positions apart numbers must be to fit.
func (g grid) rulerStride(total int) int {
	for _, stride := range []int{1, 5} {
		if digits(min(g.to, total)) < stride*g.pitch {
			return stride
		}
	}
	return 10
}

// ruler numbers total positions from base.
func (g grid) ruler(label string, total, base int) canvas.Line {
	stride := g.rulerStride(total)
	return g.fill(canvas.Text(canvas.Quiet, label), 0, total, func(position int) cell {
		number := position + base
		if number%stride != 0 || g.end(position)-digits(number) < canvas.Width(label)+1 {
			return cell{}
		}
		return cell{text: strconv.Itoa(number), role: canvas.Quiet}
	})
}

func (g grid) char(text *algo.Text, position int, role canvas.Role) cell {
	return cell{text: g.glyphs.Char(text.At(position)), role: role}
}

func (g grid) chars(label string, text *algo.Text, role canvas.Role) canvas.Line {
	return g.row(label, 0, text.Len(), func(position int) cell { return g.char(text, position, role) })
}

func digits(n int) int { return len(strconv.Itoa(n)) }

// charWidth returns the room that any character of the texts needs in a
// column: wide ones get more than their two cells, or brackets would touch.
func (p *painter) charWidth(texts ...*algo.Text) int {
	for _, text := range texts {
		distinct := 0
		for char := range text.Alphabet() {
			// So large an alphabet is sure to be wide, and slow to scan.
			if distinct++; distinct > 512 || canvas.Width(p.Glyphs.Char(char)) > 1 {
				return 3
			}
		}
	}
	return 1
}

// gutter returns the room that labels need.
func gutter(labels ...string) int { return canvas.Widest(labels...) + 2 }

// sharedGutter is gutter with room for the table's labels too, so that the
// table's columns line up with the rows above it.
func (p *painter) sharedGutter(labels ...string) int {
	return max(gutter(labels...), gutter(p.Word("row.pattern"), algo.Nextval.String()))
}
