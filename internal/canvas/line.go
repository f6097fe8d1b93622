package canvas

import (
	"cmp"
	"strings"
)

// A Span is a run of text with one meaning, at a column.
type Span struct {
	Text       string
	Role       Role
	Background Role // the role whose colour lies behind the text, or Plain for none
	Column     int
	Width      int // in cells
	// Uncoloured, if set, replaces Text where there is no colour: a bracket for the
	// padding of a tile, or blanks for its rim. It is ASCII, a byte for each cell.
	Uncoloured string
	// HasHeadroom says that the span is one character with half a row free above and
	// below it. A slide draws it at twice the size.
	HasHeadroom bool

	target    func(cell int) Target // nil unless the span takes clicks
	firstCell int                   // what target is given for the span's first column
}

// end returns the column just past the span.
func (s Span) end() int { return s.Column + s.Width }

// Char returns the text of a span without the blanks that pad it, and the column at which that begins.
func (s Span) Char() (char string, column int) {
	unpadded := strings.TrimLeft(s.Text, " ")
	return strings.TrimRight(unpadded, " "), s.Column + len(s.Text) - len(unpadded)
}

// A Line is spans from left to right. The gaps between them are blank.
type Line []Span

// Text returns a line of one span.
func Text(role Role, text string) Line {
	var l Line
	l.Add(role, text)
	return l
}

// Tile returns text on a background, with a cell of padding on each side. Where
// there is no colour, the padding shows a pair of brackets such as "[]".
func Tile(background Role, text, brackets string) Line {
	width := Width(text)
	left := Span{
		Text:       " ",
		Uncoloured: brackets[:1],
		Background: background,
		Width:      1,
	}
	middle := Span{
		Text:       text,
		Background: background,
		Column:     left.end(),
		Width:      width,
	}

	right := left
	right.Uncoloured = brackets[1:]
	right.Column = middle.end()
	return Line{left, middle, right}
}

// Blanks returns count spaces, or none if count is negative.
func Blanks(count int) string { return Repeat(" ", count) }

// Repeat is [strings.Repeat] for a count that may be negative.
func Repeat(mark string, count int) string { return strings.Repeat(mark, max(count, 0)) }

// Width returns the column at which the line ends.
func (l Line) Width() int {
	if len(l) == 0 {
		return 0
	}

	last := &l[len(l)-1]
	return last.Column + last.Width
}

// Add puts text at the end of the line.
func (l *Line) Add(role Role, text string) { l.Put(0, role, text) }

// Put puts text at a column, or at the end of the line if that is further on.
// It never covers what is there; [Line.Draw] does.
func (l *Line) Put(column int, role Role, text string) {
	if text == "" {
		return
	}

	*l = append(*l, Span{
		Text:   text,
		Role:   role,
		Column: max(column, l.Width()),
		Width:  Width(text),
	})
}

// PutLine is [Line.Put] for a whole line.
func (l *Line) PutLine(column int, other Line) {
	column = max(column, l.Width())
	start := len(*l)

	*l = append(*l, other...)
	for k := start; k < len(*l); k++ {
		(*l)[k].Column += column
	}
}

// Write writes the line's gaps to out as spaces, and calls writeSpan for each span between them.
func (l Line) Write(out *strings.Builder, writeSpan func(Span)) {
	column := 0
	for _, span := range l {
		for ; column < span.Column; column++ {
			out.WriteByte(' ')
		}
		writeSpan(span)
		column += span.Width
	}
}

// String returns the line as it is without colour.
func (l Line) String() string {
	var out strings.Builder
	l.Write(&out, func(span Span) { out.WriteString(cmp.Or(span.Uncoloured, span.Text)) })
	return out.String()
}
