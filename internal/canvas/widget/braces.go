package widget

import "kmpviz/internal/canvas"

// A Brace names a range of positions from below: "╰── label ──╯".
type Brace struct {
	From, To int // To is just past the last position
	Role     canvas.Role
	Label    string
	IsAbove  bool // whether it stands above the range instead, with its ends turned down
}

const (
	// BraceEnds is the width of a brace's two corners.
	BraceEnds = 2
	// labelPadding is what a label needs to stand apart in its brace: a line and a blank on each side.
	labelPadding = 4
)

// labelRole is Strong unless the brace is quiet. The brace's own colour suits
// both dark and light screens, so words in it would be too dim for the back of a room.
func (b Brace) labelRole() canvas.Role {
	if b.Role == canvas.Quiet {
		return canvas.Quiet
	}
	return canvas.Strong
}

// braceColumns returns the columns of the part of a brace that is in view.
func (g Grid) braceColumns(b Brace) (left, right int, inView bool) {
	from := max(b.From, g.From)
	to := min(b.To, g.To)
	return g.Left(from), g.Right(to - 1), from < to
}

// Labelled returns a brace with the first of some labels that fits inside it, or with none.
func (g Grid) Labelled(b Brace, labels ...string) Brace {
	left, right, _ := g.braceColumns(b)
	for _, label := range labels {
		if canvas.Width(label) <= right-left-BraceEnds {
			b.Label = label
			break
		}
	}
	return b
}

// drawBrace draws a brace with some text in its middle. An end that is out of
// view has no corner, and a brace of one column is an arrowhead.
func (g Grid) drawBrace(line *canvas.Line, b Brace, middleRole canvas.Role, middle string) {
	leftEnd, rightEnd := g.Glyphs.Box.BottomLeft, g.Glyphs.Box.BottomRight
	arrowhead := g.Glyphs.Up
	if b.IsAbove {
		leftEnd, rightEnd = g.Glyphs.Box.TopLeft, g.Glyphs.Box.TopRight
		arrowhead = g.Glyphs.Down
	}

	if b.From < g.From {
		leftEnd = g.Glyphs.Horizontal
	}
	if b.To > g.To {
		rightEnd = g.Glyphs.Horizontal
	}

	left, right, _ := g.braceColumns(b)
	spare := right - left - BraceEnds - canvas.Width(middle)
	switch {
	case right-left == 1:
		line.Put(left, b.Role, arrowhead)
	case spare < 0:
		line.Put(left, b.Role, leftEnd+rightEnd)
	default:
		line.Put(left, b.Role, leftEnd+canvas.Repeat(g.Glyphs.Horizontal, spare/2))
		line.Add(middleRole, middle)
		line.Add(b.Role, canvas.Repeat(g.Glyphs.Horizontal, spare-spare/2)+rightEnd)
	}
}

// Braces draws braces in one row, from left to right, and then places other labels
// among them. A brace has its own label inside it if that fits. If not, the label
// goes to the left of the first brace, or to the right of any other.
func (g Grid) Braces(braces []Brace, labels ...Label) canvas.Line {
	var line canvas.Line
	for _, b := range braces {
		left, right, inView := g.braceColumns(b)
		if !inView {
			continue
		}

		labelWidth := canvas.Width(b.Label)
		spare := right - left - BraceEnds - labelWidth
		isFirst := len(line) == 0
		switch {
		case spare >= labelPadding && b.Label != "":
			g.drawBrace(&line, b, b.labelRole(), " "+b.Label+" ")
		case spare >= 0:
			g.drawBrace(&line, b, b.labelRole(), b.Label)
		case isFirst:
			g.drawBrace(&line, b, b.Role, "")
			before := Label{left - 1 - labelWidth, b.labelRole(), b.Label}
			labels = append([]Label{before}, labels...)
		default:
			g.drawBrace(&line, b, b.Role, "")
			after := Label{right + 1, b.labelRole(), b.Label}
			labels = append(labels, after)
		}
	}
	return g.Place(line, labels...)
}

// EqualBraces draws two braces round equal strings, in one row or two. With two rows,
// their labels go underneath with an equals sign:
//
//	╰──┬──╯     ╰──┬──╯
//	 prefix  =   suffix
//
// Braces that overlap need a row each, so with one row only the second is drawn.
func (g Grid) EqualBraces(rows int, first, second Brace, labels ...Label) canvas.Block {
	overlap := first.To > second.From
	switch {
	case overlap && rows > 1:
		return canvas.Block{g.Braces([]Brace{first}, labels...), g.Braces([]Brace{second})}
	case overlap:
		return canvas.Block{g.Braces([]Brace{second}, labels...)}
	case rows == 1:
		return canvas.Block{g.Braces([]Brace{first, second}, labels...)}
	}

	var braces canvas.Line
	var names []Label
	for _, b := range []Brace{first, second} {
		if left, right, inView := g.braceColumns(b); inView {
			g.drawBrace(&braces, b, b.Role, g.Glyphs.Box.MiddleTop)
			names = append(names, LabelAround(left, right, b.labelRole(), b.Label))
		}
	}
	if len(names) == 2 {
		names = withEqualsSign(names[0], names[1])
	}
	return canvas.Block{g.Place(braces, labels...), g.Place(nil, names...)}
}

// withEqualsSign returns two labels and a sign between them. If they are too
// close for that, it joins all three into one label.
func withEqualsSign(first, second Label) []Label {
	const sign = " = "

	left := first.Column + canvas.Width(first.Text)
	right := second.Column
	if right-left < len(sign) {
		return []Label{LabelAround(left, right, first.Role, first.Text+sign+second.Text)}
	}
	return []Label{first, second, LabelAround(left, right, first.Role, "=")}
}
