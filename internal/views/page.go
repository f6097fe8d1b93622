package views

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/narrate"
	"kmpviz/internal/ui"
)

// A Page is what a view makes of a step.
type Page struct {
	// Panels are from top to bottom, and the last is the first to be shed.
	Panels    []ui.Panel
	Narration narrate.Narration
	Status    canvas.Line // nil if there is none
}

// layOut shares the rows among a page's parts. The first panel comes before
// all else, then the narration, the second panel, the status and the rest.
func (p Page) layOut(c Context) ui.Layout {
	if c.Height < p.Panels[0].Least {
		return ui.Layout{{Width: c.Width + margin, Height: c.Height, Block: c.prose(canvas.Quiet, c.Word("screen.too_small"))}}
	}
	narration := c.prose(canvas.Plain, p.Narration.Sentence)
	s := ui.Stack{
		Panels:   append(slices.Clone(p.Panels), ui.Fixed(narration.Rows(max(c.NarrationRows(), len(narration))))),
		Priority: []int{0, len(p.Panels)},
		Footed:   p.Status != nil,
	}
	switch last := len(p.Panels) - 1; {
	case !c.Why:
	case c.Tall || last == 0:
		s.Panels = append(s.Panels, reasonsPanel(c, p.Narration.Why))
	default: // room is short, so the reasons take the last panel's place
		s.Panels[last] = reasonsPanel(c, p.Narration.Why)
		s.Priority = append(s.Priority, last)
	}
	if !slices.Contains(s.Priority, 1) {
		s.Priority = append(s.Priority, 1)
	}
	if s.Footed {
		s.Priority = append(s.Priority, len(s.Panels))
		s.Panels = append(s.Panels, ui.Fixed(canvas.Block{p.Status}))
	}
	return s.LayOut(c.Width, c.Height)
}

func reasonsPanel(c Context, r narrate.Reasons) ui.Panel {
	return ui.Panel{Least: 3, Good: 3, Most: 4, Draw: func(rows int) canvas.Block {
		role := canvas.Quiet
		if c.askedWhy {
			role = canvas.Accent
		}
		block := c.prose(role, r.Lead)
		if r.Count > 0 && len(block)+r.Count > rows {
			block = block[:min(len(block), rows-2)]
		}
		for k := range r.Count {
			if left := r.Count - k; len(block) == rows-1 && left > 1 {
				return append(block, canvas.Text(canvas.Quiet, "  "+c.Count("why.more", int64(left))))
			}
			block = append(block, canvas.Text(canvas.Plain, "  "+r.Case(k)))
		}
		return block
	}}
}
