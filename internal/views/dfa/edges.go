package dfa

import (
	"image"
	"slices"
	"strconv"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views/panels"
)

// drawBackEdges draws the back edges in so many rows, and returns a block for each side.
func (d diagram) drawBackEdges(rows int) [2]canvas.Block {
	heights := bySide{above: (rows + 1) / 2, below: rows / 2}
	routes := d.chooseRoutes(heights)

	blocks := [2]canvas.Block{
		above: d.drawSide(above, heights[above], routes),
		below: d.drawSide(below, heights[below], routes),
	}
	if !d.c.Conceal && d.automaton.Built > 0 {
		d.addLegend(blocks, routes.isComplete && d.showsAllStates())
	}
	return blocks
}

// A routing is the wires of both sides, each in its lane.
type routing struct {
	wires      []wire
	isComplete bool // whether every wire found a lane
	headRows   int  // between the states and lane 0: 1 if the arrowheads have a row, or else 0
}

// chooseRoutes gives the arrowheads a row of their own, unless that would cost an
// edge. If each side still has tidyLanes, they keep their row even at that cost, provided
// that the diagram is partial anyway, or that the finished automaton's edges all fit.
func (d diagram) chooseRoutes(heights bySide) routing {
	lanes := bySide{above: heights[above] - 1, below: heights[below] - 1}
	wires, isComplete := d.routeShownEdges(lanes)

	fewerLanes := min(lanes[above], lanes[below])
	withHeads := routing{wires: wires, isComplete: isComplete, headRows: 1}
	switch {
	case fewerLanes >= 1 && isComplete:
		return withHeads
	case fewerLanes >= tidyLanes && (!d.showsAllStates() || d.holdsFinalEdges(lanes)):
		return withHeads
	}

	wires, isComplete = d.routeShownEdges(heights)
	return routing{wires: wires, isComplete: isComplete}
}

// addLegend says whether any edges that matter are missing. It writes that at the
// right of the top row or the bottom one, with what a state means if that fits too.
func (d diagram) addLegend(blocks [2]canvas.Block, isComplete bool) {
	const gap = 2

	brief := d.c.Word("legend.partial")
	if isComplete {
		brief = d.c.Word("legend.undrawn")
	}
	full := d.c.Sentences(d.c.Word("legend.state"), brief)

	topRow := &blocks[above][0]
	bottomRow := &blocks[below][len(blocks[below])-1]
	for _, words := range []string{full, brief} {
		column := d.g.Width - canvas.Width(words)
		for _, row := range []*canvas.Line{topRow, bottomRow} {
			if row.Width()+gap <= column {
				row.Put(column, canvas.Quiet, words)
				return
			}
		}
	}
}

// A sidePicture is the rows above the states, or those below them.
type sidePicture struct {
	diagram
	side      side
	rows      int
	headRows  int // between the states and lane 0
	lanePitch int // the distance from one lane to the next
	lines     widget.Wiring
}

func (d diagram) drawSide(side side, rows int, routes routing) canvas.Block {
	var wires []wire
	fitsSpaced := true
	for _, w := range routes.wires {
		if w.side == side {
			wires = append(wires, w)
			fitsSpaced = fitsSpaced && routes.headRows+2*w.lane < rows
		}
	}

	p := sidePicture{
		diagram:   d,
		side:      side,
		rows:      rows,
		headRows:  routes.headRows,
		lanePitch: 1,
		lines:     widget.Wiring{},
	}
	if d.c.Tall && fitsSpaced {
		p.lanePitch = 2
	}
	return p.draw(wires)
}

func (p sidePicture) draw(wires []wire) canvas.Block {
	takenPath := p.addLines(wires)
	block := p.lines.Block(p.g.Glyphs, p.rows)

	for _, w := range wires {
		// Each edge of a wire has its character between its own state and the one before.
		left := w.left
		for _, edge := range w.edges {
			p.label(block, edge, w.lane, left)
			left = p.exitColumn(edge.From)
		}
	}

	if takenPath != nil && p.c.Motion.Moving() {
		at := takenPath[p.c.Motion.Between(0, len(takenPath)-1)]
		block[at.Y].Draw(at.X, marker(p.g.Glyphs))
	}
	return block
}

