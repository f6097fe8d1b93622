// Package compare is the view of a race between algorithms. Its picture is their
// shifts along the whole text. Under that, footprints are the close-up.
package compare

import (
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/report/hops"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
)

type view struct{ steps replay.Race }

// New returns the view of searches of one text for one pattern.
func New(searches ...*algo.Search) views.View {
	// The view is a pointer, so that a render.Scene that holds it can be compared with ==.
	return &view{replay.NewRace(searches...)}
}

func (v *view) Timeline() replay.Timeline { return v.steps }

func (*view) Movement(int64) time.Duration { return 0 }

// A race is the standings at a step, and how they are shown.
type race struct {
	replay.Standings
	c       views.Context
	chart   hops.Chart
	longest []int // where the longest shifts begin; nil until the race is over
}

func (v *view) Page(step int64, c views.Context) views.Page {
	r := race{Standings: v.steps.At(step), c: c}
	r.chart = hops.New(c.Notation, r.Standings, c.Width)
	if r.IsOver {
		r.longest = v.steps.LongestShifts()
	}

	cards, hasFootprints := r.cards()
	return views.Page{
		Picture:   r.picturePanel(hasFootprints && !c.Hidden.Has(views.Cards)),
		Narration: r.narration(step),
		Cards:     cards,
	}
}

func (r race) narration(step int64) narrate.Narration {
	if r.IsOver && r.c.CloseUp != nil {
		if told, skips := narrate.CloseUp(r.c.Notation, r.Standings, *r.c.CloseUp, r.longest); skips {
			return told
		}
	}
	return narrate.Race(r.c.Notation, r.Standings, step)
}

// closeUp returns the offset at which the footprints begin: the one that was asked for, or
// at the end that of the largest shift. It reports false while they follow the race.
func (r race) closeUp() (offset int, isFixed bool) {
	switch {
	case r.c.CloseUp != nil:
		return *r.c.CloseUp, true
	case len(r.longest) > 0:
		return r.longest[0], true
	default:
		return 0, false
	}
}

// cards returns the footprints, or else what says more in their place. A close-up that
// was asked for always has them.
func (r race) cards() (cards []widget.Card, hasFootprints bool) {
	c := r.c
	isAsked := c.CloseUp != nil
	wantsLengths := r.IsOver && r.chart.HasBars()
	roomBesideLengths := c.Width - widget.CardGap - widget.BoxWidth - lengthsWidth

	switch {
	case c.Asked.Has(views.Cost), !isAsked && footprintsIn(c.Width) < len(r.Runners):
		return []widget.Card{totalsCard(c, r.Runners)}, false
	case wantsLengths && footprintsIn(roomBesideLengths) >= len(r.Runners):
		return append(r.footprintCards(roomBesideLengths), lengthsCard(c, r.Subject)), true
	case wantsLengths && !isAsked:
		return []widget.Card{lengthsCard(c, r.Subject)}, false
	default:
		return r.footprintCards(c.Width), true
	}
}
