package panels

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/views"
)

// Passes is the picture that textbooks draw: the pattern under a text, once for
// each pass. The current pass is made of tiles, and those before it are plain letters.
//
//	           ✓   ✓   ✓   ✓   ✓   ✗
//	pass 1     a   b   a   a   b   c
//	shift 1?       a✗  b   a   a   b   c
//	shift 2?           a   b✗  a   a   b   c
//	pass 2    ──────────▸  a   b   a   a   b   c
type Passes struct {
	Search      *algo.Search
	Latest      []algo.Pass // oldest first; the last is the current pass, which must be there
	Shifted     bool        // whether the current pass has just been shifted into place
	Backgrounds Backgrounds // the backgrounds of the current pass's tiles

	// KeepsPrevious keeps the pass before a shift in tiles, with braces under the
	// border that decided the shift.
	KeepsPrevious bool
	// Until, if it is not 0, is the text position at which the earlier rows end.
	Until int

	Label     func(algo.Pass) string                // names a pass's row
	Note      func(algo.Pass) (canvas.Role, string) // what is written after that row, if anything
	SkipLabel func(offset int) string               // names an alignment that the shift jumped over
	Under     func(rows int) canvas.Block           // draws the braces and labels of the current pass
}

func (p Passes) current() algo.Pass  { return p.Latest[len(p.Latest)-1] }
func (p Passes) previous() algo.Pass { return p.Latest[len(p.Latest)-2] }

// Draw draws the passes that fit in so many rows.
func (p Passes) Draw(c views.Context, g widget.Grid, rows int) canvas.Block {
	plan := p.plan(c, g, rows)

	var block canvas.Block
	if plan.previous {
		block = p.earlierRows(c, g, plan)
	}
	if plan.gap && !plan.spaced {
		block = append(block, nil)
	}
	if plan.marks {
		block = append(block, Marks(c, g, p.current()))
	}
	return append(block, p.currentRows(c, g, plan)...)
}

// earlierRows draws the passes before the current one, and then the alignments
// that the shift jumped over.
func (p Passes) earlierRows(c views.Context, g widget.Grid, plan rowPlan) canvas.Block {
	var block canvas.Block
	add := func(rows ...canvas.Line) {
		block = append(block, rows...)
		if plan.spaced {
			block = append(block, nil)
		}
	}

	older := p.Latest[:len(p.Latest)-2]
	for _, pass := range older[len(older)-plan.older:] {
		add(p.pastRow(g, pass, true))
	}

	previous := p.previous()
	if plan.previousMarks {
		block = append(block, Marks(c, g, previous))
	}
	if p.KeepsPrevious && p.Shifted {
		add(p.previousInTiles(c, g, plan.braces)...)
	} else {
		add(p.pastRow(g, previous, !plan.previousMarks))
	}

	// A skipped alignment appears once the sliding pattern has reached it.
	_, reached := g.Sliding(c.Motion, previous.Offset, p.current().Offset)
	for offset := previous.Offset + 1; offset <= previous.Offset+plan.skipped; offset++ {
		if offset <= reached {
			add(p.skippedRow(c, g, offset))
		} else {
			add(nil)
		}
	}
	return block
}

// currentRows draws the current pass. Its note and labels wait until it has stopped sliding.
func (p Passes) currentRows(c views.Context, g widget.Grid, plan rowPlan) canvas.Block {
	current := p.current()
	slide := SlidingRow{
		Label:       p.Label(current),
		Chars:       p.Search.Pattern(),
		From:        current.Offset - current.By,
		To:          current.Offset,
		Arrow:       p.Shifted,
		Backgrounds: p.Backgrounds,
	}
	if p.Shifted && c.Motion.Moving() {
		return g.AtTileHeight(slide.Row(g, c.Motion)).Rows(g.TileRows() + plan.under)
	}

	block := g.AtTileHeight(p.withNote(g, current, slide.Row(g, 0)))
	if plan.under > 0 {
		block = append(block, p.Under(plan.under)...)
	}
	return block.Rows(g.TileRows() + plan.under)
}

// previousInTiles draws the previous pass as far as its mismatch, with braces
// under the border that decided the shift.
func (p Passes) previousInTiles(c views.Context, g widget.Grid, braceRows int) canvas.Block {
	pattern := p.Search.Pattern()
	previous := p.previous()
	k := previous.Matched()
	border := k - p.current().By

	slide := SlidingRow{
		Label:       p.Label(previous),
		Chars:       pattern.Slice(0, k+1),
		To:          previous.Offset,
		Backgrounds: BorderEnds(k, border).With(k, canvas.Mismatched),
	}
	tiles := g.AtTileHeight(p.withNote(g, previous, slide.Row(g, 0)))

	// Where nextval has passed over every border, a brace saying "no border" would be untrue.
	var braces canvas.Block
	longestBorder := max(pattern.Table(algo.Next)[k], 0)
	if border > 0 || border == longestBorder {
		braces = BorderBraces(c, g, braceRows, previous.Offset, k, border)
	}
	return slices.Concat(tiles, braces.Rows(braceRows))
}

func (p Passes) pastRow(g widget.Grid, pass algo.Pass, isCrossed bool) canvas.Line {
	row := PastRow(g, p.Label(pass), p.shownAt(pass.Offset), pass, isCrossed)
	return p.withNote(g, pass, row)
}

// withNote puts a pass's note after its row. If there is no room there, it puts
// the note before the pattern.
func (p Passes) withNote(g widget.Grid, pass algo.Pass, row canvas.Line) canvas.Line {
	role, note := p.Note(pass)
	needed := NoteGap + canvas.Width(note)

	before := g.Left(pass.Offset) - needed
	fitsAfter := row.Width()+needed <= g.Width
	fitsBefore := before >= g.Gutter && g.Shows(pass.Offset)
	if !fitsAfter && fitsBefore {
		return g.PlaceExactly(row, widget.Label{Column: before, Role: role, Text: note})
	}
	return WithNote(g, row, 0, role, note)
}

// skippedRow draws an alignment that the shift jumped over, with the character
// that rules it out.
func (p Passes) skippedRow(c views.Context, g widget.Grid, offset int) canvas.Line {
	clashAt, clashes := p.Search.RuledOut(p.previous(), offset)
	if !clashes {
		return Clash(g, p.SkipLabel(offset), p.shownAt(offset), offset, -1)
	}
	row := Clash(g, p.SkipLabel(offset), p.shownAt(offset), offset, clashAt)

	// The notes line up after the last skipped row, which reaches furthest right.
	lastSkipped := p.current().Offset - 1
	column := g.Right(lastSkipped+p.shownAt(lastSkipped).Len()-1) + NoteGap

	patternChar := p.Search.Pattern().At(clashAt - offset)
	textChar := p.Search.Text().At(clashAt)
	return WithNote(g, row, column, canvas.Plain,
		c.Say("label.clash", locale.Args{"p": c.Char(patternChar), "t": c.Char(textChar)}),
		c.Say("label.clash_brief", locale.Args{"clash": Unequal(c, patternChar, textChar)}),
		c.Word("label.skip"),
	)
}

// shownAt returns as much of the pattern as an earlier row shows at an offset.
func (p Passes) shownAt(offset int) *algo.Text {
	pattern := p.Search.Pattern()
	if p.Until > 0 {
		return pattern.Slice(0, min(p.Until-offset, pattern.Len()))
	}
	return pattern.Text
}
