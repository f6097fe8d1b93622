package dfa

import (
	"slices"
	"strconv"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

// A diagram is the automaton's states in a row, with the forward edges between
// them, and the back edges in lanes above and below.
type diagram struct {
	widget.Grid
	c views.Context
	a panels.Automaton
}

func newDiagram(c views.Context, a panels.Automaton) diagram {
	m, char := a.Pattern.Len(), c.CharWidth(a.Pattern.Text)
	smallest, shortestEdge := max(widget.Digits(m), char)+2, char+2
	g := widget.Grid{Glyphs: c.Glyphs, Width: c.Width, To: m + 1}
	const endMark = 2
	for _, extra := range []int{4, 2, 0} {
		g.Tile = smallest + extra
		edge := min((c.Width-endMark-(m+1)*g.Tile)/m, g.Tile+4)
		if g.Pitch = g.Tile + edge; extra == 0 && edge >= shortestEdge || edge >= g.Tile && (extra < 4 || c.Tall) {
			g.Gutter = min((c.Width-endMark-m*g.Pitch-g.Tile)/2, widget.Gutter(panels.PatternLabel(c)))
			return diagram{g, c, a}
		}
	}
	g.Gutter, g.Pitch = smallest, g.Tile+shortestEdge+1
	g.To = max((c.Width-2*g.Gutter-g.Tile)/g.Pitch+1, 1)
	return diagram{g.Follow(m+1, a.State, 2, a.State), c, a}
}

func (d diagram) isWhole() bool { return d.Visible() > d.a.Pattern.Len() }

func diagramPanel(c views.Context, a panels.Automaton) widget.Panel {
	d := newDiagram(c, a)
	lanes := 2 * tidyLanes
	if d.isWhole() {
		lanes = d.lanesWanted()
	}
	// The states, the arrowheads on each side, and a lane for an edge to 0.
	good := 4 + lanes
	most := good + 2
	if c.Tall {
		good, most = most, most+lanes
	}
	return widget.Panel{Least: 3, Good: good, Most: most, Draw: func(rows int) canvas.Block {
		states := canvas.Block{d.states()}
		if rows >= 6+lanes {
			states = widget.Rimmed(c.Glyphs, states[0])
		}
		above, below := d.backEdges(rows - len(states))
		return slices.Concat(above, states, below)
	}}
}

func (d diagram) states() (line canvas.Line) {
	m := d.a.Pattern.Len()
	if d.From > 0 {
		line.Put(d.Gutter-1, canvas.Quiet, d.Glyphs.Cut)
	}
	for state := d.From; state < min(d.To, m+1); state++ {
		d.Put(&line, state, d.node(state))
		switch {
		case state == m:
			line.Put(line.Width()+1, canvas.Matched, d.Glyphs.Pin)
		case state == d.To-1:
			line.Add(canvas.Quiet, d.Glyphs.Cut)
		case state < d.a.Built:
			line.PutLine(d.Right(state), d.forward(state))
		}
	}
	return line
}

func (d diagram) node(state int) widget.Cell {
	a, name := d.a, strconv.Itoa(state)
	current, x := a.State, a.X
	if travels := a.Taken != nil && d.c.Motion.Moving(); travels && x < 0 {
		current = a.Taken.From
	} else if travels && a.Taken.From != a.State {
		x = a.Taken.From
	}
	switch {
	case state == current && a.X >= 0:
		return widget.Cell{Text: "j=" + name, Ground: canvas.Accent}
	case state == current:
		return widget.LitCell(name)
	case state == x:
		return widget.Cell{Text: "X=" + name, Ground: canvas.Border}
	case a.X < 0 && a.Taken != nil && state == a.Taken.From && a.Taken.To < state: // where it has fallen from
		return widget.SourceCell(name)
	case state > a.Built:
		return widget.Cell{Text: name, Role: canvas.Quiet}
	default:
		return widget.Cell{Text: name, Ground: canvas.Strong}
	}
}

// forward draws the edge that leads on from a state.
func (d diagram) forward(state int) canvas.Line {
	role, ink, stroke, length := canvas.Matched, canvas.Strong, d.Glyphs.Across, d.Pitch-d.Tile
	isTaken := d.a.Taken != nil && d.a.Taken.From == state && d.a.Taken.To == state+1
	if isTaken {
		role, ink, stroke = canvas.Accent, canvas.Accent, d.Glyphs.Played
	}
	char := d.Glyphs.Char(d.a.Pattern.At(state))
	before := (length - canvas.Width(char)) / 2
	line := canvas.Text(role, canvas.Repeat(stroke, before))
	line.Add(ink, char)
	line.Add(role, canvas.Repeat(stroke, length-line.Width()-1)+d.Glyphs.Right)
	if isTaken && d.c.Motion.Moving() {
		line.Draw(d.c.Motion.Between(0, length-1), marker(d.Glyphs))
	}
	return line
}

// marker is what travels along the edge being taken.
func marker(glyphs *canvas.Glyphs) canvas.Line {
	return canvas.Line{{Text: glyphs.Knob, Ground: canvas.Accent, Width: 1}}
}
