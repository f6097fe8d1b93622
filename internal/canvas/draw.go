package canvas

import (
	"math"
	"strings"
)

// Draw puts another line over this one, from a column, which may be negative.
// Its gaps let through what is there, and its text takes the ground on which
// it begins. Lines that share spans with this one don't change.
func (l *Line) Draw(column int, over Line) {
	if column < 0 {
		column, over = 0, over.Crop(-column, math.MaxInt)
	}
	drawn := make(Line, 0, len(*l)+len(over))
	for _, span := range over {
		span.Column += column
		if span.Ground == Plain {
			span.Ground = l.spanAt(span.Column).Ground
		}
		drawn = append(l.appendColumns(drawn, drawn.Width(), span.Column), span)
	}
	*l = l.appendColumns(drawn, drawn.Width(), math.MaxInt)
}

// Draw puts another block over this one, as [Line.Draw] does. What falls above
// or below it is left out.
func (b Block) Draw(column, row int, over Block) {
	for y, line := range over {
		if y += row; 0 <= y && y < len(b) && len(line) > 0 {
			b[y].Draw(column, line)
		}
	}
}

// Fill lays a role's colour behind the columns from up to to.
func (l *Line) Fill(from, to int, ground Role) {
	filled := l.solid(max(from, 0), to, func(span *Span) { span.Ground = ground })
	l.Draw(0, filled)
}

// Fill lays a role's colour behind the same columns of every line.
func (b Block) Fill(from, to int, ground Role) {
	for y := range b {
		b[y].Fill(from, to, ground)
	}
}

// solid returns some columns of the line with blanks in their gaps, so that
// every cell is in a span, and with each span changed.
func (l Line) solid(from, to int, change func(*Span)) (solid Line) {
	solid.Put(from, Plain, strings.Repeat(" ", max(to-from, 0)))
	solid.Draw(0, l.appendColumns(nil, from, to))
	for k := range solid {
		change(&solid[k])
	}
	return solid
}

// spanAt returns the span that covers a column, or an empty one.
func (l Line) spanAt(column int) Span {
	for _, span := range l {
		if span.Column <= column && column < span.end() {
			return span
		}
	}
	return Span{}
}
