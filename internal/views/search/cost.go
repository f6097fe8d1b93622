package search

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

// boundCard shows why KMP is linear: every comparison adds to one of two meters,
// neither of which can pass n or go back.
func boundCard(c views.Context, s replay.Snapshot) widget.Card {
	const shortestMeter = 5
	n := s.Text().Len()
	meters := []struct {
		label string
		role  canvas.Role
		value int
	}{
		{c.Word("meter.read"), canvas.Matched, s.Pass.Offset + s.Pass.Matched()},
		{c.Word("meter.moved"), canvas.Mismatched, s.Pass.Offset},
	}
	total := locale.Grouped(n)
	title, labels, figures := c.Say("card.bound", locale.Args{"most": locale.Grouped(2 * n)}), canvas.Widest(meters[0].label, meters[1].label)+1, 2*len(total)+2
	card := widget.Card{Title: title, Width: max(labels+shortestMeter+figures, canvas.Width(title)+2), Least: 2, Good: 2, Most: 2, Tucks: true}
	card.Draw = func(width, rows int) (block canvas.Block) {
		const roomy = 5
		for _, m := range meters {
			line := canvas.Text(canvas.Quiet, m.label)
			start := labels
			if rows >= roomy {
				block, line, start = append(block, line), nil, 0
			}
			value := locale.Grouped(m.value)
			line.PutLine(start, widget.Meter(c.Glyphs, m.role, int64(m.value), int64(n), width-start-figures))
			line.Put(width-len(total)-1-len(value), canvas.Strong, value)
			line.Add(canvas.Quiet, "/"+total)
			if block = append(block, line); rows >= roomy+2 {
				block = append(block, nil)
			}
		}
		moral := canvas.Wrap(canvas.Quiet, c.Say("meter.only_fill", locale.Args{"tick": c.Glyphs.Tick, "cross": c.Glyphs.Cross}), width)
		if len(block)+len(moral) <= rows {
			block = append(block, moral...)
		}
		return block
	}
	return card
}

// readsCard piles up, on each character, the times that it has been read.
func readsCard(c views.Context, s replay.Snapshot) widget.Card {
	text := s.Text()
	n, title := text.Len(), c.Word("card.reads")
	const widest = 32
	card := widget.Card{Title: title, Width: max(canvas.Width(title)+2, min(2*n+2, widest)), Least: 3, Good: 6, Most: 9}
	card.Draw = func(width, rows int) canvas.Block {
		labels := [2]string{c.Word("row.reads"), c.Word("row.text")}
		need := widget.Need{Gutter: widget.Gutter(labels[:]...), Columns: n, Char: c.CharWidth(text)}
		if width < need.Gutter+widest { // the title has to do
			labels, need.Gutter = [2]string{}, 1
		}
		g := panels.Follow(widget.NewGrid(c.Glyphs, width, need), n, s.Pattern().Len(), s.Pass.Offset, s.Pass.Offset+s.Pass.Last)
		reads := s.Trace.Reads(s.Moment, g.From, g.To)
		// A read is a row high, until the tallest pile would not fit.
		const eighths = 8
		height := (rows - 2) * eighths
		tallest := max(slices.Max(reads), min(rows-2, s.Pattern().Len()))
		role := func(i int) canvas.Role { return panels.ReadsRole(reads[i-g.From]) }
		piles := g.Piles(rows-2, n, func(i int) (int, canvas.Role) { return (reads[i-g.From]*height + tallest - 1) / tallest, role(i) })
		return append(piles, panels.ReadsRow(g, labels[0], reads), g.Chars(labels[1], text, canvas.Plain))
	}
	return card
}
