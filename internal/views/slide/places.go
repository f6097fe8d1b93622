package slide

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/views/panels"
)

// places returns up to so many shifts worth a row, shortest first. The right one
// and the learner's matter most, then those that fit further on, then the clashes.
func (p picture) places(count int) []int {
	shifts := []int{p.Shift}
	add := func(by int) {
		if by > 0 && len(shifts) < count && !slices.Contains(shifts, by) {
			shifts = append(shifts, by)
		}
	}
	add(p.By)
	for _, border := range p.Pattern().Borders(p.Overlap(p.Shift)) {
		add(p.Ended.Matched() - border)
	}
	for by := range p.Shift {
		add(by)
	}
	slices.Sort(shifts)
	return shifts
}

// placeRows draws as many of the places as there are rows for, each with its verdict.
func (p picture) placeRows(rows int) (block canvas.Block) {
	g := p.g
	column := g.Right(p.I()) + 2
	for _, by := range p.places(rows - g.TileRows() + 1) {
		if by == p.Shift {
			block = append(block, g.Raised(panels.Noted(g, p.patternRow(by), 0, canvas.Matched, p.praise()...))...)
			continue
		}
		i, clashes := p.Clash(by)
		if !clashes {
			i = -1
		}
		row := panels.Clash(g, p.tried(by), p.upToI(by), p.Ended.Offset+by, i)
		block = append(block, panels.Noted(g, row, column, canvas.Plain, p.fault(by)...))
	}
	return block
}

// praise returns the notes for the right place, the longest first.
func (p picture) praise() []string {
	tick, offset := p.c.Glyphs.Tick+" ", p.Ended.Offset+p.Shift
	notes := []string{tick + p.c.Word("label.fits"), p.c.Glyphs.Tick}
	if end := offset + p.Pattern().Len(); end <= p.Text().Len() && p.Text().Slice(offset, end).String() == p.Pattern().String() {
		notes = slices.Insert(notes, 0, tick+p.c.Word("label.occurs"), tick+p.c.Word("label.occurs_brief"))
	}
	return notes
}

// fault returns the notes for a wrong place, the longest first.
func (p picture) fault(by int) []string {
	c := p.c
	i, clashes := p.Clash(by)
	if !clashes {
		return []string{c.Word("label.too_far"), c.Word("label.too_far_brief")}
	}
	mine, theirs := p.Pattern().At(i-p.Ended.Offset-by), p.Text().At(i)
	note := c.Say("label.under", locale.Args{"p": c.Char(mine), "t": c.Char(theirs)})
	if i == p.I() {
		note = c.Say("label.doomed", locale.Args{"char": c.Char(mine)})
	}
	return []string{note, panels.Unequal(c, mine, theirs)}
}
