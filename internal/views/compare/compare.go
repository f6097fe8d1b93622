// Package compare is the view of a race between algorithms.
package compare

import (
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
)

type view struct {
	steps   replay.Race
	matches []*replay.MatchMap // by runner
}

// New returns the view of searches of one text for one pattern.
func New(searches ...*algo.Search) views.View {
	var v view
	for _, search := range searches {
		trace := algo.NewTrace(search)
		v.steps.Traces, v.matches = append(v.steps.Traces, trace), append(v.matches, replay.NewMatchMap(trace))
	}
	return &v // a pointer, so that a render.Scene stays comparable
}

func (v *view) Timeline() replay.Timeline { return v.steps }

func (*view) Movement(int64) time.Duration { return 0 }

func (v *view) Page(step int64, c views.Context) views.Page {
	runners := v.steps.At(step)
	page := views.Page{Narration: narrate.Race(c.Notation, runners, step), Legend: c.Legend(c.Glyphs.Char(runners[0].Pattern().At(0)))}
	footprints, totals := footprintCards(c, runners, v.matches), barsCard(c, runners)
	if len(footprints) < len(runners) { // of a crowd, the counts say more than a few footprints
		page.Picture, page.Cards, page.Legend = widget.Shelf(c.Glyphs, c.Width, totals), footprints, nil
		return page
	}
	const narration = 5 // with its legend and a gap
	if page.Picture = widget.Shelf(c.Glyphs, c.Width, footprints...); page.Picture.Good+narration+totals.Least+widget.BoxRows <= c.Height {
		page.Cards = []widget.Card{totals}
	}
	return page
}
