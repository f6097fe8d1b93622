// Package search is the view of the pattern sliding under the text.
package search

import (
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/code"
	"kmpviz/internal/words/narrate"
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
		return widget.Slide
	}
	return 0
}

func (v view) Page(step int64, c views.Context) views.Page {
	s := v.steps.At(step)
	c = c.Using(s.Options().Algorithm.TableKind())
	page := views.Page{Picture: picturePanel(c, s, v.matches), Narration: narrate.Search(c.Notation, s), Code: panels.Code(c, code.Search(s)), Counts: counts(c, s)}
	switch s.Profile().Shifts {
	case profile.ByOne:
		page.Cards = []widget.Card{readsCard(c, s)}
	case profile.ByState:
		page.Cards = []widget.Card{panels.Running(s).Transitions(c)}
	case profile.ByRules:
		page.Cards = []widget.Card{rulesCard(c, s)}
	case profile.ByRolling:
		page.Cards = []widget.Card{hashCard(c, s)}
	case profile.ByBorder:
		page.Cards, page.Cost = []widget.Card{tableCard(c, s)}, boundCard(c, s)
	}
	return page
}

func counts(c views.Context, s replay.Snapshot) []widget.Figure {
	if s.Profile().Hashes() {
		return []widget.Figure{c.Figure("count.hash_tests", s.Counts.HashTests), c.Figure("count.comparisons", s.Counts.Comparisons), c.Figure("count.false_hits", s.Counts.FalseHits), panels.Found(c, s)}
	}
	figures := []widget.Figure{
		panels.Work(c, s), c.Figure("count.shifts", s.Counts.Shifts), c.Figure("count.backups", s.Counts.Backups), panels.Found(c, s),
	}
	if s.Options().All { // the last is the first to go
		figures[2], figures[3] = figures[3], figures[2]
	}
	return figures
}
