package search

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/views/panels"
)

// textMarks is what a step shows on the text, above it and under it.
type textMarks struct {
	i           int // where the ruler points, or -1
	backgrounds panels.Backgrounds
	above       []widget.Label
	under       canvas.Block // one row, which may be blank, or none
}

// textRows draws the ruler and the text. Some steps say more in a row under it.
func (p picture) textRows(hasRowUnder bool) canvas.Block {
	s := p.s

	marks := textMarks{i: p.pointerI(), backgrounds: p.textBackgrounds()}
	switch {
	case p.hasDecider:
		p.markDecider(&marks)
	case s.Profile().Hashes():
		p.markWindow(&marks)
	case s.Event.Kind == algo.Shift && s.Pass.Backup && s.Profile().Shifting == profile.ByOne:
		p.markBackup(&marks)
	}
	if !hasRowUnder {
		marks.under = nil
	}

	ruler := panels.Ruler(p.c, p.g, s.Text().Len(), marks.i, marks.above...)
	text := panels.TextRow(p.c, p.g, s.Text(), s.Pass.Offset, marks.backgrounds)
	return slices.Concat(canvas.Block{ruler}, p.g.AtTileHeight(text), marks.under)
}

// textBackgrounds gives the text the colours of the pattern under it. Of a border it
// highlights only the suffix, because the shift will leave the prefix behind.
func (p picture) textBackgrounds() panels.Backgrounds {
	event := p.s.Event
	ofPattern := p.patternBackgrounds().MovedBy(p.s.Pass.Offset)

	return func(i int) canvas.Role {
		role := ofPattern(i)
		switch {
		case event.Kind == algo.Fallback && role == canvas.Border && i < event.I-event.To:
			return canvas.Matched
		case event.Kind == algo.Shift && i == event.I:
			return canvas.Accent
		default:
			return role
		}
	}
}

// markBackup shows i going back, as it does at a shift of naive search.
func (p picture) markBackup(marks *textMarks) {
	c, g := p.c, p.g
	from := p.s.Ended.Offset + p.s.Ended.Matched()
	to := p.s.Event.I

	// The highlight travels with i.
	marks.i = c.Motion.Between(from, to)
	marks.backgrounds = marks.backgrounds.With(to, canvas.Plain).With(marks.i, canvas.Accent)

	var row canvas.Line
	if marks.i < from {
		lastInView := g.To - 1
		arrow := widget.Arrow(c.Glyphs, g.Middle(min(from, lastInView)), g.Middle(min(marks.i, lastInView)))
		note := c.Say("label.back", locale.Args{"by": strconv.Itoa(from - to)})
		row = panels.WithNote(g, arrow, 0, canvas.Accent, note)
	}
	marks.under = canvas.Block{row}
}

// markDecider highlights the character that decided a shift, as the table does
// its entry, and writes that entry under it: last["a"] = 3.
func (p picture) markDecider(marks *textMarks) {
	c, g := p.c, p.g
	rule := p.decider
	marks.backgrounds = panels.Backgrounds(panels.NoBackgrounds).With(rule.I, canvas.Accent)

	var row canvas.Line
	if g.Shows(rule.I) {
		table := p.s.ShiftTables()[rule.Table]
		char := c.Glyphs.Char(p.s.Text().At(rule.I))
		entry := table.Name + `["` + char + `"] = ` + c.ShiftValue(table, rule.Entry)
		row = g.Place(nil, g.Callout(rule.I, canvas.Accent, entry))
	}
	marks.under = canvas.Block{row}
}
