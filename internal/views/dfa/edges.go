package dfa

import (
	"image"
	"slices"
	"strconv"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views/panels"
)

// A side is the rows above the states or below them.
type side struct {
	diagram
	lines        widget.Wiring
	isAbove      bool
	rows         int
	first, apart int // the distance of lane 0 from the states, and between lanes
}

// backEdges draws the back edges in so many rows, on both sides of the states.
func (d diagram) backEdges(rows int) (above, below canvas.Block) {
	heights := [2]int{(rows + 1) / 2, rows / 2}
	// Arrowheads have a row of their own, unless that would cost an edge.
	first, beyondHeads := 1, [2]int{heights[0] - 1, heights[1] - 1}
	laid, isComplete := d.layShown(beyondHeads)
	if rows < 4 || !isComplete && (rows < 6 || d.isWhole() && !d.holdsAll(beyondHeads)) {
		first = 0
		laid, isComplete = d.layShown(heights)
	}
	var blocks [2]canvas.Block
	for k, height := range heights {
		s := side{d, widget.Wiring{}, k == 0, height, first, 1}
		wires := slices.DeleteFunc(slices.Clone(laid), func(w wire) bool { return w.side != k })
		if d.c.Tall && !slices.ContainsFunc(wires, func(w wire) bool { return first+2*w.lane >= height }) {
			s.apart = 2
		}
		blocks[k] = s.draw(wires)
	}
	legend := "legend.partial"
	if isComplete && d.isWhole() {
		legend = "legend.undrawn"
	}
	if !d.c.Conceal && d.a.Built > 0 {
		d.addLegend(blocks, d.c.Sentences(d.c.Word("legend.state"), d.c.Word(legend)), d.c.Word(legend))
	}
	return blocks[0], blocks[1]
}

// addLegend writes the first wording that has room at the right of an outermost row.
func (d diagram) addLegend(sides [2]canvas.Block, wordings ...string) {
	for _, words := range wordings {
		column := d.Width - canvas.Width(words)
		for _, line := range []*canvas.Line{&sides[0][0], &sides[1][len(sides[1])-1]} {
			if line.Width()+2 <= column {
				line.Put(column, canvas.Quiet, words)
				return
			}
		}
	}
}

// at returns the point at a distance from the states.
func (s side) at(column, distance int) image.Point {
	if s.isAbove {
		return image.Pt(column, s.rows-1-distance)
	}
	return image.Pt(column, distance)
}

// corners returns where an edge starts, turns and ends.
func (s side) corners(e panels.Edge, lane int) []image.Point {
	out, in, distance := s.exit(e.From), s.entry(e.To), s.first+lane*s.apart
	corners := []image.Point{s.at(out, -1), s.at(out, distance), s.at(in, distance), s.at(in, 0)}
	if !s.Shows(e.To) {
		corners = corners[:3]
	}
	if !s.Shows(e.From) {
		corners = corners[1:]
	}
	return corners
}

func (s side) draw(wires []wire) canvas.Block {
	var taken []image.Point
	roleOf := func(e panels.Edge) canvas.Role {
		switch {
		case s.a.Taken != nil && e == *s.a.Taken:
			return canvas.Accent
		case s.a.Copied && e.From == s.a.State:
			return canvas.Accent
		case s.a.Copied && e.From == s.a.X:
			return canvas.Border
		default:
			return canvas.Quiet
		}
	}
	for _, w := range wires {
		for _, e := range w.edges {
			if path := s.lines.Add(roleOf(e), s.corners(e, w.lane)...); s.a.Taken != nil && e == *s.a.Taken {
				taken = slices.DeleteFunc(path, func(p image.Point) bool { return p.Y < 0 || p.Y >= s.rows })
			}
		}
	}
	block := s.lines.Block(s.Glyphs, s.rows)
	for _, w := range wires {
		left := w.left
		for _, e := range w.edges {
			s.label(block, e, w.lane, left, roleOf(e))
			left = s.exit(e.From)
		}
	}
	if taken != nil && s.c.Motion.Moving() {
		p := taken[s.c.Motion.Between(0, len(taken)-1)]
		block[p.Y].Draw(p.X, marker(s.Glyphs))
	}
	return block
}

// label draws an edge's arrowhead, and its character on the stretch from a
// column to its source. An end that is out of view is named.
func (s side) label(block canvas.Block, e panels.Edge, lane, left int, role canvas.Role) {
	y, right := s.at(0, s.first+lane*s.apart).Y, s.exit(e.From)
	head, name := s.at(s.entry(e.To), 0), s.Glyphs.Up
	if s.isAbove {
		name = s.Glyphs.Down
	}
	if !s.Shows(e.To) {
		head.Y, name = y, strconv.Itoa(e.To)+s.Glyphs.Left
		left = max(left, canvas.Width(name)-1)
	}
	block[head.Y].Draw(head.X, canvas.Text(s.lines[head].Role, name))
	if source := strconv.Itoa(e.From); !s.Shows(e.From) {
		right -= len(source) - 1
		block[y].Draw(right, canvas.Text(role, source))
	}
	if e.Char == "" {
		return
	}
	char := s.Glyphs.Char(e.Char)
	text := canvas.Text(role, char)
	if role == canvas.Quiet {
		text[0].Role = canvas.Plain
	} else if right-left > text.Width()+2 {
		text = canvas.Tile(role, char, "  ")
	}
	if column, fits := s.lines.Stretch(y, left, right, text.Width()); fits {
		block[y].Draw(column, text)
	} else {
		block[y].Draw(right-canvas.Width(char), canvas.Text(role, char))
	}
}
