package panels

import (
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
)

// A rowPlan is what each part of [Passes] gets of the rows, from top to bottom.
// The current pass is always drawn, so it has no field.
type rowPlan struct {
	older         int  // rows for the passes before the previous one
	previousMarks bool // whether the previous pass has its ticks and crosses
	previous      bool // whether the previous pass is drawn
	braces        int  // rows for the border under the previous pass
	skipped       int  // rows for the alignments that the shift jumped over
	gap           bool // whether a blank row keeps those rows apart from the marks
	marks         bool // whether the current pass has its ticks and crosses
	under         int  // rows for the labels under the current pass

	spaced bool // whether a blank row follows each of the earlier rows
}

// plan shares out the rows, to the parts that matter most first.
func (p Passes) plan(c views.Context, g widget.Grid, rows int) rowPlan {
	spare := widget.Budget(rows - g.TileRows())
	earlier := len(p.Latest) - 1

	var plan rowPlan
	if p.Shifted && earlier > 0 {
		plan = p.planShift(c, g, &spare)
	} else {
		plan = planComparing(g, earlier, &spare)
	}

	if plan.previous {
		plan.previousMarks = p.previous().Comparisons > 0 && spare.Take(1)
		plan.older = spare.UpTo(earlier - 1)
		plan.spaced = c.Tall && spare.Take(plan.older+1+plan.skipped)
	}
	return plan
}

// planComparing is the start of the plan between shifts.
func planComparing(g widget.Grid, earlier int, spare *widget.Budget) rowPlan {
	const labelRows = 2

	plan := rowPlan{marks: spare.Take(1)}

	// A large tile's rim parts it from its marks. Without a gap they would seem to be the previous pass's.
	if g.Tall && earlier > 0 {
		plan.under = spare.UpTo(1)
		plan.previous = spare.Take(2)
		plan.gap = plan.previous
		plan.under += spare.UpTo(labelRows - 1)
		return plan
	}

	plan.under = spare.UpTo(labelRows)
	plan.previous = earlier > 0 && spare.Take(1)
	return plan
}

// planShift is the start of the plan at a shift, where the pass that led to the
// shift matters most.
func (p Passes) planShift(c views.Context, g widget.Grid, spare *widget.Budget) rowPlan {
	const braceRows, skippedBeforeLabels = 2, 2

	previousRows := 1
	if p.KeepsPrevious {
		previousRows = g.TileRows()
	}
	if !spare.Take(previousRows) {
		return rowPlan{under: spare.UpTo(1)}
	}

	jumpedOver := p.current().By - 1
	if c.Hidden.Has(views.Narration) && !c.Why { // a lesson's note has its own point to make
		jumpedOver = 0
	}

	// The skipped alignments are the reasons for a shift, so if those were asked
	// for, the first few get their rows before the labels do.
	plan := rowPlan{previous: true}
	if c.Why {
		plan.skipped = spare.UpTo(min(jumpedOver, skippedBeforeLabels))
	}
	plan.under = spare.UpTo(1)
	if p.KeepsPrevious {
		plan.braces = spare.UpTo(braceRows)
	}

	// Unasked, a short page shows all of them or none.
	remaining := jumpedOver - plan.skipped
	if c.Why || c.Tall || remaining <= int(*spare) {
		plan.skipped += spare.UpTo(remaining)
	}
	return plan
}
