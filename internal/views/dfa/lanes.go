package dfa

import (
	"cmp"
	"slices"

	"kmpviz/internal/views/panels"
)

// A side is where a back edge runs: above the states or below them.
type side uint8

const (
	above side = iota
	below
)

// bySide holds a number of rows or lanes for each side.
type bySide [2]int

// tidyLanes is how many lanes on a side are still easy to follow.
const tidyLanes = 2

// A wire is one or more edges that lead to the same state and share a lane. They
// all read the same character: the last of those that the state stands for.
type wire struct {
	edges       []panels.Edge // in the order of the states that they leave
	left, right int           // screen columns
	side        side
	lane        int // 0 is nearest the states
}

func (w wire) width() int { return w.right - w.left }

func (w wire) collidesWith(other wire) bool {
	return w.side == other.side && w.lane == other.lane && w.left <= other.right && other.left <= w.right
}

// entryColumn returns the screen column at which back edges enter a state. For a
// state that is out of view, that is the left edge of the screen.
func (d diagram) entryColumn(state int) int {
	if state < d.g.From {
		return 0
	}
	return d.g.Left(state) + d.inset()
}

// exitColumn returns the screen column at which back edges leave a state. For a
// state that is out of view, that is the right edge of the screen.
func (d diagram) exitColumn(state int) int {
	if state >= d.g.To {
		return d.g.Width - 1
	}
	return d.g.Right(state) - 1 - d.inset()
}

// inset keeps a state's entry and exit near the middle of its tile, however wide that is.
func (d diagram) inset() int {
	const loopWidth = 3 // of an edge from a state to itself: ╭A╮
	return (d.g.Tile - loopWidth) / 2
}

// finalEdges returns the back edges that the states in view have in the finished automaton.
func (d diagram) finalEdges() []panels.Edge {
	return d.edgesInView(panels.Automaton{Pattern: d.automaton.Pattern, Built: d.lastState() + 1})
}

func (d diagram) edgesInView(automaton panels.Automaton) []panels.Edge {
	var edges []panels.Edge
	for state := d.g.From; state < d.endOfView(); state++ {
		edges = append(edges, automaton.BackEdges(state)...)
	}
	return edges
}

// shownEdges returns the back edges to draw at this step, in the order of the states
// that they leave. Those that lead to 0 are left out, unless one is being taken.
func (d diagram) shownEdges() []panels.Edge {
	var edges []panels.Edge
	if wouldTellNextState := d.c.Conceal && d.automaton.IsRunning(); !wouldTellNextState {
		edges = d.edgesInView(d.automaton)
	}

	taken := d.automaton.Taken
	if taken != nil && taken.To <= taken.From && taken.From >= d.g.From && !slices.Contains(edges, *taken) {
		edges = append(edges, *taken)
	}

	slices.SortStableFunc(edges, func(a, b panels.Edge) int { return cmp.Compare(a.From, b.From) })
	return edges
}

// separateWires gives each edge a wire of its own.
func (d diagram) separateWires(edges []panels.Edge) []wire {
	var wires []wire
	for _, edge := range edges {
		wires = append(wires, d.newWire(edge))
	}
	return shortestFirst(wires)
}

// mergedWires gives one wire to all the edges that lead to a state.
func (d diagram) mergedWires(edges []panels.Edge) []wire {
	var wires []wire
	for _, edge := range edges {
		// The restart after a match reads no character, so it doesn't join the others.
		k := slices.IndexFunc(wires, func(w wire) bool {
			return w.edges[0].To == edge.To && w.edges[0].Char == edge.Char
		})
		if k < 0 {
			wires = append(wires, d.newWire(edge))
			continue
		}

		wires[k].edges = append(wires[k].edges, edge)
		wires[k].right = d.exitColumn(edge.From)
	}
	return shortestFirst(wires)
}

func (d diagram) newWire(edge panels.Edge) wire {
	return wire{edges: []panels.Edge{edge}, left: d.entryColumn(edge.To), right: d.exitColumn(edge.From)}
}

