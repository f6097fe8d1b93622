package compare

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/report/hops"
	"kmpviz/internal/views"
)

// lengthsWidth is the least width of the card of lengths, inside its box.
const lengthsWidth = 46

// lengthsCard counts a finished runner's shifts by length. Its bars show which lengths
// the saving came from:
//
//	length  how many  they skipped
//	1         99,148             0
//	2          5,572         5,572  ▆▆▆▆▆▆▆▆▆▆
//	3          3,336         6,672  ▆▆▆▆▆▆▆▆▆▆▆▆
func lengthsCard(c views.Context, runner replay.Runner) widget.Card {
	const fewestBins, mostBins = 2, 12

	lengths := runner.Trace.ShiftLengths()
	longest := hops.Longest(lengths)
	rows := 1 + min(max(longest, fewestBins), mostBins)

	return widget.Card{
		Title:         c.Say("card.lengths", locale.Args{"name": c.AlgorithmOf(runner.Search)}),
		Width:         lengthsWidth,
		MinRows:       1 + fewestBins,
		PreferredRows: rows,
		MaxRows:       rows,
		NeedsTitle:    true,
		Draw: func(width, rows int) canvas.Block {
			return drawLengths(c, hops.Bins(c.Notation, lengths, longest, rows-1), width)
		},
	}
}

func drawLengths(c views.Context, bins []hops.Bin, width int) canvas.Block {
	lengthHead := c.Word("count.shift_length")
	countHead := c.Word("count.how_many")
	skippedHead := c.Word("count.they_skipped")

	var mostShifts, mostSkipped int64
	for _, bin := range bins {
		mostShifts = max(mostShifts, bin.Count)
		mostSkipped = max(mostSkipped, bin.Skipped)
	}
	labelWidth := canvas.Widest(lengthHead, bins[len(bins)-1].Label)
	countEnd := labelWidth + columnGap + canvas.Widest(countHead, locale.Grouped(mostShifts))
	skippedEnd := countEnd + columnGap + canvas.Widest(skippedHead, locale.Grouped(mostSkipped))
	barColumn := skippedEnd + columnGap

	heading := canvas.Text(canvas.Quiet, lengthHead)
	putBefore(&heading, countEnd, canvas.Quiet, countHead)
	putBefore(&heading, skippedEnd, canvas.Quiet, skippedHead)

	block := canvas.Block{heading}
	for _, bin := range bins {
		bar := canvas.Repeat(c.Glyphs.Bar, widget.BarLength(bin.Skipped, mostSkipped, max(width-barColumn, 0)))

		line := canvas.Text(canvas.Plain, bin.Label)
		putBefore(&line, countEnd, canvas.Strong, locale.Grouped(bin.Count))
		putBefore(&line, skippedEnd, canvas.Plain, locale.Grouped(bin.Skipped))
		line.Put(barColumn, canvas.Border, bar)
		block = append(block, line)
	}
	return block
}

// putBefore adds text that ends at a column.
func putBefore(line *canvas.Line, end int, role canvas.Role, text string) {
	line.Put(end-canvas.Width(text), role, text)
}
