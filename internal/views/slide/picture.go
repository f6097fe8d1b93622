package slide

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/narrate"
)

// A picture is what has been read, the pass that has ended, and the pattern at
// one or more of the places that it might go to.
type picture struct {
	Attempt
	c views.Context
	g widget.Grid
}

func picturePanel(c views.Context, a Attempt) widget.Panel {
	p := picture{Attempt: a, c: c}
	n, m := a.Text().Len(), a.Pattern().Len()
	gutter := widget.Gutter(p.textLabel(), p.endedLabel(), panels.PatternLabel(c), p.tried(a.Furthest()), p.tried(0))
	reach := a.Ended.Matched() + m // from the pass's start, of the pattern at any place that overlaps
	p.g = p.window(c.Grid(widget.Need{Gutter: gutter, Columns: max(min(n, reach), m), Char: c.CharWidth(a.Text(), a.Pattern().Text)}))

	least := 4 + 2*p.g.TileRows() // with the ruler, the ended pass, and a row on each side of the pattern
	most := least + 1
	if a.Status == Marked {
		const manyPlaces = 9
		most = max(most, least-2+len(p.places(manyPlaces)))
	}
	return widget.Panel{Least: least, Good: most, Most: most, Draw: func(rows int) canvas.Block {
		block := slices.Concat(canvas.Block{panels.Ruler(c, p.g, n, a.I())}, p.g.Raised(p.textRow()))
		if rows >= most {
			block = append(block, panels.Marks(c, p.g, a.Ended))
		}
		block = append(block, p.endedRow(rows < most))
		if a.Status == Marked {
			return append(block, p.placeRows(rows-len(block))...)
		}
		return slices.Concat(block, canvas.Block{p.signs()}, p.g.Raised(p.patternRow(a.By)), canvas.Block{p.under()})
	}}
}

// window shows all that has matched. If that is too long, it follows the clash,
// or else the pattern's start.
func (p picture) window(g widget.Grid) widget.Grid {
	n, visible := p.Text().Len(), g.Visible()
	if p.Ended.Matched() < visible {
		return g.At(max(min(p.Ended.Offset, n-visible), p.I()+1-visible, 0))
	}
	focus, _ := p.Clash(p.By)
	if p.fits(p.By) {
		focus = p.Ended.Offset + p.By
	}
	return g.Follow(max(n, p.I()+1), focus, 1, focus)
}

func (p picture) textLabel() string {
	if p.IsSelf {
		return panels.PatternLabel(p.c)
	}
	return panels.TextLabel(p.c)
}

func (p picture) endedLabel() string {
	if p.IsSelf {
		return narrate.Place(p.c.Notation, p.Fork, 0)
	}
	return narrate.PassLabel(p.c.Notation, p.Ended.Number)
}

func (p picture) tried(by int) string {
	return p.c.Say("label.tried_place", locale.Args{"place": narrate.Place(p.c.Notation, p.Fork, by)})
}

func (p picture) fits(by int) bool {
	_, clashes := p.Clash(by)
	return by > 0 && !clashes
}

// textRow hides what the search has yet to read: the shift must not depend on it.
func (p picture) textRow() canvas.Line {
	overlap, read := 0, p.I()
	if p.Status == Marked {
		overlap = p.Overlap(p.Shift)
	} else if p.fits(p.By) {
		overlap = p.Overlap(p.By)
	}
	if p.Ended.Outcome == algo.Mismatch {
		read++
	}
	return p.g.Row(p.textLabel(), 0, p.Text().Len(), func(i int) widget.Cell {
		switch {
		case i < p.Ended.Offset:
			return p.g.Char(p.Text(), i, canvas.Quiet)
		case i < p.I()-overlap:
			return p.g.CharTile(p.Text(), i, canvas.Matched)
		case i < p.I():
			return p.g.CharTile(p.Text(), i, canvas.Border)
		case i >= read && p.Status == Trying && !p.IsSelf:
			return widget.Cell{Text: "?", Role: canvas.Quiet}
		case i == p.I() && p.Status == Landed:
			return p.g.CharTile(p.Text(), i, canvas.Accent)
		default:
			return p.g.Char(p.Text(), i, canvas.Plain)
		}
	})
}

func (p picture) endedRow(crossed bool) canvas.Line {
	return panels.PastRow(p.g, p.endedLabel(), p.upToI(0), p.Ended, crossed)
}

// upToI returns as much of the pattern as reaches i after a shift.
func (p picture) upToI(by int) *algo.Text {
	return p.Pattern().Slice(0, min(max(p.Ended.Matched()-by+1, 1), p.Pattern().Len()))
}

// signs marks, above the pattern, each pair that fits and the first that doesn't.
func (p picture) signs() canvas.Line {
	if p.By == 0 {
		return nil
	}
	end, clashes := p.Clash(p.By)
	line := p.g.Fill(nil, p.Ended.Offset+p.By, end, func(int) widget.Cell { return widget.Cell{Text: "=", Role: canvas.Quiet} })
	if clashes {
		p.g.Put(&line, end, widget.Cell{Text: p.c.Glyphs.Differs, Role: canvas.Mismatched})
	}
	return line
}

// patternRow draws the pattern in tiles, after a shift.
func (p picture) patternRow(by int) canvas.Line {
	offset := p.Ended.Offset + by
	slide := panels.Slide{Label: p.tried(by), Chars: p.Pattern(), From: p.Ended.Offset, To: offset, Arrow: true, Grounds: panels.NoGrounds}
	switch i, clashes := p.Clash(by); {
	case by == 0 && p.IsSelf:
		slide.Label = p.c.Word("label.copy_of_pattern")
	case by == 0:
		slide.Label = panels.PatternLabel(p.c)
	case clashes:
		slide.Grounds = slide.Grounds.With(i-offset, canvas.Mismatched)
	default:
		slide.Grounds = panels.BothEnds(p.Overlap(by), p.Overlap(by))
	}
	if p.Status != Trying {
		slide.Label = narrate.Place(p.c.Notation, p.Fork, by)
	}
	if p.Status == Marked && p.IsSelf { // only its overlap matters, and the verdict needs the room
		slide.Chars = p.upToI(by)
	}
	return slide.Row(p.g, 0)
}

// under draws the question about j, or the place that the learner has passed over.
func (p picture) under() canvas.Line {
	c, g := p.c, p.g
	switch offset := p.Ended.Offset + p.Shift; {
	case p.Status == Landed:
		return g.Place(nil, g.Pointer(p.I(), canvas.Accent, "j=?", c.Glyphs.Up))
	case p.By > p.Shift:
		row := panels.Slide{Label: narrate.Place(c.Notation, p.Fork, p.Shift), Chars: p.upToI(p.Shift), To: offset, Grounds: panels.BothEnds(p.Overlap(p.Shift), p.Overlap(p.Shift))}.Row(g, 0)
		return panels.Noted(g, row, 0, canvas.Accent, c.Glyphs.Left+" "+c.Word("label.passed_over"), c.Glyphs.Left)
	default:
		return nil
	}
}
