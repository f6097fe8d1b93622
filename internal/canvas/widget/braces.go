package widget

import "kmpviz/internal/canvas"

// A Brace names the positions from one up to another, from below.
type Brace struct {
	From, To int
	Role     canvas.Role
	Label    string
}

// labelRole is strong for any brace that matters: words in a colour that suits
// both dark and light screens would be too dim for the back of a room.
func (b Brace) labelRole() canvas.Role {
	if b.Role == canvas.Quiet {
		return canvas.Quiet
	}
	return canvas.Strong
}

// extent returns the screen columns of what is in view of a brace.
func (g Grid) extent(b Brace) (left, right int, inView bool) {
	from, to := max(b.From, g.From), min(b.To, g.To)
	return g.Left(from), g.Right(to - 1), from < to
}

// drawBrace draws a brace round some text. An end that is out of view is left open.
func (g Grid) drawBrace(line *canvas.Line, b Brace, role canvas.Role, middle string) {
	left, right, _ := g.extent(b)
	first, last := g.Glyphs.Box.BottomLeft, g.Glyphs.Box.BottomRight
	if b.From < g.From {
		first = g.Glyphs.Across
	}
	if b.To > g.To {
		last = g.Glyphs.Across
	}
	room := right - left - 2 - canvas.Width(middle)
	switch {
	case right-left == 1:
		line.Put(left, b.Role, g.Glyphs.Up)
	case room < 0:
		line.Put(left, b.Role, first+last)
	default:
		line.Put(left, b.Role, first+canvas.Repeat(g.Glyphs.Across, room/2))
		line.Add(role, middle)
		line.Add(b.Role, canvas.Repeat(g.Glyphs.Across, room-room/2)+last)
	}
}

// Braced draws braces in one row, from left to right, and then places labels.
// A brace has its own label within it if that fits, and otherwise beside it.
func (g Grid) Braced(braces []Brace, labels ...Label) (line canvas.Line) {
	for _, b := range braces {
		left, right, inView := g.extent(b)
		switch room := right - left - 2 - canvas.Width(b.Label); {
		case !inView:
		case room >= 4 && b.Label != "":
			g.drawBrace(&line, b, b.labelRole(), " "+b.Label+" ")
		case room >= 0:
			g.drawBrace(&line, b, b.labelRole(), b.Label)
		case len(line) == 0:
			g.drawBrace(&line, b, b.Role, "")
			labels = append([]Label{{left - canvas.Width(b.Label) - 1, b.labelRole(), b.Label}}, labels...)
		default:
			g.drawBrace(&line, b, b.Role, "")
			labels = append(labels, Label{right + 1, b.labelRole(), b.Label})
		}
	}
	return g.Place(line, labels...)
}

// Equated draws two braces, and that they hold the same, in one row or two.
// Where they overlap each needs a row, and in one row only the second is drawn.
func (g Grid) Equated(rows int, a, b Brace, labels ...Label) canvas.Block {
	switch overlap := a.To > b.From; {
	case overlap && rows > 1:
		return canvas.Block{g.Braced([]Brace{a}, labels...), g.Braced([]Brace{b})}
	case overlap:
		return canvas.Block{g.Braced([]Brace{b}, labels...)}
	case rows == 1:
		return canvas.Block{g.Braced([]Brace{a, b}, labels...)}
	}
	var upper canvas.Line
	var names []Label
	for _, brace := range []Brace{a, b} {
		if left, right, inView := g.extent(brace); inView {
			g.drawBrace(&upper, brace, brace.Role, g.Glyphs.Box.MiddleTop)
			names = append(names, LabelAround(left, right, brace.labelRole(), brace.Label))
		}
	}
	if len(names) == 2 {
		left, right := names[0].Column+canvas.Width(a.Label), names[1].Column
		if names = append(names, LabelAround(left, right, a.labelRole(), "=")); right-left < len(" = ") {
			names = []Label{LabelAround(left, right, a.labelRole(), a.Label+" = "+b.Label)}
		}
	}
	return canvas.Block{g.Place(upper, labels...), g.Place(nil, names...)}
}
