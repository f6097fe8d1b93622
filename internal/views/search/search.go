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

// titlePadding is the width that a card needs beyond that of its title.
const titlePadding = 2

type view struct {
	steps   replay.Search
	matches *replay.MatchMap
}

// New returns the view of a search.
func New(search *algo.Search) views.View {
	trace := algo.NewTrace(search)
	return view{steps: replay.Search{Trace: trace}, matches: replay.NewMatchMap(trace)}
}

func (v view) Timeline() replay.Timeline { return v.steps }

func (v view) Movement(step int64) time.Duration {
	if v.steps.Trace.At(step).Event.Kind == algo.Shift {
		return widget.SlideTime
	}
	return 0
}

func (v view) Page(step int64, c views.Context) views.Page {
	s := v.steps.At(step)
	c = c.Using(s.Options().Algorithm.TableKind())
	page := views.Page{
		Picture:   picturePanel(c, s, v.matches),
		Narration: narrate.Search(c.Notation, s),
		Code:      panels.Code(c, code.Search(s)),
		Counts:    counts(c, s),
	}

	switch s.Profile().Shifting {
	case profile.ByOne:
		page.Cards = []widget.Card{readsCard(c, s)}
	case profile.ByState:
		page.Cards = []widget.Card{panels.Running(s).Transitions(c)}
	case profile.ByRules:
		page.Cards = []widget.Card{rulesCard(c, s)}
	case profile.ByRolling:
		page.Cards = []widget.Card{hashCard(c, s)}
	case profile.ByBorder:
		page.Cards = []widget.Card{tableCard(c, s)}
		page.Cost = cost(c, s)
	}
	return page
}

// cost returns KMP's staircase, unless it is hidden.
func cost(c views.Context, s replay.Snapshot) *views.CostPicture {
	if c.Hidden.Has(views.Cost) {
		return nil
	}

	stairs := s.Staircase(panels.MostStairs(c))
	cost := &views.CostPicture{
		Staircase: panels.Staircase(c, stairs, s.Text(), s.Pattern().Len()),
		Narration: narrate.Staircase(c.Notation, stairs, "n", s.Text().Len()),
	}
	if !c.Hidden.Has(views.Cards) {
		cost.Aside = panels.TableCost(c, s.Pattern())
	}
	return cost
}

// counts returns the figures at the foot of the page. It leaves out those that the
// picture tells at a glance: a single match, and backups where there can be none.
func counts(c views.Context, s replay.Snapshot) []widget.Figure {
	matches := panels.MatchCount(c, s)
	if s.Profile().Hashes() {
		return []widget.Figure{
			c.Figure("count.hash_tests", s.Counts.HashTests),
			c.Figure("count.comparisons", s.Counts.Comparisons),
			c.Figure("count.false_hits", s.Counts.FalseHits),
			matches,
		}
	}

	figures := []widget.Figure{panels.Work(c, s), c.Figure("count.shifts", s.Counts.Shifts)}
	if s.Options().All {
		figures = append(figures, matches)
	}
	if !s.Profile().ShiftsByBorders() {
		figures = append(figures, c.Figure("count.backups", s.Counts.Backups))
	}
	return figures
}
