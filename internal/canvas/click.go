package canvas

// An Action is what a click asks for.
type Action uint8

// The actions, with what a target's value is in each.
const (
	Nothing  Action = iota
	ShowView        // the view's number
	Seek            // the step
	Choose          // the item's place in its list
)

// A Target is what lies under a click.
type Target struct {
	Action Action
	Value  int64
}

// Clickable returns the line with a target for each cell from column 0 to its
// end. Targets stay with their cells through any move, crop or overlay.
func (l Line) Clickable(target func(cell int) Target) Line {
	return l.solid(0, l.Width(), func(span *Span) { span.target, span.cell = target, span.Column })
}

// Button returns the line with one target for all of it.
func (l Line) Button(action Action, value int64) Line {
	return l.Clickable(func(int) Target { return Target{action, value} })
}

// At returns what lies at a column of a row.
func (b Block) At(column, row int) Target {
	if row < 0 || row >= len(b) {
		return Target{}
	}
	span := b[row].spanAt(column)
	if span.target == nil {
		return Target{}
	}
	return span.target(span.cell + column - span.Column)
}
