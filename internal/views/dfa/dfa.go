// Package dfa is the view of the automaton, built and then run.
package dfa

import (
	"slices"
	"strconv"
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/code"
	"kmpviz/internal/words/narrate"
)

type view struct {
	steps   *replay.DFA
	matches *replay.MatchMap
}

// New returns the view of a search's automaton, whatever its algorithm.
func New(search *algo.Search) views.View {
	options := search.Options()
	options.Algorithm = algo.DFA
	trace := algo.NewTrace(algo.NewSearch(search.Text(), search.Pattern(), options))
	return view{replay.NewDFA(trace), replay.NewMatchMap(trace)}
}

func (v view) Timeline() replay.Timeline { return v.steps }

func (v view) Movement(step int64) time.Duration {
	if start := v.steps.RunStart(); step >= start {
		if kind := v.steps.Run.Trace.At(step - start).Event.Kind; kind != algo.Transition && kind != algo.Fallback {
			return 0
		}
	} else if step <= 1 {
		return 0
	}
	return widget.Slide * 3 / 2 // an edge may be long
}

func (v view) Page(step int64, c views.Context) views.Page {
	if step < v.steps.RunStart() {
		return buildingPage(c, v.steps.Run.Trace.Search().Pattern(), v.steps.Steps[:step])
	}
	s := v.steps.Run.At(step - v.steps.RunStart())
	a := panels.Running(s)
	return views.Page{
		Picture:   picturePanel(c, textTape(c, s, a, v.matches), a),
		Narration: narrate.Search(c.Notation, s),
		Cards:     []widget.Card{a.Transitions(c)},
		Code:      panels.Code(c, code.Search(s)),
		Beside:    true,
		Counts:    []widget.Figure{panels.Work(c, s), panels.Found(c, s)},
	}
}

func buildingPage(c views.Context, pattern *algo.Pattern, done []algo.ColumnStep) views.Page {
	a := builtSoFar(pattern, done)
	return views.Page{
		Picture:   picturePanel(c, restartTape(c, a, done), a),
		Narration: narrate.Columns(c.Notation, pattern, done),
		Cards:     []widget.Card{a.Transitions(c)},
		Code:      panels.Code(c, code.Columns(done)),
		Beside:    true,
		Counts:    []widget.Figure{{Name: "j", Value: strconv.Itoa(a.State)}, {Name: "X", Value: strconv.Itoa(a.X)}},
	}
}

// picturePanel sets the diagram under a tape, which gives up its ruler first.
func picturePanel(c views.Context, tape canvas.Block, a panels.Automaton) widget.Panel {
	diagram := diagramPanel(c, a)
	const fewest = 2
	return widget.Panel{Least: fewest + diagram.Least, Good: len(tape) + diagram.Good, Most: len(tape) + diagram.Most + 1, Draw: func(rows int) canvas.Block {
		const fairDiagram = 5
		shown := tape[len(tape)-min(max(rows-fairDiagram, fewest), len(tape)):]
		if rows > len(tape)+diagram.Most {
			shown = shown.Rows(len(shown) + 1)
		}
		return slices.Concat(shown, diagram.Draw(rows-len(shown)))
	}}
}

func builtSoFar(pattern *algo.Pattern, done []algo.ColumnStep) panels.Automaton {
	if len(done) == 0 {
		return panels.Automaton{Pattern: pattern}
	}
	s := done[len(done)-1]
	a := panels.Automaton{Pattern: pattern, Built: s.J + 1, State: s.J, X: s.X}
	switch s.Action {
	case algo.ColumnCopy:
		a.Built, a.Copied = s.J, true
	case algo.ColumnMatch:
		a.Taken = &panels.Edge{Char: pattern.Canonical(pattern.At(s.J)), From: s.J, To: s.To}
	case algo.ColumnAdvance:
		a.Taken, a.X = &panels.Edge{Char: pattern.Canonical(pattern.At(s.J)), From: s.X, To: s.To}, s.To
	}
	return a
}
