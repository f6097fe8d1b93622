package views

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/words/narrate"
)

// reasonsRows is the height of the reasons, inside their box.
const reasonsRows = 3

// reasonsCard returns the card that says why a step is safe.
func reasonsCard(c Context, reasons narrate.Reasons) widget.Card {
	return widget.Card{
		Title:         c.Word("card.why"),
		MinRows:       reasonsRows,
		PreferredRows: reasonsRows,
		MaxRows:       reasonsRows,
		Draw:          func(width, rows int) canvas.Block { return drawReasons(c, reasons, width, rows) },
	}
}

// drawReasons writes the lead, and lists the cases under it. If they don't all
// fit, the last row says how many more there are.
func drawReasons(c Context, reasons narrate.Reasons, width, rows int) canvas.Block {
	const indent = 2

	block := canvas.Wrap(canvas.Plain, reasons.Lead, width)
	if reasons.Count > 0 && len(block)+reasons.Count > rows {
		// The lead gives way to one case and the count of the rest.
		block = block[:min(len(block), rows-2)]
	}

	for k := range reasons.Count {
		remaining := reasons.Count - k
		if len(block) == rows-1 && remaining > 1 {
			more := canvas.Blanks(indent) + c.Count("why.more", int64(remaining))
			return append(block, canvas.Text(canvas.Quiet, more))
		}
		block = append(block, canvas.Wrap(canvas.Plain, reasons.Case(k), width-indent).Indent(indent)...)
	}
	return block
}
