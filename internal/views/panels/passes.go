package panels

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/views"
	"kmpviz/internal/words/notation"
)

// Passes is the table of the textbooks: the pattern under a text, once for each
// pass. The current pass is made of tiles, and those before it are plain letters.
type Passes struct {
	Search  *algo.Search
	Latest  []algo.Pass // oldest first, and at least one
	Shifted bool        // whether the last has just been shifted into place
	Grounds Grounds     // of its tiles
	// KeepsEnded has the pass before a shift stay in tiles, with the border
	// braced that the shift goes by.
	KeepsEnded bool
	Until      int // if not 0, the text position at which rows but the current one end

	Label     func(algo.Pass) string
	Note      func(algo.Pass) (canvas.Role, string)
	SkipLabel func(offset int) string
	Under     func(rows int) canvas.Block // the braces and labels of the current pass
}

// A plan is how many rows each part of the picture gets.
type plan struct {
	older, skipped, braces, under int
	ended, endedMarks, marks      bool
	spaced                        bool
}

func (p Passes) plan(c views.Context, g widget.Grid, rows int) (plan plan) {
	spare, earlier := widget.Budget(rows-g.TileRows()), len(p.Latest)-1
	if !p.Shifted || earlier == 0 {
		plan.marks, plan.under = spare.Take(1), spare.UpTo(2)
		plan.ended = earlier > 0 && spare.Take(1)
	} else {
		plan = p.planShift(c, g, &spare)
	}
	if plan.ended {
		plan.endedMarks = p.Latest[earlier-1].Comparisons > 0 && spare.Take(1)
		plan.older = spare.UpTo(earlier - 1)
		plan.spaced = c.Tall && spare.Take(plan.older+plan.skipped+1)
	}
	return plan
}

func (p Passes) planShift(c views.Context, g widget.Grid, spare *widget.Budget) (plan plan) {
	jumped, endedRows, braceRows := p.Latest[len(p.Latest)-1].By-1, 1, 0
	if p.KeepsEnded {
		endedRows, braceRows = g.TileRows(), 2
	}
	if plan.ended = spare.Take(endedRows); !plan.ended {
		braceRows, jumped = 0, 0
	}
	if c.Hidden.Has(views.Narration) && !c.Why { // a lesson's note has its own point to make
		jumped = 0
	}
	if c.Why {
		plan.skipped = spare.UpTo(min(jumped, 2))
	}
	plan.under, plan.braces = spare.UpTo(1), spare.UpTo(braceRows)
	if rest := jumped - plan.skipped; c.Why || c.Tall || rest <= int(*spare) {
		plan.skipped += spare.UpTo(rest)
	}
	return plan
}

// Draw draws the passes that fit in so many rows.
func (p Passes) Draw(c views.Context, g widget.Grid, rows int) (block canvas.Block) {
	plan, last := p.plan(c, g, rows), len(p.Latest)-1
	add := func(rows ...canvas.Line) {
		if block = append(block, rows...); plan.spaced {
			block = append(block, nil)
		}
	}
	current := p.Latest[last]
	if plan.ended {
		for _, pass := range p.Latest[last-1-plan.older : last-1] {
			add(p.pastRow(g, pass, true))
		}
		ended := p.Latest[last-1]
		if plan.endedMarks {
			block = append(block, Marks(c, g, ended))
		}
		add(p.endedRows(c, g, ended, plan)...)
		_, reached := g.Sliding(c.Motion, ended.Offset, current.Offset)
		for offset := ended.Offset + 1; offset <= ended.Offset+plan.skipped; offset++ {
			if offset <= reached {
				add(p.skippedRow(c, g, ended, offset))
			} else {
				add(nil)
			}
		}
	}
	if plan.marks {
		block = append(block, Marks(c, g, current))
	}
	slide := Slide{Label: p.Label(current), Chars: p.Search.Pattern(), From: current.Offset - current.By, To: current.Offset, Arrow: p.Shifted, Grounds: p.Grounds}
	if c.Motion.Moving() && p.Shifted {
		return append(block, g.Raised(slide.Row(g, c.Motion))...)
	}
	block = append(block, g.Raised(p.noted(g, current, slide.Row(g, 0)))...)
	if plan.under > 0 {
		block = append(block, p.Under(plan.under)...)
	}
	return block
}

