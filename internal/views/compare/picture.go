package compare

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
)

// picturePanel draws the chart of the shifts, with a pointer and a legend under it.
func (r race) picturePanel(hasFootprints bool) widget.Panel {
	const headingPointerAndLegend = 3

	runners := len(r.Runners)
	rows := runners*r.rowsPerRunner() + headingPointerAndLegend
	if r.chart.IsLong() {
		rows += runners - 1 // for the gaps
	}
	rows = min(rows, max(r.c.Height-r.rowsToLeave(), runners))

	return widget.Fixed(r.drawChart(rows, hasFootprints).Rows(rows))
}

// rowsToLeave returns the rows that the picture leaves to the narration and the cards.
// With many runners it is the cards that give way.
func (r race) rowsToLeave() int {
	const narration, cards = 4, 5

	switch {
	case len(r.Runners) > 2:
		return narration
	case r.chart.IsLong(): // bars need a gap between them
		return narration + cards - 1
	default:
		return narration + cards
	}
}

// rowsPerRunner returns 1, or for bars as many as the page can spare.
func (r race) rowsPerRunner() int {
	const mostRows = 4

	if !r.chart.IsLong() {
		return 1
	}
	return min(max(r.c.Height/4/len(r.Runners), 1), mostRows)
}

func (r race) drawChart(rows int, hasFootprints bool) canvas.Block {
	runners := len(r.Runners)
	spare := widget.Budget(rows - runners)
	hasHeading := spare.Take(1)
	hasPointer := spare.Take(1)

	gap := 0
	if r.chart.IsLong() && spare.Take(runners-1) {
		gap = 1
	}
	hasLegend := spare.Take(1)
	each := 1 + int(spare)/runners

	var block canvas.Block
	if hasHeading {
		block = append(block, r.chart.Heading())
	}
	for k, runner := range r.Runners {
		if k > 0 {
			block = block.Rows(len(block) + gap)
		}
		block = append(block, r.chart.Runner(runner, each)...)
	}

	if hasPointer {
		block = append(block, r.pointer(hasFootprints))
	}
	if hasLegend {
		block = append(block, r.chart.Legend())
	}
	return block
}

// pointer points to where the shifts are counted, or at the end to the close-up.
func (r race) pointer(hasFootprints bool) canvas.Line {
	c := r.c
	offset, isFixed := r.closeUp()

	switch {
	case !r.IsOver && len(r.Runners) > 1:
		return r.pointAt(r.Place, c.Word("label.counted"))
	case !isFixed:
		return nil
	case len(r.longest) == 0 || offset != r.longest[0]:
		return r.pointAt(offset, c.Word("label.below"))
	case hasFootprints:
		return r.pointAt(offset, c.Word("label.largest_below"))
	default:
		return r.pointAt(offset, c.Word("label.largest"))
	}
}

// pointAt draws an arrowhead under an offset, with words after it or else before it.
func (r race) pointAt(offset int, words string) canvas.Line {
	column := r.chart.Column(offset)
	arrow := r.c.Glyphs.Up

	var line canvas.Line
	if after := arrow + " " + words; column+canvas.Width(after) <= r.c.Width {
		line.Put(column, canvas.Accent, after)
	} else {
		line.Put(max(column-1-canvas.Width(words), 0), canvas.Accent, words+" "+arrow)
	}
	return line
}
