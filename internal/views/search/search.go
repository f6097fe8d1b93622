// Package search is the view of the pattern sliding under the text.
package search

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/listing"
	"kmpviz/internal/narrate"
	"kmpviz/internal/profile"
	"kmpviz/internal/replay"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
	"kmpviz/internal/views/parts"
)

type view struct{ steps replay.Search }

// New returns the view of a search.
func New(search *algo.Search) views.View { return view{replay.Search{Trace: algo.NewTrace(search)}} }

func (v view) Timeline() replay.Timeline { return v.steps }

func (v view) Page(step int64, c views.Context) views.Page {
	s := v.steps.At(step)
	c = c.Using(s.Options().Algorithm.TableKind())
	panels := []ui.Panel{parts.Passes(c, s, 7)}
	// Naive search has only its code to show, which the passes and counts outrank.
	const roomForAll = 17
	if s.Profile().Shifts != profile.ByOne || c.Height >= roomForAll {
		panels = append(panels, parts.WithCode(c, tables(c, s), listing.Search(s)))
	}
	return views.Page{Panels: panels, Narration: narrate.Search(c.Notation, s), Status: parts.Counts(c, s.Counts)}
}

// tables returns whatever the algorithm consults.
func tables(c views.Context, s replay.Snapshot) parts.Side {
	switch s.Profile().Shifts {
	case profile.ByOne:
		return parts.Side{Least: 2, Good: 2, Width: 30, Draw: func(width, _ int) canvas.Block {
			return canvas.Wrap(canvas.Quiet, c.Word("search.no_table"), min(width, 60))
		}}
	case profile.ByState:
		return parts.Running(s).Transitions(c)
	case profile.ByRules:
		return rulesPanel(c, s)
	default:
		return failureTable(c, s)
	}
}

func failureTable(c views.Context, s replay.Snapshot) parts.Side {
	m := s.Pattern().Len()
	row := parts.TableRow{Notation: c.Notation, Filled: m, Lit: -1}
	t := parts.FailureTable{Pattern: s.Pattern(), WithLast: s.Options().All, Focus: s.Pass.Last, ShowsBorder: true, Concealed: c.Conceal}
	if k, to, ok := s.Lookup(); ok {
		t.Focus, t.Matched, t.Border = k, k, to
		if k > 0 || c.Convention.HasSentinel() {
			row.Lit = k
		}
	}
	t.Rows = []parts.TableRow{row}
	return t.Side(c)
}