// noted puts a pass's note after its row, or failing that before the pattern.
func (p Passes) noted(g widget.Grid, pass algo.Pass, row canvas.Line) canvas.Line {
	role, note := p.Note(pass)
	if width := canvas.Width(note); row.Width()+2+width > g.Width && g.Left(pass.Offset)-2-width >= g.Gutter && g.Shows(pass.Offset) {
		return g.Pin(row, widget.Label{Column: g.Left(pass.Offset) - 2 - width, Role: role, Text: note})
	}
	return Noted(g, row, 0, role, note)
}

func (p Passes) endedRows(c views.Context, g widget.Grid, ended algo.Pass, plan plan) canvas.Block {
	if !p.KeepsEnded || !p.Shifted {
		return canvas.Block{p.pastRow(g, ended, !plan.endedMarks)}
	}
	k := ended.Matched()
	border := k - p.Latest[len(p.Latest)-1].By
	slide := Slide{Label: p.Label(ended), Chars: p.Search.Pattern().Slice(0, k+1), To: ended.Offset, Grounds: BothEnds(k, border).With(k, canvas.Mismatched)}
	rows := g.Raised(p.noted(g, ended, slide.Row(g, 0)))
	if border != max(p.Search.Pattern().Table(algo.Next)[k], 0) && border <= 0 { // nextval has passed over its borders
		return rows.Rows(len(rows) + plan.braces)
	}
	return slices.Concat(rows, BorderBraces(c, g, plan.braces, ended.Offset, k, border).Rows(plan.braces))
}

func (p Passes) pastRow(g widget.Grid, pass algo.Pass, isCrossed bool) canvas.Line {
	return p.noted(g, pass, PastRow(g, p.Label(pass), p.shown(pass.Offset), pass, isCrossed))
}

// PastRow draws a pass that is over. Without a row of marks, its mismatch is crossed.
func PastRow(g widget.Grid, label string, pattern widget.Chars, pass algo.Pass, isCrossed bool) canvas.Line {
	return g.Row(label, pass.Offset, pass.Offset+pattern.Len(), func(i int) widget.Cell {
		cell := g.Char(pattern, i-pass.Offset, notation.RoleIn(pass, i-pass.Offset))
		switch {
		case cell.Role != canvas.Mismatched:
			cell.Role = canvas.Quiet
		case isCrossed:
			return crossed(g, cell)
		}
		return cell
	})
}

// skippedRow draws an alignment that a shift jumped over, with what rules it out.
func (p Passes) skippedRow(c views.Context, g widget.Grid, ended algo.Pass, offset int) canvas.Line {
	pattern := p.Search.Pattern()
	culprit, found := p.Search.RuledOut(ended, offset)
	if !found {
		return Clash(g, p.SkipLabel(offset), p.shown(offset), offset, -1)
	}
	row, latest := Clash(g, p.SkipLabel(offset), p.shown(offset), offset, culprit), p.Latest[len(p.Latest)-1].Offset
	column := g.Right(latest-1+p.shown(latest-1).Len()-1) + 2
	mine, theirs := pattern.At(culprit-offset), p.Search.Text().At(culprit)
	return Noted(g, row, column, canvas.Plain,
		c.Say("label.clash", locale.Args{"p": c.Char(mine), "t": c.Char(theirs)}), c.Say("label.clash_brief", locale.Args{"clash": Unequal(c, mine, theirs)}), c.Word("label.skip"))
}

// shown returns as much of the pattern as a row that is not current shows.
func (p Passes) shown(offset int) *algo.Text {
	if pattern := p.Search.Pattern(); p.Until > 0 {
		return pattern.Slice(0, min(p.Until-offset, pattern.Len()))
	}
	return p.Search.Pattern().Text
}

// Unequal writes that two characters differ.
func Unequal(c views.Context, a, b string) string {
	return c.Glyphs.Char(a) + " " + c.Glyphs.NotEqual + " " + c.Glyphs.Char(b)
}
