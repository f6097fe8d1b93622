// Package search is the view of the pattern sliding under the text.
package search

import (
	"time"

	"kmpviz/algo"
	"kmpviz/internal/listing"
	"kmpviz/internal/narrate"
	"kmpviz/internal/profile"
	"kmpviz/internal/replay"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
	"kmpviz/internal/views/parts"
)

type view struct {
	steps   replay.Search
	matches *replay.MatchMap
}

// New returns the view of a search.
func New(search *algo.Search) views.View {
	trace := algo.NewTrace(search)
	return view{replay.Search{Trace: trace}, replay.NewMatchMap(trace)}
}

func (v view) Timeline() replay.Timeline { return v.steps }

func (v view) Movement(step int64) time.Duration {
	if v.steps.Trace.At(step).Event.Kind == algo.Shift {
		return ui.Slide
	}
	return 0
}

func (v view) Page(step int64, c views.Context) views.Page {
	s := v.steps.At(step)
	c = c.Using(s.Options().Algorithm.TableKind())
	return views.Page{Picture: picturePanel(c, s, v.matches), Narration: narrate.Search(c.Notation, s), Cards: cards(c, s), Counts: counts(c, s)}
}

// cards returns whatever the algorithm consults, its code, and what it costs.
func cards(c views.Context, s replay.Snapshot) []ui.Card {
	code := parts.Code(c, listing.Search(s))
	switch s.Profile().Shifts {
	case profile.ByOne:
		return []ui.Card{readsCard(c, s), code}
	case profile.ByState:
		return []ui.Card{parts.Running(s).Transitions(c), code}
	case profile.ByRules:
		return []ui.Card{rulesCard(c, s), code}
	default:
		return []ui.Card{tableCard(c, s), code, boundCard(c, s)}
	}
}

func counts(c views.Context, s replay.Snapshot) []ui.Figure {
	figures := []ui.Figure{
		parts.Work(c, s), c.Figure("count.shifts", s.Counts.Shifts), c.Figure("count.backups", s.Counts.Backups), parts.Found(c, s),
	}
	if s.Options().All { // the last is the first to go
		figures[2], figures[3] = figures[3], figures[2]
	}
	return figures
}
