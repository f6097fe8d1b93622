package widget

import "kmpviz/internal/canvas"

// TallScreen is the height from which a screen has rows to spare.
const TallScreen = 30

// A Panel is a part of a screen that can be drawn at several heights. A view keeps
// them the same from step to step, so that nothing jumps, until it turns to another picture.
type Panel struct {
	MinRows       int // the rows without which it is left out
	PreferredRows int // the rows that it takes if there is room
	MaxRows       int // the rows that it takes if there is plenty
	Draw          func(rows int) canvas.Block
}

// Fixed returns a panel that is shown whole or not at all.
func Fixed(block canvas.Block) Panel {
	return Panel{
		MinRows:       len(block),
		PreferredRows: len(block),
		MaxRows:       len(block),
		Draw:          func(int) canvas.Block { return block },
	}
}

// A Stack is panels from top to bottom, which is also the order in which they
// get rows: a picture, its caption, and the rest.
type Stack struct {
	Panels     []Panel
	HasCaption bool // whether the second panel stays just under what the first has drawn
	HasFooter  bool // whether the last panel stays at the bottom of the screen

	// Covered is how many rows at the bottom something else has taken for a while. The
	// panels keep their places, and those that reach into these rows are cut short.
	Covered int
}

// LayOut shares a height among the panels, and leaves out those that don't fit.
func (s Stack) LayOut(width, height int) Layout {
	spare := Budget(height)
	slots := shareRows(s.Panels, &spare)
	if s.HasFooter {
		slots[len(slots)-1].gap += int(spare)
	}

	var layout Layout
	row := 0
	for k, slot := range slots {
		row += slot.gap
		top := row
		row += slot.rows

		// Only the caption moves from step to step. The rest keep the places they were given.
		isCaption := k == 1 && s.HasCaption && len(layout) == 1
		if isCaption {
			layout[0].Height = min(layout[0].Height, len(layout[0].Block))
			top = layout[0].Height + slot.gap
		}

		rows := min(slot.rows, height-s.Covered-top)
		if s.Covered > 0 && rows < slot.rows && (k == 0 || isCaption) { // these two can't be cut short
			height -= s.Covered
			s.Covered = 0
			return s.LayOut(width, height)
		}
		if rows > 0 && rows >= slot.MinRows {
			layout = append(layout, Placement{Row: top, Width: width, Height: rows, Block: slot.Draw(rows)})
		}
	}
	return layout
}

// A slot is a panel with the rows that it has been given so far.
type slot struct {
	Panel
	rows int
	gap  int // the blank rows above it
}

// growTo spends spare rows until the panel has those wanted.
func (s *slot) growTo(rows int, spare *Budget) { s.rows += spare.UpTo(rows - s.rows) }

// growGapTo does the same for the gap above the panel, unless the panel has no rows.
func (s *slot) growGapTo(rows int, spare *Budget) {
	if s.rows > 0 {
		s.gap += spare.UpTo(rows - s.gap)
	}
}

// shareRows hands out rows in rounds, the most needed first, until none are left.
func shareRows(panels []Panel, spare *Budget) []slot {
	slots := make([]slot, len(panels))
	var shown []*slot
	for k, panel := range panels {
		slots[k].Panel = panel
		if panel.MinRows <= int(*spare) {
			slots[k].growTo(panel.MinRows, spare)
			shown = append(shown, &slots[k])
		}
	}

	// One more row does a panel the most good: it holds a picture's labels, or a card's title.
	for _, s := range shown {
		s.growTo(min(s.MinRows+1, s.PreferredRows), spare)
	}

	// The main picture comes next, and the gap between it and its caption.
	slots[0].growTo(slots[0].PreferredRows, spare)
	if len(slots) > 1 {
		slots[1].growGapTo(1, spare)
	}

	for _, s := range shown {
		s.growTo(s.PreferredRows, spare)
	}
	for k := 1; k < len(slots); k++ {
		slots[k].growGapTo(1, spare)
	}
	for _, s := range shown {
		s.growTo(s.MaxRows, spare)
	}
	return slots
}
