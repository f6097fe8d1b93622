package table

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/narrate"
)

// nestsBorders reports whether a step falls back to a border that isn't empty.
func nestsBorders(step algo.TableStep) bool {
	return step.Action == algo.TableFallback && step.Value > 0
}

// nested is the picture of why j = next[j]: the next border to try is a border of the last.
//
//	╭─ the border, 5 ─╮     ╭─ the border, 5 ─╮
//	 a   b   a   a   b   c   a   b   a   a   b   a
//	╰start╯     ╰─end─╯                 ╰─end─╯
//	               ▴                       │
//	               ╰── the same letters ───╯
type nested struct {
	c       views.Context
	g       widget.Grid
	pattern *algo.Pattern
	entries canvas.Block

	i, outer, inner int // outer and inner are the lengths of the two borders

	reveal narrate.Reveal
	carry  widget.Motion // of the right end, on its way into the left box
}

func newNested(c views.Context, g widget.Grid, steps *replay.Table, snapshot replay.TableSnapshot) nested {
	now, _ := snapshot.Now()
	n := nested{c: c, g: g.ScrollTo(0), pattern: steps.Pattern, i: now.I, outer: now.J, inner: now.Value}
	n.entries = entryRows(c, n.g, steps, snapshot)
	if !n.g.Shows(n.i) {
		n.shrinkTiles()
	}

	// A lesson asks for one reveal. Otherwise they follow each other, and the last takes half the time.
	switch {
	case c.Reveal > 0:
		n.reveal = narrate.Reveal(c.Reveal)
		n.carry = c.Motion
	case c.Motion > 0.75:
		n.reveal = narrate.EqualBoxes
	case c.Motion > 0.5:
		n.reveal = narrate.TwoEnds
	default:
		n.reveal = narrate.CarriedEnd
		n.carry = 2 * c.Motion
	}
	return n
}

// shrinkTiles brings both boxes into view, if it can. That leaves room for one entry alone.
func (n *nested) shrinkTiles() {
	c := n.c
	spec := widget.GridSpec{Gutter: n.g.Gutter, Positions: n.i + 1, CharWidth: c.CharWidth(n.pattern.Text)}
	wasTall := n.g.Tall
	n.g = widget.NewGrid(c.Glyphs, c.Width, spec)
	n.g.Tall = wasTall

	first, _ := c.Convention.Entries(n.pattern.Len())
	n.entries = make(canvas.Block, len(n.entries))
	n.entries[0] = canvas.Text(canvas.Quiet, c.TableName())
	if n.g.Shows(n.outer + 1) {
		n.g.Put(&n.entries[0], n.outer-first, widget.CurrentCell(c.Value(n.inner)))
	}
}

func (n nested) draw(rows int) canvas.Block {
	c, g := n.c, n.g
	m := n.pattern.Len()

	block := slices.Concat(
		canvas.Block{panels.Ruler(c, g, m, n.i)},
		n.entries,
		canvas.Block{boxes(c, g, n.i, n.outer)},
		g.AtTileHeight(panels.PatternRow(c, g, n.pattern, n.i+1, n.background)),
	)
	if n.overlaps() {
		return append(block, n.boxesApart(rows-len(block))...)
	}
	return append(block, n.under()...)
}

// overlaps reports whether the ends of either border overlap, so that one row can't show them.
func (n nested) overlaps() bool { return endsOverlap(n.i, n.outer) || endsOverlap(n.outer, n.inner) }

func (n nested) hasArrived() bool { return n.reveal == narrate.CarriedEnd && !n.carry.Moving() }

// background returns the colour of P[j].
func (n nested) background(j int) canvas.Role {
	isInnerEnd := panels.BorderEnds(n.i, n.inner)(j) == canvas.Border
	isCarriedEnd := n.outer-n.inner <= j && j < n.outer
	isInRightBox := j >= n.i-n.outer

	switch {
	case j == n.i:
		return canvas.Mismatched
	case n.overlaps(): // the boxes have rows of their own
		return canvas.Plain
	case j == n.outer && !isInRightBox:
		return canvas.Mismatched
	case n.reveal > narrate.EqualBoxes && isInnerEnd, n.hasArrived() && isCarriedEnd:
		return canvas.Inner
	default:
		return panels.BorderEnds(n.i, n.outer)(j)
	}
}

