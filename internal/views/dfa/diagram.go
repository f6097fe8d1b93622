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
// them. The back edges run in lanes above and below.
//
//	          ╭A╮
//	          ▾ │
//	0  ──A──▸  1  ──B──▸  2   ✓
//	          ▴            │
//	          ╰─────A──────╯
type diagram struct {
	c         views.Context
	g         widget.Grid // a column for each state
	automaton panels.Automaton
}

func diagramPanel(c views.Context, automaton panels.Automaton) widget.Panel {
	const (
		leastRows = 3 // the states, and a lane on each side
		fixedRows = 4 // the states, the arrowheads on each side, and a lane for an edge to 0
		rimRows   = 2 // that make the states tall
	)

	d := diagram{c: c, g: stateGrid(c, automaton), automaton: automaton}
	lanes := 2 * tidyLanes
	if d.showsAllStates() {
		lanes = d.lanesWanted()
	}
	rowsWithRims := fixedRows + lanes + rimRows

	draw := func(rows int) canvas.Block {
		states := canvas.Block{d.stateRow()}
		if rows >= rowsWithRims {
			states = widget.WithRims(c.Glyphs, states[0])
		}
		edges := d.drawBackEdges(rows - len(states))
		return slices.Concat(edges[above], states, usedLanes(edges[below]))
	}

	panel := widget.Panel{
		MinRows:       leastRows,
		PreferredRows: fixedRows + lanes,
		MaxRows:       rowsWithRims,
		Draw:          draw,
	}
	if c.Tall {
		panel.PreferredRows = rowsWithRims
		panel.MaxRows = rowsWithRims + lanes // for blank rows between the lanes
	}
	return panel
}

// usedLanes leaves out the lowest rows while no edge runs in them, so that the sentence is not far off.
func usedLanes(lanes canvas.Block) canvas.Block {
	for len(lanes) > 0 && lanes[len(lanes)-1].Width() == 0 {
		lanes = lanes[:len(lanes)-1]
	}
	return lanes
}

// stateGrid returns the grid with the widest tiles in which all the states fit.
// If they don't fit, it shows those around the current one.
func stateGrid(c views.Context, automaton panels.Automaton) widget.Grid {
	const endMarkWidth = 2 // of the tick after the last state, with its blank

	m := automaton.Pattern.Len()
	charWidth := c.CharWidth(automaton.Pattern.Text)
	narrowestTile := max(widget.Digits(m), charWidth) + 2 // with room for brackets
	shortestEdge := charWidth + 2                         // with a stroke and an arrowhead

	tiles := []int{narrowestTile + 2, narrowestTile}
	if c.Tall {
		tiles = slices.Insert(tiles, 0, narrowestTile+4)
	}

	g := widget.Grid{Glyphs: c.Glyphs, Width: c.Width, To: m + 1}
	for _, tile := range tiles {
		longestEdge := tile + 4
		roomForEdges := c.Width - endMarkWidth - (m+1)*tile
		edge := min(roomForEdges/m, longestEdge)

		// A tile is only widened if the edges can be as long as it is wide.
		if edge >= tile || tile == narrowestTile && edge >= shortestEdge {
			spare := roomForEdges - m*edge
			g.Tile = tile
			g.Pitch = tile + edge
			g.Gutter = min(spare/2, widget.Gutter(panels.PatternLabel(c)))
			return g
		}
	}

	// A margin on each side has room to name a state that is out of view.
	g.Tile = narrowestTile
	g.Pitch = narrowestTile + shortestEdge + 1
	g.Gutter = narrowestTile
	g.To = max((c.Width-2*g.Gutter-g.Tile)/g.Pitch+1, 1)
	return g.Follow(m+1, automaton.State, 2, automaton.State)
}

func (d diagram) lastState() int { return d.automaton.Pattern.Len() }

func (d diagram) showsAllStates() bool { return d.g.Visible() > d.lastState() }

// endOfView returns the state just past the last one in view.
func (d diagram) endOfView() int { return min(d.g.To, d.lastState()+1) }

func (d diagram) isTaken(edge panels.Edge) bool {
	return d.automaton.Taken != nil && edge == *d.automaton.Taken
}

// stateRow draws the states in view, and the forward edges that have been built.
func (d diagram) stateRow() canvas.Line {
	g := d.g

	var line canvas.Line
	if g.From > 0 {
		line.Put(g.Gutter-1, canvas.Quiet, g.Glyphs.Ellipsis)
	}

	for state := g.From; state < d.endOfView(); state++ {
		g.Put(&line, state, d.stateCell(state))

		switch {
		case state == d.lastState():
			line.Put(line.Width()+1, canvas.Matched, g.Glyphs.MatchMark)
		case state == g.To-1:
			line.Add(canvas.Quiet, g.Glyphs.Ellipsis)
		case state < d.automaton.Built:
			line.PutLine(g.Right(state), d.forwardEdge(state))
		}
	}
	return line
}

func (d diagram) stateCell(state int) widget.Cell {
	name := strconv.Itoa(state)
	current, restart := d.markedStates()
	taken := d.automaton.Taken
	hasFallenFromIt := d.automaton.IsRunning() && taken != nil && taken.From == state && taken.To < state

	switch {
	case state == current && d.automaton.IsRunning():
		return widget.CurrentCell(name)
	case state == current:
		return widget.Cell{Text: "j=" + name, Background: canvas.Accent}
	case state == restart:
		return widget.Cell{Text: "X=" + name, Background: canvas.Border}
	case hasFallenFromIt:
		return widget.SourceCell(name)
	case state > d.automaton.Built:
		return widget.Cell{Text: name, Role: canvas.Quiet}
	default:
		return widget.Cell{Text: name, Background: canvas.Strong}
	}
}

// markedStates returns the states to mark as the current one and as X. Whichever
// of them takes an edge stays at its start until the marker has arrived.
func (d diagram) markedStates() (current, restart int) {
	a := d.automaton
	isTravelling := a.Taken != nil && d.c.Motion.Moving()

	switch {
	case isTravelling && d.automaton.IsRunning():
		return a.Taken.From, a.Restart
	case isTravelling && a.Taken.From != a.State:
		return a.State, a.Taken.From
	default:
		return a.State, a.Restart
	}
}

// forwardEdge draws the edge that leads from a state to the next.
func (d diagram) forwardEdge(state int) canvas.Line {
	glyphs := d.g.Glyphs
	taken := d.automaton.Taken
	isTaken := taken != nil && taken.From == state && taken.To == state+1

	stroke := glyphs.Horizontal
	strokeRole := canvas.Matched
	charRole := canvas.Strong
	if isTaken {
		stroke = glyphs.Played
		strokeRole = canvas.Accent
		charRole = canvas.Accent
	}

	length := d.g.Pitch - d.g.Tile
	char := glyphs.Char(d.automaton.Pattern.At(state))
	line := canvas.Text(strokeRole, canvas.Repeat(stroke, (length-canvas.Width(char))/2))
	line.Add(charRole, char)
	line.Add(strokeRole, canvas.Repeat(stroke, length-line.Width()-1)+glyphs.Right)

	if isTaken && d.c.Motion.Moving() {
		line.Draw(d.c.Motion.Between(0, length-1), marker(glyphs))
	}
	return line
}

// marker returns the dot that travels along the edge being taken.
func marker(glyphs *canvas.Glyphs) canvas.Line {
	return canvas.Line{{Text: glyphs.Knob, Background: canvas.Accent, Width: 1}}
}
