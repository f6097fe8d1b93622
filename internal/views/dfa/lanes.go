package dfa

import (
	"cmp"
	"slices"

	"kmpviz/internal/views/panels"
)

// tidyLanes is how many lanes on a side are still easy to follow.
const tidyLanes = 2

// A wire is edges to one state that share a lane. All of them read the same
// character, the last of those that the state stands for.
type wire struct {
	edges       []panels.Edge // by source
	left, right int           // screen columns
	side, lane  int           // side 0 is above; lane 0 is nearest the states
}

// entry and exit return the screen columns at which back edges meet a state.
// For one out of view, that is the screen's edge.
func (d diagram) entry(state int) int {
	if state < d.From {
		return 0
	}
	return d.Left(state) + (d.Tile-3)/2
}

func (d diagram) exit(state int) int {
	if state >= d.To {
		return d.Width - 1
	}
	return d.Right(state) - 1 - (d.Tile-3)/2
}

// finalEdges returns the back edges that the states in view have in the end.
// Lanes go by those, so that nothing moves while the automaton is built.
func (d diagram) finalEdges() (edges []panels.Edge) {
	whole := panels.Automaton{Pattern: d.a.Pattern, Built: d.a.Pattern.Len() + 1}
	for state := d.From; state < min(d.To, whole.Built); state++ {
		edges = append(edges, whole.BackEdges(state)...)
	}
	return edges
}

// wires gives each edge a wire, or each state one for all that lead to it. The
// shortest come first, to lie innermost.
func (d diagram) wires(edges []panels.Edge, merged bool) (wires []wire) {
	for _, e := range edges {
		k := slices.IndexFunc(wires, func(w wire) bool { return merged && w.edges[0].To == e.To && w.edges[0].Char == e.Char })
		if k < 0 {
			k, wires = len(wires), append(wires, wire{left: d.entry(e.To)})
		}
		wires[k].edges, wires[k].right = append(wires[k].edges, e), d.exit(e.From)
	}
	slices.SortStableFunc(wires, func(a, b wire) int { return cmp.Compare(a.right-a.left, b.right-b.left) })
	return wires
}

// lay adds each wire that has room to those laid, in the innermost free lane.
func lay(laid, wires []wire, lanes [2]int) (all []wire, isComplete bool) {
	isComplete = true
	for _, w := range wires {
		isFree := false
		for k := 0; k < 2*lanes[0] && !isFree; k++ {
			w.side, w.lane = k%2, k/2
			isFree = w.lane < lanes[w.side] && !slices.ContainsFunc(laid, func(other wire) bool {
				return other.side == w.side && other.lane == w.lane && other.left <= w.right && w.left <= other.right
			})
		}
		if isComplete = isComplete && isFree; isFree {
			laid = append(laid, w)
		}
	}
	return laid, isComplete
}

// layAll lays edges in so many lanes: apart if that is tidy, and otherwise merged.
func (d diagram) layAll(edges []panels.Edge, lanes [2]int) (laid []wire, isComplete bool) {
	if laid, isComplete = lay(nil, d.wires(edges, false), [2]int{min(lanes[0], tidyLanes), min(lanes[1], tidyLanes)}); isComplete {
		return laid, true
	}
	return lay(nil, d.wires(edges, true), lanes)
}

// holdsAll reports whether so many lanes hold every edge of the finished automaton.
func (d diagram) holdsAll(lanes [2]int) bool {
	_, isComplete := d.layAll(d.finalEdges(), lanes)
	return isComplete
}

// lanesWanted returns how many lanes, on both sides together, hold every edge.
func (d diagram) lanesWanted() int {
	edges, used := d.finalEdges(), [2]int{}
	laid, _ := d.layAll(edges, [2]int{len(edges), len(edges)})
	for _, w := range laid {
		used[w.side] = max(used[w.side], w.lane+1)
	}
	return used[0] + used[1]
}

// layShown lays the edges that there are at this step. If lanes are short, the
// edge taken and those of the current state come first.
func (d diagram) layShown(lanes [2]int) (laid []wire, isComplete bool) {
	shown, final := d.shownEdges(), d.finalEdges()
	passing := slices.DeleteFunc(slices.Clone(shown), func(e panels.Edge) bool { return slices.Contains(final, e) })
	if laid, isComplete = d.layAll(final, lanes); isComplete && !d.c.Conceal {
		for k := range laid {
			laid[k].edges = slices.DeleteFunc(laid[k].edges, func(e panels.Edge) bool { return !slices.Contains(shown, e) })
		}
		laid = slices.DeleteFunc(laid, func(w wire) bool { return len(w.edges) == 0 })
		if laid, isComplete = lay(laid, d.wires(passing, false), lanes); isComplete {
			return laid, true
		}
	}
	urgency := func(w wire) int {
		if d.a.Taken != nil && slices.Contains(w.edges, *d.a.Taken) {
			return 0
		} else if slices.ContainsFunc(w.edges, func(e panels.Edge) bool { return e.From == d.a.State }) {
			return 1
		}
		return 2
	}
	return lay(nil, slices.SortedStableFunc(slices.Values(d.wires(shown, true)), func(a, b wire) int { return urgency(a) - urgency(b) }), lanes)
}

// shownEdges returns the back edges to draw, by source: those that don't lead to
// 0, and the one taken, wherever it leads.
func (d diagram) shownEdges() (edges []panels.Edge) {
	for state := d.From; state < min(d.To, d.a.Pattern.Len()+1) && (!d.c.Conceal || d.a.X >= 0); state++ {
		edges = append(edges, d.a.BackEdges(state)...)
	}
	if e := d.a.Taken; e != nil && e.To <= e.From && e.From >= d.From && !slices.Contains(edges, *e) {
		edges = append(edges, *e)
	}
	slices.SortStableFunc(edges, func(a, b panels.Edge) int { return a.From - b.From })
	return edges
}
