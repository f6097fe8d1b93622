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
	i       int // where the ruler points, or -1
	grounds panels.Grounds
	above   []widget.Label
	under   canvas.Block
}

// head draws the ruler and the text. If there is room, a row under it says more.
func (p picture) head(isRoomy bool) canvas.Block {
	c, g, s := p.c, p.g, p.s
	marks := textMarks{i: p.i(), grounds: p.textGrounds()}
	switch {
	case p.isDecided:
		p.markDecider(&marks)
	case s.Profile().Hashes():
		p.markWindow(&marks)
	case s.Event.Kind == algo.Shift && s.Pass.Backup && s.Profile().Shifts == profile.ByOne:
		p.markWayBack(&marks)
	}
	if !isRoomy {
		marks.under = nil
	}
	ruler := panels.Ruler(c, g, s.Text().Len(), marks.i, marks.above...)
	return slices.Concat(canvas.Block{ruler}, g.Raised(panels.TextRow(c, g, s.Text(), s.Pass.Offset, marks.grounds)), marks.under)
}

// i returns where i points, or -1.
func (p picture) i() int {
	switch kind, shifts := p.s.Event.Kind, p.s.Profile().Shifts; {
	case kind == algo.Done, shifts == profile.ByRolling && kind != algo.Compare:
		return -1
	case kind == algo.Match && shifts == profile.ByRules: // only the textbook loops leave i just past it
		return -1
	default:
		return p.s.Event.I
	}
}

// textGrounds is grounds for the text, where only a border's suffix will matter.
func (p picture) textGrounds() panels.Grounds {
	e, offset, grounds := p.s.Event, p.s.Pass.Offset, p.grounds()
	return func(i int) canvas.Role {
		switch role := grounds(i - offset); {
		case e.Kind == algo.Fallback && role == canvas.Border && i < e.I-e.To:
			return canvas.Matched
		case e.Kind == algo.Shift && i == e.I:
			return canvas.Accent
		default:
			return role
		}
	}
}

// markWayBack shows i going back, as it does at naive search's shifts.
func (p picture) markWayBack(marks *textMarks) {
	c, g, to := p.c, p.g, p.s.Event.I
	from := p.s.Ended.Offset + p.s.Ended.Matched()
	marks.i = c.Motion.Between(from, to)
	marks.grounds, marks.under = marks.grounds.With(to, canvas.Plain).With(marks.i, canvas.Accent), canvas.Block{nil}
	if marks.i < from {
		arrow := widget.Arrow(c.Glyphs, g.Middle(min(from, g.To-1)), g.Middle(min(marks.i, g.To-1)))
		marks.under[0] = panels.Noted(g, arrow, 0, canvas.Accent, c.Say("label.back", locale.Args{"by": strconv.Itoa(from - to)}))
	}
}
