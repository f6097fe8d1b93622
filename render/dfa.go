package render

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/narrate"
	"kmpviz/internal/replay"
)

// An automaton is a pattern's DFA as far as it is built, with the cell in use.
type automaton struct {
	pattern *algo.Pattern
	built   int  // the columns that are whole
	copied  bool // whether the next is there too, as a copy of its restart state's
	state   int
	x       int // the restart state to mark, or -1
	// taken is the edge in use. Its char is empty if there is none.
	taken edge
}

type edge struct {
	char     string
	from, to int
}

// source returns the state whose finished column a state's now equals.
func (a automaton) source(state int) (column int, exists bool) {
	if state < a.built {
		return state, true
	}
	return a.pattern.Automaton().Restart(state), state == a.built && a.copied
}

// next returns a cell of the table as it stands.
func (a automaton) next(state int, char string) int {
	if a.built == 0 {
		return 0
	}
	column, _ := a.source(state)
	return a.pattern.Automaton().Next(column, char)
}

func runningAutomaton(s replay.Snapshot) automaton {
	a := automaton{pattern: s.Pattern(), built: s.Pattern().Len() + 1, state: s.Event.J, x: -1}
	e := s.Event
	if e.Kind == algo.Done {
		e = s.Trace.At(s.Step - 1).Event
		a.state = e.J
	}
	if e.Kind == algo.Transition || e.Kind == algo.Fallback {
		a.state = e.To
	}
	if s.Event.Kind == algo.Transition {
		a.taken = edge{s.Text().At(e.I), e.J, e.To}
	}
	return a
}

func (p *painter) dfaPage(t *replay.DFA, step int64) page {
	trace := t.Run.Trace
	if step < t.RunStart() {
		return p.buildingPage(trace.Search().Pattern(), t.Steps[:step])
	}
	s := t.Run.At(step - t.RunStart())
	a := runningAutomaton(s)
	return page{
		panels:    []panel{p.stagePanel(p.searchStage(s), 5, stageRows(trace)), p.diagramPanel(a), p.withCode(p.transitionsPanel(a), p.searchCode(s))},
		narration: narrate.Search(p.Notation, s),
		status:    p.searchStatus(s.Counts),
	}
}

func (p *painter) buildingPage(pattern *algo.Pattern, done []algo.ColumnStep) page {
	a, c := automaton{pattern: pattern, x: -1}, code{name: "build-dfa", cue: cueStart}
	pg := page{narration: narrate.Columns(p.Notation, pattern, done)}
	if len(done) > 0 {
		s := done[len(done)-1]
		a.state, a.x, a.built = s.J, s.X, s.J+1
		switch s.Action {
		case algo.ColumnCopy:
			a.built, a.copied, c.cue = s.J, true, cueCopy
		case algo.ColumnMatch:
			a.taken, c.cue = edge{pattern.At(s.J), s.J, s.To}, cueMatch
		case algo.ColumnAdvance:
			a.taken, a.x, c.cue = edge{pattern.At(s.J), s.X, s.To}, s.To, cueAdvance
		}
	}
	pg.panels = []panel{p.withCode(p.transitionsPanel(a), c), p.diagramPanel(a)}
	pg.status = p.status(figure{"j", strconv.Itoa(a.state)}, figure{"X", strconv.Itoa(max(a.x, 0))})
	return pg
}

// transitionsPanel draws the table: a column for each state, and a row for
// each character. Rows scroll to the one in use.
func (p *painter) transitionsPanel(a automaton) sidePanel {
	dfa, states := a.pattern.Automaton(), a.pattern.Len()+1
	chars := append(dfa.Alphabet(), "") // the last row is for all others
	labels := []string{p.Word("row.state"), p.Word("row.outside")}
	focus, litRow := a.state, -1
	if a.taken.char != "" {
		focus, litRow = a.taken.from, slices.Index(chars, a.taken.char)
		if litRow < 0 {
			litRow = len(chars) - 1
		}
	}
	g := p.newGrid(gutter(labels...), digits(states-1), states).follow(states, focus, 1, focus)
	header := 1
	if a.built <= a.pattern.Len() || a.x >= 0 {
		header = 2 // X is of interest only while building
	}
	good := header + min(len(chars), 5)
	if p.tall {
		good = header + min(len(chars), 10)
	}
	shown := a.built
	if a.copied {
		shown++
	}
	return sidePanel{min(good, header+3), good, g.end(g.from+states-1) + 2, func(_, rows int) canvas.Block {
		block := canvas.Block{g.ruler(labels[0], states, 0)}
		rows = min(rows-header, len(chars))
		top := min(max(litRow, 0)/rows*rows, len(chars)-rows)
		for y := top; y < top+rows; y++ {
			label := labels[1]
			if chars[y] != "" {
				label = p.Glyphs.Char(chars[y])
			}
			if y == top && top > 0 || y == top+rows-1 && y < len(chars)-1 {
				label += " " + p.Glyphs.Cut
			}
			block = append(block, g.extend(canvas.Text(canvas.Plain, label), 0, shown, func(state int) cell {
				return p.transitionCell(a, state, chars[y], y == litRow && state == focus)
			}))
		}
		if header == 2 {
			block = append(block, g.extend(canvas.Text(canvas.Border, "X"), 0, shown, func(state int) cell {
				return cell{text: strconv.Itoa(dfa.Restart(state)), role: canvas.Border}
			}))
		}
		return block
	}}
}

func (p *painter) transitionCell(a automaton, state int, char string, lit bool) cell {
	to := a.next(state, char)
	c := cell{text: strconv.Itoa(to), role: canvas.Value}
	switch {
	case lit:
		return litCell(c.text)
	case p.conceal && a.x < 0:
		return cell{text: "?", role: canvas.Quiet}
	case a.copied && (state == a.state || state == a.x):
		c.role = canvas.Border
	case to == state+1:
		c.role = canvas.Matched
	case to == 0:
		c.role = canvas.Quiet
	}
	return c
}
