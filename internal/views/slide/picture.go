package slide

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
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
	const (
		rulerAndEndedPass = 2
		aroundPattern     = 2 // the signs above it, and a row under it
		mostPlaces        = 9
		rowsForWords      = 4 // the sentence, and a row more for the question
	)

	p := picture{Attempt: a, c: c}
	p.g = p.grid()

	least := rulerAndEndedPass + aroundPattern + 2*p.g.TileRows()
	viewRows := p.rowsOfTheView()
	if c.Height < least+viewRows+rowsForWords {
		viewRows = 0
	}
	least += viewRows

	most := least + 1 // with the ended pass's marks
	if a.Status == Marked {
		// The marks and the wrong places together take a row for each place.
		most = max(most, least-aroundPattern+len(p.places(mostPlaces)))
	}

	// Whether there are marks depends on the page alone, so that they don't come and go with the answer.
	hasMarks := c.Height > least+rowsForWords
	if hasMarks {
		least++
	}

	return widget.Panel{
		MinRows:       least,
		PreferredRows: most,
		MaxRows:       most,
		Draw:          func(rows int) canvas.Block { return p.draw(rows, viewRows, hasMarks) },
	}
}

// rowsOfTheView returns how many more rows the view that asked has above its text: the
// strip of a long text, or the tables and the boxes.
func (p picture) rowsOfTheView() int {
	switch {
	case p.IsSelf && p.c.Kind == algo.Nextval:
		return 3
	case p.IsSelf:
		return 2
	case p.Text().Len() > p.g.Visible():
		return 1
	default:
		return 0
	}
}

// draw leaves the view's rows blank, so that the ruler and the text stay where they were.
func (p picture) draw(rows, viewRows int, hasMarks bool) canvas.Block {
	c, g := p.c, p.g

	block := make(canvas.Block, 1+viewRows)
	if ruler := panels.Ruler(c, g, p.Text().Len(), p.I()); p.IsSelf {
		block[0] = ruler
	} else {
		block[viewRows] = ruler
	}

	block = append(block, g.AtTileHeight(p.textRow())...)
	if hasMarks {
		block = append(block, panels.Marks(c, g, p.Ended))
	}
	block = append(block, panels.PastRow(g, p.endedLabel(), p.patternUpToI(0), p.Ended, !hasMarks))

	if p.Status == Marked {
		return append(block, p.placeRows(rows-len(block))...)
	}
	pattern := g.AtTileHeight(p.patternRow(p.By))
	return slices.Concat(block, canvas.Block{p.signs()}, pattern, canvas.Block{p.underPattern()})
}

// grid returns the grid of the view that asked, scrolled as it was if that shows all that has matched.
func (p picture) grid() widget.Grid {
	n := p.Text().Len()
	m := p.Pattern().Len()

	g := panels.Follow(panels.SearchGrid(p.c, p.Search), n, m, p.Ended.Offset, p.I())
	if p.IsSelf {
		g = panels.FollowBorder(panels.TableGrid(p.c, p.Pattern()), m, p.I(), p.Ended.Matched())
	}

	if g.Shows(p.Ended.Offset) && g.Shows(p.I()) {
		return g
	}
	return p.scrolled(g)
}

// scrolled moves a grid to show all that has matched. If that is too long, the
// grid follows the clash, or the pattern's start where there is no clash.
func (p picture) scrolled(g widget.Grid) widget.Grid {
	n := p.Text().Len()
	visible := g.Visible()

	if p.Ended.Matched() < visible {
		start := min(p.Ended.Offset, n-visible)
		leastThatShowsI := p.I() + 1 - visible
		return g.ScrollTo(max(start, leastThatShowsI, 0))
	}

	focus, _ := p.Clash(p.By)
	if p.fits(p.By) {
		focus = p.Ended.Offset + p.By
	}
	return g.Follow(max(n, p.I()+1), focus, 1, focus)
}

// fits reports whether a shift agrees with all that is known of the text.
func (p picture) fits(by int) bool {
	_, clashes := p.Clash(by)
	return by > 0 && !clashes
}

func (p picture) textLabel() string {
	if p.IsSelf {
		return panels.PatternLabel(p.c)
	}
	return panels.TextLabel(p.c)
}

func (p picture) endedLabel() string {
	if p.IsSelf {
		return p.placeLabel(0)
	}
	return narrate.PassLabel(p.c.Notation, p.Ended.Number)
}

// placeLabel names the place that a shift leads to: "shift 2", or "length 3" in building a table.
func (p picture) placeLabel(by int) string {
	return narrate.PlaceLabel(p.c.Notation, p.ShiftChoice, by)
}

// triedLabel names it as a guess: "shift 2?".
func (p picture) triedLabel(by int) string {
	if p.IsSelf {
		return panels.TriedLengthLabel(p.c, p.Overlap(by))
	}
	return panels.TriedShiftLabel(p.c, by)
}

