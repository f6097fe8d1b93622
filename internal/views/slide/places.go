package slide

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/views/panels"
)

// places returns up to so many shifts that are worth a row, shortest first. The
// right shift and the learner's matter most. Next come longer shifts that also
// fit, and last the shorter ones, which clash.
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

// placeRows draws as many of the places as there are rows for, each with its
// verdict. The right place is a row of tiles, and each of the others takes one row.
func (p picture) placeRows(rows int) canvas.Block {
	wrongPlaces := rows - p.g.TileRows()

	var block canvas.Block
	for _, by := range p.places(1 + wrongPlaces) {
		if by == p.Shift {
			row := panels.WithNote(p.g, p.patternRow(by), 0, canvas.Matched, p.rightNotes()...)
			block = append(block, p.g.AtTileHeight(row)...)
		} else {
			block = append(block, p.wrongRow(by))
		}
	}
	return block
}

func (p picture) wrongRow(by int) canvas.Line {
	clashAt, clashes := p.Clash(by)
	if !clashes {
		clashAt = -1
	}

	// Only the overlap with what matched is judged, so the rest is left out unless it clashes.
	judged := p.Pattern().Slice(0, p.Overlap(by))
	if clashAt == p.I() {
		judged = p.patternUpToI(by)
	}

	row := panels.Clash(p.g, p.triedLabel(by), judged, p.Ended.Offset+by, clashAt)
	return panels.WithNote(p.g, row, p.g.Right(p.I())+panels.NoteGap, canvas.Plain, p.wrongNotes(by)...)
}

// rightNotes returns the ways to say that a place is right, the best first.
func (p picture) rightNotes() []string {
	tick := p.c.Glyphs.Tick
	ticked := func(id string) string { return tick + " " + p.c.Word(id) }

	switch {
	case p.occursAt(p.Ended.Offset + p.Shift):
		return []string{ticked("label.occurs"), ticked("label.occurs_brief"), tick}
	case p.Overlap(p.Shift) == 0:
		return []string{ticked("label.next_place"), tick}
	default:
		return []string{ticked("label.overlap_fits"), ticked("label.overlap"), tick}
	}
}

func (p picture) occursAt(offset int) bool {
	text, pattern := p.Text(), p.Pattern()
	if offset+pattern.Len() > text.Len() {
		return false
	}

	for j := range pattern.Len() {
		if pattern.Canonical(text.At(offset+j)) != pattern.Canonical(pattern.At(j)) {
			return false
		}
	}
	return true
}

// wrongNotes returns the ways to say why a place is wrong, the best first.
func (p picture) wrongNotes(by int) []string {
	c := p.c
	i, clashes := p.Clash(by)
	if !clashes && p.Overlap(by) == 0 {
		return []string{c.Word("label.no_overlap"), c.Word("label.too_far_brief")}
	}
	if !clashes {
		return []string{c.Word("label.too_far"), c.Word("label.too_far_brief")}
	}

	patternChar := p.Pattern().At(i - p.Ended.Offset - by)
	textChar := p.Text().At(i)
	note := c.Say("label.under", locale.Args{"p": c.Char(patternChar), "t": c.Char(textChar)})
	if i == p.I() { // the place would try the character that has just failed
		note = c.Say("label.fails_again", locale.Args{"char": c.Char(patternChar)})
	}
	return []string{note, panels.Unequal(c, patternChar, textChar)}
}
