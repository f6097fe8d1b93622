// Package compare is the view of a race between algorithms.
package compare

import (
	"kmpviz/algo"
	"kmpviz/internal/narrate"
	"kmpviz/internal/replay"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
)

type view struct{ steps replay.Race }

// New returns the view of searches of one text for one pattern.
func New(searches ...*algo.Search) views.View {
	var v view
	for _, search := range searches {
		v.steps.Traces = append(v.steps.Traces, algo.NewTrace(search))
	}
	return &v // a pointer, so that a render.Scene stays comparable
}

func (v *view) Timeline() replay.Timeline { return v.steps }

func (v *view) Page(step int64, c views.Context) views.Page {
	runners := v.steps.At(step)
	lanes, bars := lanesPanel(c, runners), barsPanel(c, runners)
	panels := []ui.Panel{lanes, bars}
	if bars.Least <= c.Height && c.Height < lanes.Least+bars.Least+c.NarrationRows() && len(runners) > 2 {
		panels = panels[1:] // of a crowd, the counts say more than a row each
	}
	return views.Page{Panels: panels, Narration: narrate.Race(c.Notation, runners, step)}
}
