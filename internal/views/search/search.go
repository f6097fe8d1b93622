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
	page := views.Page{Picture: picturePanel(c, s, v.matches), Narration: narrate.Search(c.Notation, s), Code: parts.Code(c, listing.Search(s)), Counts: counts(c, s)}
	switch s.Profile().Shifts {
	case profile.ByOne:
		page.Cards = []ui.Card{readsCard(c, s)}
	case profile.ByState:
		page.Cards = []ui.Card{parts.Running(s).Transitions(c)}
	case profile.ByRules:
		page.Cards = []ui.Card{rulesCard(c, s)}
	case profile.ByRolling:
		page.Cards = []ui.Card{hashCard(c, s)}
	case profile.ByBorder:
		page.Cards, page.Cost = []ui.Card{tableCard(c, s)}, boundCard(c, s)
	}
	return page
}

func counts(c views.Context, s replay.Snapshot) []ui.Figure {
	if s.Profile().Hashes() {
		return []ui.Figure{c.Figure("count.hash_tests", s.Counts.HashTests), c.Figure("count.comparisons", s.Counts.Comparisons), c.Figure("count.false_hits", s.Counts.FalseHits), parts.Found(c, s)}
	}
	figures := []ui.Figure{
		parts.Work(c, s), c.Figure("count.shifts", s.Counts.Shifts), c.Figure("count.backups", s.Counts.Backups), parts.Found(c, s),
	}
	if s.Options().All { // the last is the first to go
		figures[2], figures[3] = figures[3], figures[2]
	}
	return figures
}