// textRow draws the text. It hides what the search has yet to read, because no shift is
// judged by that. It shows it once the right shift is known to bring the pattern to a match.
func (p picture) textRow() canvas.Line {
	overlap := 0
	if p.Status == Marked {
		overlap = p.Overlap(p.Shift)
	} else if p.fits(p.By) && !p.IsUnjudged {
		overlap = p.Overlap(p.By)
	}

	firstUnread := p.I()
	if p.Ended.Outcome == algo.Mismatch {
		firstUnread++
	}
	showsMatch := p.Status == Marked && p.occursAt(p.Ended.Offset+p.Shift)
	hidesUnread := p.Status != Landed && !showsMatch && !p.IsSelf

	return p.g.Row(p.textLabel(), 0, p.Text().Len(), func(i int) widget.Cell {
		switch {
		case i < p.Ended.Offset:
			return p.g.Char(p.Text(), i, canvas.Quiet)
		case i < p.I()-overlap:
			return p.g.CharTile(p.Text(), i, canvas.Matched)
		case i < p.I():
			return p.g.CharTile(p.Text(), i, canvas.Border)
		case i >= firstUnread && hidesUnread:
			return widget.Cell{Text: "?", Role: canvas.Quiet}
		case i == p.I() && p.Status == Landed:
			return p.g.CharTile(p.Text(), i, canvas.Accent)
		default:
			return p.g.Char(p.Text(), i, canvas.Plain)
		}
	})
}

// patternUpToI returns as much of the pattern as reaches T[i] after a shift, and
// at least one character.
func (p picture) patternUpToI(by int) *algo.Text {
	return p.Pattern().Slice(0, min(p.Overlap(by)+1, p.Pattern().Len()))
}

// signs draws "=" above each character of the pattern that fits, and "≠" above
// the first that doesn't.
func (p picture) signs() canvas.Line {
	if p.By == 0 || p.IsUnjudged {
		return nil
	}

	end, clashes := p.Clash(p.By)
	line := p.g.AddCells(nil, p.Ended.Offset+p.By, end, func(int) widget.Cell {
		return widget.Cell{Text: "=", Role: canvas.Quiet}
	})
	if clashes {
		p.g.Put(&line, end, widget.Cell{Text: p.c.Glyphs.Differs, Role: canvas.Mismatched})
	}
	return line
}

// patternRow draws the pattern in tiles, after a shift.
func (p picture) patternRow(by int) canvas.Line {
	slide := panels.SlidingRow{
		Label:       p.patternLabel(by),
		Chars:       p.Pattern(),
		From:        p.Ended.Offset,
		To:          p.Ended.Offset + by,
		Arrow:       true,
		Backgrounds: p.patternBackgrounds(by),
	}

	if p.Status == Marked && p.IsSelf { // only its overlap matters, and the verdict needs the room
		slide.Chars = p.patternUpToI(by)
	}
	return slide.Row(p.g, 0)
}

func (p picture) patternLabel(by int) string {
	switch {
	case p.Status != Trying:
		return p.placeLabel(by)
	case by > 0:
		return p.triedLabel(by)
	case p.IsSelf:
		return p.c.Word("label.copy_of_pattern")
	default:
		return panels.PatternLabel(p.c)
	}
}

// patternBackgrounds highlights the character at which a shift clashes, or else its overlap.
func (p picture) patternBackgrounds(by int) panels.Backgrounds {
	if by == 0 || p.IsUnjudged {
		return panels.NoBackgrounds
	}
	if i, clashes := p.Clash(by); clashes {
		return panels.Backgrounds(panels.NoBackgrounds).With(i-p.Ended.Offset-by, canvas.Mismatched)
	}
	return p.overlapBackgrounds(by)
}

// overlapBackgrounds highlights the characters that a shift leaves under what has matched.
func (p picture) overlapBackgrounds(by int) panels.Backgrounds {
	return panels.BorderEnds(p.Overlap(by), p.Overlap(by))
}

// underPattern draws the question about j, or the right place if the learner has slid past it.
func (p picture) underPattern() canvas.Line {
	switch {
	case p.Status == Landed:
		return p.g.Place(nil, p.g.Pointer(p.I(), canvas.Accent, "j=?", p.c.Glyphs.Up))
	case p.By > p.Shift && !p.IsUnjudged:
		return p.passedOverRow()
	default:
		return nil
	}
}

func (p picture) passedOverRow() canvas.Line {
	slide := panels.SlidingRow{
		Label:       p.placeLabel(p.Shift),
		Chars:       p.patternUpToI(p.Shift),
		To:          p.Ended.Offset + p.Shift,
		Backgrounds: p.overlapBackgrounds(p.Shift),
	}

	arrow := p.c.Glyphs.Left
	return panels.WithNote(p.g, slide.Row(p.g, 0), 0, canvas.Accent, arrow+" "+p.c.Word("label.passed_over"), arrow)
}
