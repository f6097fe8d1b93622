package ui

import (
	"slices"

	"kmpviz/internal/canvas"
)

// Tall is the height from which there are rows to spare.
const Tall = 33

// A Panel takes Least rows, or Good if there is room, or up to Most if there
// is plenty. None of these may depend on the step, so that nothing jumps.
type Panel struct {
	Least, Good, Most int
	Draw              func(rows int) canvas.Block
}

// Fixed returns a panel that is shown whole or not at all.
func Fixed(block canvas.Block) Panel {
	return Panel{len(block), len(block), len(block), func(int) canvas.Block { return block }}
}

// A Stack is panels from top to bottom.
type Stack struct {
	Panels []Panel
	// Priority is the order in which panels get rows. It begins with 0, the
	// main picture, and then its caption. Those that it leaves out come last.
	Priority []int
	Footed   bool // whether the last panel stays at the foot
}

// LayOut shares a height among the panels, and sheds those that don't fit.
func (s Stack) LayOut(width, height int) (layout Layout) {
	priority := slices.Clone(s.Priority)
	for k := range s.Panels {
		if !slices.Contains(priority, k) {
			priority = append(priority, k)
		}
	}
	rows, gaps, spare := share(s.Panels, priority, height)
	if s.Footed {
		gaps[len(gaps)-1] += spare
	}
	row := 0
	for k, panel := range s.Panels {
		if rows[k] > 0 {
			layout = append(layout, Box{Row: row + gaps[k], Width: width, Height: rows[k], Block: panel.Draw(rows[k])})
			row += gaps[k] + rows[k]
		}
	}
	return layout
}

// share returns each panel's rows, the blank rows above each, and those left.
func share(panels []Panel, priority []int, height int) (rows, gaps []int, spare int) {
	rows, gaps, spare = make([]int, len(panels)), make([]int, len(panels)), height
	grow := func(size *int, to int) {
		more := max(min(to-*size, spare), 0)
		*size, spare = *size+more, spare-more
	}
	for _, k := range priority {
		if panels[k].Least <= spare {
			grow(&rows[k], panels[k].Least)
		}
	}
	shown := slices.DeleteFunc(slices.Clone(priority), func(k int) bool { return rows[k] == 0 })
	caption := priority[1]
	grow(&rows[0], min(panels[0].Least+1, panels[0].Good))
	if caption == 1 { // there is only one panel
		grow(&rows[0], panels[0].Good)
	}
	grow(&gaps[caption], min(rows[caption], 1))
	for _, k := range append(slices.Clone(shown[1:]), 0) {
		grow(&rows[k], panels[k].Good)
	}
	for _, k := range slices.Backward(shown) {
		grow(&gaps[k], 1)
	}
	for _, k := range slices.Backward(shown) {
		grow(&rows[k], panels[k].Most)
	}
	for gap := 2; gap <= 2+height/Tall; gap++ {
		for _, k := range shown {
			grow(&gaps[k], gap)
		}
	}
	return rows, gaps, spare
}
