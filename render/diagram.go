package render

import (
	"strconv"
	"strings"

	"kmpviz/internal/canvas"
)

// A diagram places the automaton's states in a row.
type diagram struct {
	grid
	node int // the width of a state
}

// centre returns the screen column of a state's middle.
func (d diagram) centre(state int) int { return d.gutter + (state-d.from)*d.pitch + d.node/2 }

// diagramPanel draws the states in a row, the back edge just taken above them,
// and the current state's back edges below. Edges to 0 are left out unless taken.
func (p *painter) diagramPanel(a automaton) panel {
	m := a.pattern.Len()
	d := diagram{node: digits(m) + 2}
	pitch := d.node + 3 + min(p.charWidth(a.pattern.Text), 2)
	d.grid = grid{glyphs: p.Glyphs, gutter: 2, pitch: pitch, to: max((p.width-2+pitch-d.node-4)/pitch, 1)}.follow(m+1, a.state, 2, a.state)

	deepest := 1
	for state := range m + 1 {
		count := 0
		for _, to := range a.pattern.Automaton().Edges(state) {
			if to <= state {
				count++
			}
		}
		deepest = max(deepest, count)
	}
	return panel{4, 3 + min(deepest, 2), 3 + deepest, func(rows int) canvas.Block {
		block := canvas.Block{d.above(a), d.states(a)}
		if p.conceal && a.x < 0 {
			return block
		}
		return append(block, d.below(a.backEdges(), rows-3)...)
	}}
}

func (a automaton) backEdges() (edges []edge) {
	column, exists := a.source(a.state)
	if !exists || a.built == 0 {
		return nil
	}
	for char, to := range a.pattern.Automaton().Edges(column) {
		if to <= a.state {
			edges = append(edges, edge{char, a.state, to})
		}
	}
	return edges
}

func (d diagram) states(a automaton) (line canvas.Line) {
	m := a.pattern.Len()
	if d.from > 0 {
		line.Add(canvas.Quiet, d.glyphs.Cut)
	}
	for state := d.from; state < min(d.to, m+1); state++ {
		role, name := canvas.Plain, "("+strconv.Itoa(state)+")"
		if state == a.state {
			role, name = canvas.Lit, "["+strconv.Itoa(state)+"]"
		} else if state > a.built {
			role = canvas.Quiet
		}
		if state == m {
			name = "(" + name + ")"
		}
		start := d.centre(state) - d.node/2
		line.Put(start, role, name)
		if state == d.to-1 && state < m {
			line.Add(canvas.Quiet, d.glyphs.Cut)
		} else if state < min(m, a.built) {
			role, charRole, stroke := canvas.Quiet, canvas.Strong, d.glyphs.Across
			if a.taken.char != "" && a.taken.from == state && a.taken.to == state+1 {
				role, charRole, stroke = canvas.Matched, canvas.Matched, d.glyphs.Played
			}
			char := d.glyphs.Char(a.pattern.At(state))
			line.Add(role, strings.Repeat(stroke, start+d.pitch-line.Width()-canvas.Width(char)-2))
			line.Add(charRole, char)
			line.Add(role, stroke+d.glyphs.Right)
		}
	}
	return line
}

func (d diagram) above(a automaton) (line canvas.Line) {
	if taken := a.taken; taken.char != "" && taken.to <= taken.from && a.x < 0 {
		d.arc(&line, canvas.Mismatched, taken, d.glyphs.Down, d.glyphs.TopRight)
	} else if a.x >= d.from && a.x < d.to {
		line.Put(d.centre(a.x), canvas.Border, "X")
	} else if a.x >= 0 {
		line.Add(canvas.Border, d.glyphs.Left+" X = "+strconv.Itoa(a.x))
	}
	return line
}

// below draws back edges, which come nearest target first and so never cross.
func (d diagram) below(edges []edge, most int) canvas.Block {
	if len(edges) == 0 {
		return nil
	}
	// Where rows are short, arrowheads go on the edges' own.
	cramped, turn := len(edges) > most, d.glyphs.BottomLeft
	if cramped {
		most, turn = most+1, d.glyphs.Up
	}
	shown := edges[:min(len(edges), most)]
	uprights := func(edges []edge, mark string) (line canvas.Line) {
		for k := len(edges) - 1; k >= 0; k-- {
			if edges[k].to >= d.from {
				line.Put(d.head(edges[k]), canvas.Border, mark)
			}
		}
		return line
	}
	block := canvas.Block{uprights(shown, d.glyphs.Up)}
	block[0].Put(d.centre(edges[0].from)+1, canvas.Border, d.glyphs.Upright)
	for k, e := range shown {
		line, corner := uprights(shown[k+1:], d.glyphs.Upright), d.glyphs.Fork
		if cramped {
			line = nil
		}
		if k == len(edges)-1 {
			corner = d.glyphs.BottomRight
		}
		d.arc(&line, canvas.Border, e, turn, corner)
		block = append(block, line)
	}
	if cramped {
		return block[1:]
	}
	return block
}

// head returns the column at which a back edge enters its target.
func (d diagram) head(e edge) int {
	if e.to == e.from {
		return d.centre(e.to) - canvas.Width(d.glyphs.Char(e.char))
	}
	return d.centre(e.to)
}

// arc draws the level part of a back edge. An end out of view is named.
func (d diagram) arc(line *canvas.Line, role canvas.Role, e edge, left, right string) {
	start, end, char := d.head(e), d.centre(e.from)+1, d.glyphs.Char(e.char)
	if e.to < d.from {
		start, left = 0, strconv.Itoa(e.to)+d.glyphs.Left
	}
	if e.from >= d.to {
		end, right = d.centre(d.to-1)+1, d.glyphs.Cut
	}
	room := max(end-start-canvas.Width(left+char), 0)
	line.Put(start, role, left+strings.Repeat(d.glyphs.Across, room/2)+char+strings.Repeat(d.glyphs.Across, room-room/2)+right)
}
