package dfa

import (
	"strconv"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
	"kmpviz/internal/views/parts"
)

// A diagram places the automaton's states in a row.
type diagram struct {
	ui.Grid
	node int // the width of a state
}

// centre returns the screen column of a state's middle.
func (d diagram) centre(state int) int { return d.Gutter + (state-d.From)*d.Pitch + d.node/2 }

// diagramPanel draws the states in a row, the back edge just taken above them,
// and the current state's back edges below. Edges to 0 are left out unless taken.
func diagramPanel(c views.Context, a parts.Automaton) ui.Panel {
	m := a.Pattern.Len()
	d := diagram{node: ui.Digits(m) + 2}
	pitch := d.node + 3 + min(c.CharWidth(a.Pattern.Text), 2)
	d.Grid = ui.Grid{Glyphs: c.Glyphs, Gutter: 2, Pitch: pitch, To: max((c.Width-2+pitch-d.node-4)/pitch, 1)}.Follow(m+1, a.State, 2, a.State)

	deepest := 1
	for state := range m + 1 {
		count := 0
		for _, to := range a.Pattern.Automaton().Edges(state) {
			if to <= state {
				count++
			}
		}
		deepest = max(deepest, count)
	}
	return ui.Panel{Least: 4, Good: 3 + min(deepest, 2), Most: 3 + deepest, Draw: func(rows int) canvas.Block {
		block := canvas.Block{d.above(a), d.states(a)}
		if c.Conceal && a.X < 0 {
			return block
		}
		return append(block, d.below(a.BackEdges(), rows-3)...)
	}}
}

func (d diagram) states(a parts.Automaton) (line canvas.Line) {
	m := a.Pattern.Len()
	if d.From > 0 {
		line.Add(canvas.Quiet, d.Glyphs.Cut)
	}
	for state := d.From; state < min(d.To, m+1); state++ {
		role, name := canvas.Plain, "("+strconv.Itoa(state)+")"
		if state == a.State {
			role, name = canvas.Accent, "["+strconv.Itoa(state)+"]"
		} else if state > a.Built {
			role = canvas.Quiet
		}
		if state == m {
			name = "(" + name + ")"
		}
		start := d.centre(state) - d.node/2
		line.Put(start, role, name)
		if state == d.To-1 && state < m {
			line.Add(canvas.Quiet, d.Glyphs.Cut)
		} else if state < min(m, a.Built) {
			role, charRole, stroke := canvas.Quiet, canvas.Strong, d.Glyphs.Across
			if a.Taken.Char != "" && a.Taken.From == state && a.Taken.To == state+1 {
				role, charRole, stroke = canvas.Matched, canvas.Matched, d.Glyphs.Played
			}
			char := d.Glyphs.Char(a.Pattern.At(state))
			line.Add(role, strings.Repeat(stroke, start+d.Pitch-line.Width()-canvas.Width(char)-2))
			line.Add(charRole, char)
			line.Add(role, stroke+d.Glyphs.Right)
		}
	}
	return line
}

func (d diagram) above(a parts.Automaton) (line canvas.Line) {
	if taken := a.Taken; taken.Char != "" && taken.To <= taken.From && a.X < 0 {
		d.arc(&line, canvas.Mismatched, taken, d.Glyphs.Down, d.Glyphs.Box.TopRight)
	} else if a.X >= d.From && a.X < d.To {
		line.Put(d.centre(a.X), canvas.Border, "X")
	} else if a.X >= 0 {
		line.Add(canvas.Border, d.Glyphs.Left+" X = "+strconv.Itoa(a.X))
	}
	return line
}

// below draws back edges, which come nearest target first and so never cross.
func (d diagram) below(edges []parts.Edge, most int) canvas.Block {
	if len(edges) == 0 {
		return nil
	}
	// Where rows are short, arrowheads go on the edges' own rows.
	cramped, turn := len(edges) > most, d.Glyphs.Box.BottomLeft
	if cramped {
		most, turn = most+1, d.Glyphs.Up
	}
	shown := edges[:min(len(edges), most)]
	uprights := func(edges []parts.Edge, mark string) (line canvas.Line) {
		for k := len(edges) - 1; k >= 0; k-- {
			if edges[k].To >= d.From {
				line.Put(d.head(edges[k]), canvas.Border, mark)
			}
		}
		return line
	}
	block := canvas.Block{uprights(shown, d.Glyphs.Up)}
	block[0].Put(d.centre(edges[0].From)+1, canvas.Border, d.Glyphs.Upright)
	for k, e := range shown {
		line, corner := uprights(shown[k+1:], d.Glyphs.Upright), d.Glyphs.Box.MiddleRight
		if cramped {
			line = nil
		}
		if k == len(edges)-1 {
			corner = d.Glyphs.Box.BottomRight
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
func (d diagram) head(e parts.Edge) int {
	if e.To == e.From {
		return d.centre(e.To) - canvas.Width(d.Glyphs.Char(e.Char))
	}
	return d.centre(e.To)
}

// arc draws the level part of a back edge. An end out of view is named.
func (d diagram) arc(line *canvas.Line, role canvas.Role, e parts.Edge, left, right string) {
	start, end, char := d.head(e), d.centre(e.From)+1, d.Glyphs.Char(e.Char)
	if e.To < d.From {
		start, left = 0, strconv.Itoa(e.To)+d.Glyphs.Left
	}
	if e.From >= d.To {
		end, right = d.centre(d.To-1)+1, d.Glyphs.Cut
	}
	room := max(end-start-canvas.Width(left+char), 0)
	line.Put(start, role, left+strings.Repeat(d.Glyphs.Across, room/2)+char+strings.Repeat(d.Glyphs.Across, room-room/2)+right)
}
