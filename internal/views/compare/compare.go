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
	// The view is a pointer, so that a render.Scene that holds it can be compared with ==.
	v := &view{}
	for _, search := range searches {
		trace := algo.NewTrace(search)
		v.steps.Traces = append(v.steps.Traces, trace)
		v.matches = append(v.matches, replay.NewMatchMap(trace))
	}
	return v
}

func (v *view) Timeline() replay.Timeline { return v.steps }

func (*view) Movement(int64) time.Duration { return 0 }

func (v *view) Page(step int64, c views.Context) views.Page {
	runners := v.steps.At(step)
	narration := narrate.Race(c.Notation, runners, step)
	footprints := footprintCards(c, runners, v.matches)
	totals := totalsCard(c, runners)

	// If only some footprints fit, the totals of all the runners say more, and come first.
	if len(footprints) < len(runners) {
		return views.Page{
			Picture:   widget.CardRow(c.Glyphs, c.Width, totals),
			Narration: narration,
			Cards:     footprints,
		}
	}

	sampleChar := c.Glyphs.Char(runners[0].Pattern().At(0))
	page := views.Page{
		Picture:   widget.CardRow(c.Glyphs, c.Width, footprints...),
		Narration: narration,
		Legend:    c.Legend(sampleChar),
	}

	// The totals are added only if they take no rows from the footprints.
	const rowsUnderPicture = 5 // the narration, the legend and a gap
	if page.Picture.PreferredRows+rowsUnderPicture+totals.MinRows+widget.BoxRows <= c.Height {
		page.Cards = []widget.Card{totals}
	}
	return page
}
