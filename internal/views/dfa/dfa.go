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
	return view{steps: replay.NewDFA(trace), matches: replay.NewMatchMap(trace)}
}

func (v view) Timeline() replay.Timeline { return v.steps }

func (v view) Movement(step int64) time.Duration {
	if !v.moves(step) {
		return 0
	}
	return widget.SlideTime * 3 / 2 // an edge may be long
}

// moves reports whether a step copies a column or takes an edge.
func (v view) moves(step int64) bool {
	runStart := v.steps.RunStart()
	if step < runStart {
		return step > 1 // step 1 only fills column 0 with zeros
	}

	kind := v.steps.Run.Trace.At(step - runStart).Event.Kind
	return kind == algo.Transition || kind == algo.Fallback
}

func (v view) Page(step int64, c views.Context) views.Page {
	runStart := v.steps.RunStart()
	if step < runStart {
		return buildingPage(c, v.steps.Run.Trace.Search().Pattern(), v.steps.Steps[:step])
	}
	return runningPage(c, v.steps.Run.At(step-runStart), v.matches)
}

func buildingPage(c views.Context, pattern *algo.Pattern, done []algo.ColumnStep) views.Page {
	automaton := builtSoFar(pattern, done)

	return views.Page{
		Picture:   picturePanel(c, restartTape(c, automaton, done), automaton),
		Narration: narrate.DFAColumns(c.Notation, pattern, done),
		Cards:     []widget.Card{automaton.Transitions(c)},
		Code:      panels.Code(c, code.DFAColumns(done)),
		Beside:    true,
		Counts: []widget.Figure{
			{Name: "j", Value: strconv.Itoa(automaton.State)},
			{Name: "X", Value: strconv.Itoa(automaton.Restart)},
		},
	}
}

func runningPage(c views.Context, snapshot replay.Snapshot, matches *replay.MatchMap) views.Page {
	automaton := panels.Running(snapshot)

	return views.Page{
		Picture:   picturePanel(c, textTape(c, snapshot, automaton.State, matches), automaton),
		Narration: narrate.Search(c.Notation, snapshot),
		Cards:     []widget.Card{automaton.Transitions(c)},
		Code:      panels.Code(c, code.Search(snapshot)),
		Beside:    true,
		Counts:    []widget.Figure{panels.Work(c, snapshot), panels.MatchCount(c, snapshot)},
	}
}

// builtSoFar returns the automaton as it stands after some steps of its construction.
func builtSoFar(pattern *algo.Pattern, done []algo.ColumnStep) panels.Automaton {
	automaton := panels.Automaton{Pattern: pattern}
	if len(done) == 0 {
		return automaton
	}

	now := done[len(done)-1]
	automaton.State = now.J
	automaton.Restart = now.X

	if now.Action == algo.ColumnCopy {
		automaton.Built = now.J
		automaton.Copied = true
		return automaton
	}

	// Both other actions read P[j]: first from state j, and then from state X.
	automaton.Built = now.J + 1
	automaton.Taken = &panels.Edge{Char: pattern.Canonical(pattern.At(now.J)), From: now.J, To: now.To}
	if now.Action == algo.ColumnAdvance {
		automaton.Taken.From = now.X
		automaton.Restart = now.To
	}
	return automaton
}

// picturePanel sets the diagram under a tape. If rows are short, the tape loses
// its top ones, such as the ruler, before the diagram gets cramped.
func picturePanel(c views.Context, tape canvas.Block, automaton panels.Automaton) widget.Panel {
	const (
		leastTapeRows   = 2 // the text and the pattern
		fairDiagramRows = 5 // the states, with arrowheads and a lane on each side
	)
	diagram := diagramPanel(c, automaton)

	draw := func(rows int) canvas.Block {
		tapeRows := min(max(rows-fairDiagramRows, leastTapeRows), len(tape))
		shown := tape[len(tape)-tapeRows:]
		if rows > len(tape)+diagram.MaxRows { // the row left over parts the two
			shown = shown.Rows(len(shown) + 1)
		}
		return slices.Concat(shown, diagram.Draw(rows-len(shown)))
	}
	return widget.Panel{
		MinRows:       leastTapeRows + diagram.MinRows,
		PreferredRows: len(tape) + diagram.PreferredRows,
		MaxRows:       len(tape) + diagram.MaxRows + 1,
		Draw:          draw,
	}
}
