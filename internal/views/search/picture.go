package search

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

// A picture is the text, and the pattern under it pass by pass.
type picture struct {
	c views.Context
	g widget.Grid
	s replay.Snapshot

	// decider is the rule that chose this step's shift by looking up a character
	// of the text, as Horspool's does. Other steps have none.
	decider    algo.Rule
	hasDecider bool
}

func picturePanel(c views.Context, s replay.Snapshot, matches *replay.MatchMap) widget.Panel {
	p := picture{c: c, s: s}
	p.decider, p.hasDecider = s.DecidingRule()
	p.g = p.grid()

	least, preferred, most := p.heights()
	return widget.Panel{
		MinRows:       least,
		PreferredRows: preferred,
		MaxRows:       most,
		Draw: func(rows int) canvas.Block {
			hasRowUnderText := rows > least || s.Profile().Hashes()
			top := slices.Concat(panels.Strip(c, p.g, s, matches), p.textRows(hasRowUnderText))
			return append(top, p.passes(rows).Draw(c, p.g, rows-len(top))...)
		},
	}
}

// grid returns the picture's grid, scrolled to the current pass.
func (p picture) grid() widget.Grid {
	c, s := p.c, p.s
	n := s.Text().Len()
	m := s.Pattern().Len()

	focus := p.focus()
	start := min(s.Pass.Offset, focus)
	if s.Profile().Hashes() {
		start = max(start-1, 0) // the character that has left the window stays in view
	}
	return panels.Follow(panels.SearchGrid(c, s.Search), n, m, start, focus)
}

// focus returns the text position that must be in view, even if the whole pattern can't be.
func (p picture) focus() int {
	if p.hasDecider {
		return p.decider.I
	}
	if i := p.pointerI(); i >= 0 {
		return i
	}
	return p.s.Pass.Offset + p.s.Pass.Last
}

// pointerI returns the text position that the ruler marks as i, or -1 for none.
func (p picture) pointerI() int {
	kind := p.s.Event.Kind
	shifting := p.s.Profile().Shifting

	switch {
	case kind == algo.Done:
		return -1
	case shifting == profile.ByRolling && kind != algo.Compare: // a hash is about the whole window
		return -1
	case shifting == profile.ByRules && kind == algo.Match: // these loops don't leave i just past a match
		return -1
	default:
		return p.s.Event.I
	}
}

// heights returns the rows that the picture asks for. They are the same at every step.
func (p picture) heights() (least, preferred, most int) {
	const (
		rulerMarksAndJ = 3
		usualExtraRows = 3
		mostPasses     = 24
		mostSkipped    = 4
	)

	least = panels.StripRows(p.g, p.s) + rulerMarksAndJ + 2*p.g.TileRows()
	if p.s.Profile().Hashes() {
		least++ // the window's brace is never left out
	}

	skipped := min(p.s.Pattern().Len()-1, mostSkipped)
	preferred = least + usualExtraRows
	if p.g.Tall && !p.c.Tall { // the rims have taken rows that the table needs
		preferred--
	}
	if p.c.Why {
		preferred += skipped - 1
	}

	earlierPasses := int(p.s.Trace.AtPass(mostPasses).Counts.Shifts)
	extra := earlierPasses + skipped
	if p.c.Tall {
		extra += min(extra, mostSkipped) // for blank rows between them
	}
	return least, preferred, max(preferred, least+extra)
}
