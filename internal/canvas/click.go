package canvas

// An Action is what a click asks for.
type Action uint8

// The actions.
const (
	Nothing  Action = iota
	ShowView        // the target's value is the view's number
	Seek            // the target's value is the step to go to
	Choose          // the target's value is the item's place in its list
	CloseUp         // the target's value is the position to show in detail
	Press           // the target's value stands for a key
	Point           // the target's value is a position in the text
)

// A Target is what lies under a click.
type Target struct {
	Action Action
	Value  int64
}

// Clickable returns the line with a target for each cell from column 0 to its
// end, gaps included. Targets stay with their cells through any move, crop or overlay.
func (l Line) Clickable(target func(cell int) Target) Line {
	clickable := l.withoutGaps(0, l.Width())
	for k := range clickable {
		clickable[k].target = target
		clickable[k].firstCell = clickable[k].Column
	}
	return clickable
}

// Button returns the line with one target for all of it.
func (l Line) Button(action Action, value int64) Line {
	return l.Clickable(func(int) Target { return Target{action, value} })
}

// TargetAt returns the target at a column of a row, or the zero Target if there is none.
func (b Block) TargetAt(column, row int) Target {
	if row < 0 || row >= len(b) {
		return Target{}
	}

	span := b[row].spanAt(column)
	if span.target == nil {
		return Target{}
	}
	return span.target(span.firstCell + column - span.Column)
}
