package canvas

import "math"

// Draw puts another line over this one, from a column, which may be negative.
// What is underneath shows through the gaps, and a span without a background
// takes the one under its first cell. Lines that share spans with this one don't change.
func (l *Line) Draw(column int, over Line) {
	if column < 0 {
		over = over.Crop(-column, math.MaxInt)
		column = 0
	}

	under := *l
	drawn := make(Line, 0, len(under)+len(over))
	for _, span := range over {
		span.Column += column
		if span.Background == Plain {
			span.Background = under.spanAt(span.Column).Background
		}

		drawn = appendColumns(drawn, under, drawn.Width(), span.Column)
		drawn = append(drawn, span)
	}
	*l = appendColumns(drawn, under, drawn.Width(), math.MaxInt)
}

// Draw puts another block over this one, as [Line.Draw] does. Lines that fall
// above or below this block are left out.
func (b Block) Draw(column, row int, over Block) {
	for k, line := range over {
		y := row + k
		if 0 <= y && y < len(b) && len(line) > 0 {
			b[y].Draw(column, line)
		}
	}
}

// Fill gives a range of columns a background, gaps included.
func (l *Line) Fill(from, to int, background Role) {
	filled := l.withoutGaps(max(from, 0), to)
	for k := range filled {
		filled[k].Background = background
	}
	l.Draw(0, filled)
}

// Fill gives the same columns of every line a background.
func (b Block) Fill(from, to int, background Role) {
	for y := range b {
		b[y].Fill(from, to, background)
	}
}

// withoutGaps returns a copy of a range of columns in which spans of blanks fill
// the gaps. A cell must be in a span to have a background or a target.
func (l Line) withoutGaps(from, to int) Line {
	var solid Line
	solid.Put(from, Plain, Blanks(to-from))
	solid.Draw(0, appendColumns(nil, l, from, to))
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
