package search

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
)

// titlePadding is the width that a card needs beyond that of its title.
const titlePadding = 2

// A meter is a labelled bar that fills from 0 to n.
type meter struct {
	label string
	role  canvas.Role
	value int
}

// A bound is the two meters that show why KMP is linear. Every comparison adds
// to one of them, and neither can pass n or go back.
type bound struct {
	c      views.Context
	n      int
	meters []meter

	labelWidth  int
	figureWidth int // of " 5/15" at its widest
}

// boundCard returns the card that shows why KMP makes at most 2n comparisons.
func boundCard(c views.Context, s replay.Snapshot) widget.Card {
	const shortestBar = 5

	n := s.Text().Len()
	read := meter{label: c.Word("meter.read"), role: canvas.Matched, value: s.Pass.Offset + s.Pass.Matched()}
	moved := meter{label: c.Word("meter.moved"), role: canvas.Mismatched, value: s.Pass.Offset}
	b := &bound{
		c:           c,
		n:           n,
		meters:      []meter{read, moved},
		labelWidth:  canvas.Widest(read.label, moved.label) + 1,
		figureWidth: 2*len(locale.Grouped(n)) + len(" /"),
	}

	title := c.Say("card.bound", locale.Args{"most": locale.Grouped(2 * n)})
	return widget.Card{
		Title:         title,
		Width:         max(b.labelWidth+shortestBar+b.figureWidth, canvas.Width(title)+titlePadding),
		MinRows:       len(b.meters),
		PreferredRows: len(b.meters),
		MaxRows:       len(b.meters),
		MayGoUnder:    true,
		Draw:          b.draw,
	}
}

// draw draws the meters. It gets more rows than it asks for if it stands beside
// a taller card, and then spreads out and explains itself.
func (b *bound) draw(width, rows int) canvas.Block {
	const rowsForLabelsAbove, rowsForGaps = 5, 7

	var block canvas.Block
	for _, meter := range b.meters {
		label := canvas.Text(canvas.Quiet, meter.label)
		if rows >= rowsForLabelsAbove {
			block = append(block, label, b.withBar(nil, meter, 0, width))
		} else {
			block = append(block, b.withBar(label, meter, b.labelWidth, width))
		}
		if rows >= rowsForGaps {
			block = append(block, nil)
		}
	}

	words := b.c.Say("meter.only_fill", locale.Args{"tick": b.c.Glyphs.Tick, "cross": b.c.Glyphs.Cross})
	explanation := canvas.Wrap(canvas.Quiet, words, width)
	if len(block)+len(explanation) <= rows {
		block = append(block, explanation...)
	}
	return block
}

// withBar adds a meter's bar to a line from a column, and its figure at the right edge.
func (b *bound) withBar(line canvas.Line, meter meter, column, width int) canvas.Line {
	length := width - column - b.figureWidth
	line.PutLine(column, widget.Meter(b.c.Glyphs, meter.role, int64(meter.value), int64(b.n), length))

	value := locale.Grouped(meter.value)
	outOf := "/" + locale.Grouped(b.n)
	line.Put(width-len(outOf)-len(value), canvas.Strong, value)
	line.Add(canvas.Quiet, outOf)
	return line
}