// addLines lays a line for each edge. It returns the cells of the edge being
// taken, if that is on this side.
func (p sidePicture) addLines(wires []wire) []image.Point {
	isOutside := func(at image.Point) bool { return at.Y < 0 || at.Y >= p.rows }

	var takenPath []image.Point
	for _, w := range wires {
		for _, edge := range w.edges {
			path := p.lines.Add(p.roleOf(edge), p.corners(edge, w.lane)...)
			if p.isTaken(edge) {
				takenPath = slices.DeleteFunc(path, isOutside)
			}
		}
	}
	return takenPath
}

// roleOf picks out the edge being taken. When a column is copied, it picks out
// the new edges, and the edges of X that they are copies of.
func (d diagram) roleOf(edge panels.Edge) canvas.Role {
	a := d.automaton

	switch {
	case d.isTaken(edge), a.Copied && edge.From == a.State:
		return canvas.Accent
	case a.Copied && edge.From == a.Restart:
		return canvas.Border
	default:
		return canvas.Quiet
	}
}

// row returns the row at a distance from the states. Distance 0 is next to them.
func (p sidePicture) row(distance int) int {
	if p.side == above {
		return p.rows - 1 - distance
	}
	return distance
}

func (p sidePicture) laneRow(lane int) int { return p.row(p.headRows + lane*p.lanePitch) }

// corners returns where an edge starts, turns and ends. At a state that is out
// of view, it runs straight off the screen.
func (p sidePicture) corners(edge panels.Edge, lane int) []image.Point {
	exit := p.exitColumn(edge.From)
	entry := p.entryColumn(edge.To)
	y := p.laneRow(lane)

	corners := make([]image.Point, 0, 4)
	if p.g.Shows(edge.From) {
		corners = append(corners, image.Pt(exit, p.row(-1))) // in the row of the states
	}
	corners = append(corners, image.Pt(exit, y), image.Pt(entry, y))
	if p.g.Shows(edge.To) {
		corners = append(corners, image.Pt(entry, p.row(0)))
	}
	return corners
}

// label draws an edge's arrowhead, and its character somewhere right of a column.
// It writes the number of a state that is out of view at that end of the edge.
func (p sidePicture) label(block canvas.Block, edge panels.Edge, lane, left int) {
	glyphs := p.g.Glyphs
	role := p.roleOf(edge)
	y := p.laneRow(lane)

	head := image.Pt(p.entryColumn(edge.To), p.row(0))
	arrow := glyphs.Up
	if p.side == above {
		arrow = glyphs.Down
	}
	if !p.g.Shows(edge.To) {
		head.Y = y
		arrow = strconv.Itoa(edge.To) + glyphs.Left
		left = max(left, canvas.Width(arrow)-1)
	}
	block[head.Y].Draw(head.X, canvas.Text(p.lines[head].Role, arrow))

	right := p.exitColumn(edge.From)
	if !p.g.Shows(edge.From) {
		source := strconv.Itoa(edge.From)
		right -= len(source) - 1
		block[y].Draw(right, canvas.Text(role, source))
	}

	if edge.Char != "" {
		p.drawChar(block, glyphs.Char(edge.Char), role, y, left, right)
	}
}

// drawChar puts an edge's character on row y between two columns, clear of any line that crosses.
func (p sidePicture) drawChar(block canvas.Block, char string, role canvas.Role, y, left, right int) {
	const tilePadding = 2

	text := canvas.Text(role, char)
	switch {
	case role == canvas.Quiet: // the line is dim, but its character has to be read
		text = canvas.Text(canvas.Plain, char)
	case right-left > canvas.Width(char)+tilePadding:
		text = canvas.Tile(role, char, "  ")
	}

	column, fits := p.lines.FindLabelPlace(y, left, right, text.Width())
	if !fits {
		column = right - canvas.Width(char)
		text = canvas.Text(role, char)
	}
	block[y].Draw(column, text)
}