// under draws what goes under the pattern. It takes the same rows in every reveal.
func (n nested) under() canvas.Block {
	const braceAndLinkRows = 3

	block := make(canvas.Block, braceAndLinkRows)
	if n.reveal == narrate.EqualBoxes {
		block[0] = n.link(n.g.Middle(n.outer), n.g.Middle(n.i), canvas.Mismatched, n.mismatch())
		return block
	}

	block[0] = n.named(n.ends())
	if n.reveal == narrate.CarriedEnd {
		n.drawCarry(block[1:])
	}
	return block
}

func (n nested) mismatch() string {
	return panels.Unequal(n.c, n.pattern.At(n.outer), n.pattern.At(n.i))
}

// ends returns a brace for the inner border's start, and for its end in each box that has it.
func (n nested) ends() []widget.Brace {
	brace := func(from int, label string) widget.Brace {
		return widget.Brace{From: from, To: from + n.inner, Role: canvas.Inner, Label: label}
	}

	braces := []widget.Brace{brace(0, n.c.Word("label.start"))}
	if n.hasArrived() {
		braces = append(braces, brace(n.outer-n.inner, n.c.Word("label.end")))
	}
	return append(braces, brace(n.i-n.inner, n.c.Word("label.end")))
}

// named draws a row of braces. One that is too short for its name gives way to the name,
// which beside it would stand under the wrong letter.
func (n nested) named(braces []widget.Brace) canvas.Line {
	var wide []widget.Brace
	var names []widget.Label

	for _, b := range slices.Backward(braces) { // the start is placed last, as it can move into the gutter
		left, right := n.g.Left(b.From), n.g.Right(b.To-1)
		if right-left >= canvas.Width(b.Label)+widget.BraceEnds {
			wide = slices.Insert(wide, 0, b)
		} else if n.g.Shows(b.From) {
			names = append(names, widget.LabelAround(left, right, b.Role, b.Label))
		}
	}
	return n.g.Braces(wide, names...)
}

// drawCarry draws the right end's letters on their way to the left box, and then the way that they took.
func (n nested) drawCarry(block canvas.Block) {
	c, g := n.c, n.g
	from := n.i - n.inner
	to := n.outer - n.inner

	if n.carry.Moving() {
		letters := panels.SlidingRow{
			Chars:       n.pattern.Slice(from, n.i),
			From:        from,
			To:          to,
			Backgrounds: func(int) canvas.Role { return canvas.Inner },
		}
		block[0] = letters.Row(g, n.carry)
		return
	}

	middleOf := func(start int) int { return (g.Left(start) + g.Right(start+n.inner-1) - 1) / 2 }
	left := middleOf(to)
	right := middleOf(from)

	block[0].Put(left, canvas.Accent, c.Glyphs.Up)
	block[0].Put(right, canvas.Accent, c.Glyphs.Vertical)
	block[0] = block[0].Crop(0, g.Width)
	block[1] = n.link(left, right, canvas.Accent, c.Word("label.same_letters"))
}

// link joins two columns from below, with words on the way or else after it: "╰── words ──╯".
func (n nested) link(left, right int, role canvas.Role, words string) canvas.Line {
	glyphs := n.c.Glyphs
	between := right - left - 1

	var line canvas.Line
	line.Put(left, role, glyphs.Box.BottomLeft+canvas.Repeat(glyphs.Horizontal, between)+glyphs.Box.BottomRight)
	line = line.Crop(0, n.g.Width)

	spare := min(between, n.g.Width-left-1) - canvas.Width(words)
	if spare < 0 {
		return panels.WithNote(n.g, line, 0, role, words)
	}
	if spare >= 2 {
		words = " " + words + " "
		spare -= 2
	}
	line.Draw(left+1+spare/2, canvas.Text(role, words))
	return line
}
