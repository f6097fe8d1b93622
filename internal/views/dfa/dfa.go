// Package dfa is the view of the automaton, built and then run.
package dfa

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/listing"
	"kmpviz/internal/narrate"
	"kmpviz/internal/replay"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
	"kmpviz/internal/views/parts"
)

type view struct{ steps *replay.DFA }

// New returns the view of a search's automaton, whatever its algorithm.
func New(search *algo.Search) views.View {
	options := search.Options()
	options.Algorithm = algo.DFA
	return view{replay.NewDFA(algo.NewTrace(algo.NewSearch(search.Text(), search.Pattern(), options)))}
}

func (v view) Timeline() replay.Timeline { return v.steps }

func (v view) Page(step int64, c views.Context) views.Page {
	// With no text, the last step is the finished table, which holds every answer.
	// Concealed, the start of the empty run stands in for it.
	last, final := v.steps.Last()
	if step < v.steps.RunStart() && (!c.Conceal || !final || step < last) {
		return buildingPage(c, v.steps.Run.Trace.Search().Pattern(), v.steps.Steps[:step])
	}
	s := v.steps.Run.At(step - v.steps.RunStart())
	a := parts.Running(s)
	return views.Page{
		Panels:    []ui.Panel{parts.Passes(c, s, 5), diagramPanel(c, a), parts.WithCode(c, a.Transitions(c), listing.Search(s))},
		Narration: narrate.Search(c.Notation, s),
		Status:    parts.Counts(c, s.Counts),
	}
}

func buildingPage(c views.Context, pattern *algo.Pattern, done []algo.ColumnStep) views.Page {
	a := builtSoFar(pattern, done)
	return views.Page{
		Panels:    []ui.Panel{parts.WithCode(c, a.Transitions(c), listing.Columns(done)), diagramPanel(c, a)},
		Narration: narrate.Columns(c.Notation, pattern, done),
		Status:    ui.Figures(c.Width, ui.Figure{Name: "j", Value: strconv.Itoa(a.State)}, ui.Figure{Name: "X", Value: strconv.Itoa(max(a.X, 0))}),
	}
}

func builtSoFar(pattern *algo.Pattern, done []algo.ColumnStep) parts.Automaton {
	if len(done) == 0 {
		return parts.Automaton{Pattern: pattern, X: -1}
	}
	s := done[len(done)-1]
	a := parts.Automaton{Pattern: pattern, Built: s.J + 1, State: s.J, X: s.X}
	switch s.Action {
	case algo.ColumnCopy:
		a.Built, a.Copied = s.J, true
	case algo.ColumnMatch:
		a.Taken = parts.Edge{Char: pattern.At(s.J), From: s.J, To: s.To}
	case algo.ColumnAdvance:
		a.Taken, a.X = parts.Edge{Char: pattern.At(s.J), From: s.X, To: s.To}, s.To
	}
	return a
}
