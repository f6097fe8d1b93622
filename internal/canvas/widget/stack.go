package widget

import (
	"kmpviz/internal/canvas"
)

// Tall is the height from which there are rows to spare.
const Tall = 30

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

// A Stack is panels from top to bottom, which is also the order in which they
// get rows: a picture, its caption, and the rest.
type Stack struct {
	Panels []Panel
	Footed bool // whether the last panel stays at the foot
}

// LayOut shares a height among the panels, and sheds those that don't fit.
func (s Stack) LayOut(width, height int) (layout Layout) {
	rows, gaps, spare := share(s.Panels, height)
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
func share(panels []Panel, height int) (rows, gaps []int, spare int) {
	rows, gaps, spare = make([]int, len(panels)), make([]int, len(panels)), height
	grow := func(size *int, to int) {
		more := max(min(to-*size, spare), 0)
		*size, spare = *size+more, spare-more
	}
	var shown []int
	for k, panel := range panels {
		if panel.Least <= spare {
			shown = append(shown, k)
			grow(&rows[k], panel.Least)
		}
	}
	each := func(sizes []int, to func(k int, p Panel) int) {
		for _, k := range shown {
			grow(&sizes[k], to(k, panels[k]))
		}
	}
	each(rows, func(_ int, p Panel) int { return min(p.Least+1, p.Good) }) // a picture's labels, a card's title
	grow(&rows[0], panels[0].Good)
	if len(panels) > 1 {
		grow(&gaps[1], min(rows[1], 1))
	}
	each(rows, func(_ int, p Panel) int { return p.Good })
	each(gaps, func(k int, _ Panel) int { return min(rows[k], 1) })
	each(rows, func(_ int, p Panel) int { return p.Most })
	each(gaps, func(k int, _ Panel) int { return 2 * min(rows[k], 1) })
	return rows, gaps, spare
}