// shortestFirst sorts wires so that the short ones get the inner lanes.
func shortestFirst(wires []wire) []wire {
	slices.SortStableFunc(wires, func(a, b wire) int { return cmp.Compare(a.width(), b.width()) })
	return wires
}

// route adds wires to those already routed, each in the innermost lane that is
// free. It leaves out a wire for which there is none.
func route(routed, wires []wire, lanes bySide) (all []wire, isComplete bool) {
	wanted := len(routed) + len(wires)
	for _, w := range wires {
		if placed, found := inFreeLane(w, routed, lanes); found {
			routed = append(routed, placed)
		}
	}
	return routed, len(routed) == wanted
}

func inFreeLane(w wire, routed []wire, lanes bySide) (placed wire, found bool) {
	for lane := range max(lanes[above], lanes[below]) {
		for _, side := range []side{above, below} {
			w.side = side
			w.lane = lane
			if lane < lanes[side] && !slices.ContainsFunc(routed, w.collidesWith) {
				return w, true
			}
		}
	}
	return wire{}, false
}

// routeEdges keeps the edges apart if they fit in the tidy lanes, and otherwise merges them.
func (d diagram) routeEdges(edges []panels.Edge, lanes bySide) (routed []wire, isComplete bool) {
	tidy := bySide{above: min(lanes[above], tidyLanes), below: min(lanes[below], tidyLanes)}
	if apart, fits := route(nil, d.separateWires(edges), tidy); fits {
		return apart, true
	}
	return route(nil, d.mergedWires(edges), lanes)
}

// holdsFinalEdges reports whether so many lanes hold every edge of the finished automaton.
func (d diagram) holdsFinalEdges(lanes bySide) bool {
	_, isComplete := d.routeEdges(d.finalEdges(), lanes)
	return isComplete
}

// lanesWanted returns how many lanes, on both sides together, hold every edge.
func (d diagram) lanesWanted() int {
	edges := d.finalEdges()
	routed, _ := d.routeEdges(edges, bySide{above: len(edges), below: len(edges)})

	var used bySide
	for _, w := range routed {
		used[w.side] = max(used[w.side], w.lane+1)
	}
	return used[above] + used[below]
}

// routeShownEdges routes the edges that there are at this step. If lanes are
// short, the edge being taken and those of the current state come first.
func (d diagram) routeShownEdges(lanes bySide) (routed []wire, isComplete bool) {
	shown := d.shownEdges()

	// Under Conceal, the gaps kept for other edges would hint at them.
	if !d.c.Conceal {
		if steady, fits := d.routeInFinalLanes(shown, lanes); fits {
			return steady, true
		}
	}

	wires := d.mergedWires(shown)
	slices.SortStableFunc(wires, func(a, b wire) int { return cmp.Compare(d.rank(a), d.rank(b)) })
	return route(nil, wires, lanes)
}

// routeInFinalLanes puts each edge where the finished automaton has it, so that
// nothing moves from step to step. Any other edge gets a lane that is left over.
func (d diagram) routeInFinalLanes(shown []panels.Edge, lanes bySide) (routed []wire, isComplete bool) {
	final := d.finalEdges()
	finalWires, fits := d.routeEdges(final, lanes)
	if !fits {
		return nil, false
	}

	var kept []wire
	for _, w := range finalWires {
		w.edges = slices.DeleteFunc(w.edges, func(edge panels.Edge) bool { return !slices.Contains(shown, edge) })
		if len(w.edges) > 0 {
			kept = append(kept, w)
		}
	}

	isFinal := func(edge panels.Edge) bool { return slices.Contains(final, edge) }
	temporary := slices.DeleteFunc(slices.Clone(shown), isFinal)
	return route(kept, d.separateWires(temporary), lanes)
}

// rank orders wires by how much they matter at this step, from 0 for the most.
func (d diagram) rank(w wire) int {
	leavesCurrentState := func(edge panels.Edge) bool { return edge.From == d.automaton.State }

	switch {
	case slices.ContainsFunc(w.edges, d.isTaken):
		return 0
	case slices.ContainsFunc(w.edges, leavesCurrentState):
		return 1
	default:
		return 2
	}
}
