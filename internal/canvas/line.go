// Package canvas holds text that has a place and a meaning but no style yet,
// and makes users' text safe to draw. One picture can then become terminal
// output, SVG or HTML.
package canvas

import (
	"cmp"
	"slices"
	"strings"
)

// A Span is a run of text with one meaning, at a column.
type Span struct {
	Text          string
	Role          Role
	Ground        Role // whose colour lies behind the text; Plain for none
	Column, Width int
	// Bare, if set, stands for Text where there is no colour: the brackets of a
	// tile, or blanks for a rim. It is ASCII, a byte for each cell.
	Bare string

	target func(cell int) Target // nil unless it takes clicks
	cell   int                   // which of the target's cells the span begins at
}

// A Line is spans from left to right. The gaps between them are blank.
type Line []Span

// Text returns a line of one span.
func Text(role Role, text string) Line {
	var l Line
	l.Add(role, text)
	return l
}

// Tile returns text on a role's colour, between two cells of padding. Where
// there is no colour, those are the two marks of a pair such as "[]".
func Tile(ground Role, text, pair string) Line {
	width := Width(text)
	return Line{
		{Text: " ", Bare: pair[:1], Ground: ground, Width: 1},
		{Text: text, Ground: ground, Column: 1, Width: width},
		{Text: " ", Bare: pair[1:], Ground: ground, Column: 1 + width, Width: 1},
	}
}

// Blanks returns so many spaces, or none if count is negative.
func Blanks(count int) string { return Repeat(" ", count) }

// Repeat is [strings.Repeat] for a count that may be negative.
func Repeat(mark string, count int) string { return strings.Repeat(mark, max(count, 0)) }

func (s Span) end() int { return s.Column + s.Width }

// Width returns the column at which the line ends.
func (l Line) Width() int {
	if len(l) == 0 {
		return 0
	}
	return l[len(l)-1].end()
}

// Add puts text at the end of the line.
func (l *Line) Add(role Role, text string) { l.Put(0, role, text) }

// Put puts text at a column, or at the end of the line if that is further on.
func (l *Line) Put(column int, role Role, text string) {
	if text != "" {
		*l = append(*l, Span{Text: text, Role: role, Column: max(column, l.Width()), Width: Width(text)})
	}
}

// PutLine is Put for a whole line.
func (l *Line) PutLine(column int, other Line) {
	column = max(column, l.Width())
	*l = slices.Grow(*l, len(other))
	for _, span := range other {
		span.Column += column
		*l = append(*l, span)
	}
}

// Write writes the line to out: the gaps as spaces, and each span by write.
func (l Line) Write(out *strings.Builder, write func(Span)) {
	column := 0
	for _, span := range l {
		for ; column < span.Column; column++ {
			out.WriteByte(' ')
		}
		write(span)
		column += span.Width
	}
}

// String returns the line as it is without colour.
func (l Line) String() string {
	var out strings.Builder
	l.Write(&out, func(span Span) { out.WriteString(cmp.Or(span.Bare, span.Text)) })
	return out.String()
}
