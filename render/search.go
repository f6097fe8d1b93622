package render

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
)

// A scenario is a moment of a search with what led up to it.
type scenario struct {
	*algo.Search
	algo.Moment
	trace *algo.Trace
	pass  algo.Pass // the current one
	// ended is the pass that the step follows from: before a Shift, the one
	// before; otherwise the current one.
	ended algo.Pass
}

func newScenario(trace *algo.Trace, now algo.Moment) scenario {
	passes := trace.Passes(now, 2)
	s := scenario{trace.Search(), now, trace, passes[len(passes)-1], passes[len(passes)-1]}
	if now.Event.Kind == algo.Shift {
		s.ended = passes[0]
	}
	return s
}

// lookup returns the k and the f[k] of the fallback that the step makes or
// carries out.
func (s scenario) lookup() (k, to int, ok bool) {
	switch e, algorithm := s.Event, s.Options().Algorithm; {
	case e.Kind == algo.Fallback:
		return e.J, e.To, true
	case e.Kind == algo.Shift && (algorithm == algo.KMP || algorithm == algo.KMPNextval):
		return s.ended.Matched(), s.ended.Matched() - e.By, true
	default:
		return 0, 0, false
	}
}

func (p *painter) searchPage(trace *algo.Trace, step int64) page {
	s := newScenario(trace, trace.At(step))
	p.use(s.Options().Algorithm.TableKind())
	panels := []panel{p.stagePanel(p.searchStage(s), 7, stageRows(trace)), p.withCode(p.searchTables(s), p.searchCode(s))}
	// Naive search has only its code to show, which the passes and counts outrank.
	const roomForAll = 17
	if s.Options().Algorithm == algo.Naive && p.height < roomForAll {
		panels = panels[:1]
	}
	return page{
		panels:    panels,
		narration: p.narrate(s),
		reasons:   func() reasons { return p.searchReasons(s) },
		status:    p.searchStatus(s.Counts),
	}
}

// stageRows returns the rows that a search can fill, with a few more for the
// alignments that a shift skips.
func stageRows(trace *algo.Trace) int {
	const enough, skipped = 24, 3
	return stageHeader + 2*int(trace.AtPass(enough).Counts.Shifts+1) + skipped
}

func (p *painter) searchStage(s scenario) stage {
	st := stage{
		search: s.Search, textLabel: p.Word("row.text"), i: s.Event.I, showsJ: true, shifted: s.Event.Kind == algo.Shift,
		passes: func(count int) []algo.Pass { return s.trace.Passes(s.Moment, count) },
		label:  func(pass algo.Pass) string { return p.passLabel(pass.Number) },
		note:   p.passNote,
		widest: p.passLabel(int64(s.Text().Len())),
	}
	switch s.Event.Kind {
	case algo.Done:
		st.i, st.showsJ = -1, false
		if s.Counts.Passes() == 0 {
			st.label = func(algo.Pass) string { return p.Word("row.pattern") }
		}
	case algo.Match:
		st.showsJ = false
	case algo.Fallback:
		st.border, st.showsJ = s.Event.To, s.pass.Outcome != algo.Found
	default:
	}
	// Only the textbook loops go on to leave i just past a match.
	if s.Event.Kind == algo.Match && s.ShiftTables() != nil {
		st.i = -1
	}
	return st
}

func (p *painter) passLabel(number int64) string {
	return p.Say("row.pass", args{"n": strconv.FormatInt(number, 10)})
}

func (p *painter) passNote(pass algo.Pass) string {
	switch {
	case pass.Outcome == algo.Found:
		return p.Say("note.found", args{"at": p.Position(pass.Offset)})
	case pass.Backup:
		return p.Say("note.backup", args{"by": strconv.Itoa(pass.By)})
	case pass.By > 0:
		return p.Say("note.shift", args{"by": strconv.Itoa(pass.By)})
	default:
		return ""
	}
}

func (p *painter) searchStatus(c algo.Counts) canvas.Line {
	line := p.status(p.figure("count.comparisons", c.Comparisons), p.figure("count.shifts", c.Shifts),
		p.figure("count.backups", c.Backups), p.figure("count.matches", c.Matches))
	if legend := p.Legend(); line.Width()+8+legend.Width() <= p.width {
		line.PutLine(p.width-legend.Width(), legend)
	}
	return line
}

// searchTables returns whatever the algorithm consults.
func (p *painter) searchTables(s scenario) sidePanel {
	switch algorithm := s.Options().Algorithm; {
	case algorithm == algo.Naive:
		return sidePanel{2, 2, 30, func(width, _ int) canvas.Block {
			return canvas.Wrap(canvas.Quiet, p.Word("search.no_table"), min(width, 60))
		}}
	case algorithm == algo.DFA:
		return p.transitionsPanel(runningAutomaton(s))
	case s.ShiftTables() != nil:
		return p.rulesPanel(s)
	}
	m := s.Pattern().Len()
	row := tableRow{Notation: p.Notation, filled: m, lit: -1}
	t := failureTable{pattern: s.Pattern(), withLast: s.Options().All, focus: s.pass.Last, showsBorder: true, concealed: p.conceal}
	if k, to, ok := s.lookup(); ok {
		t.focus, t.matched, t.border = k, k, to
		if k > 0 || p.Convention.HasSentinel() {
			row.lit = k
		}
	}
	t.rows = []tableRow{row}
	return p.failurePanel(t)
}

func (p *painter) searchCode(s scenario) code {
	options, e := s.Options(), s.Event
	c := code{name: options.Algorithm.String(), options: options}
	if options.Algorithm == algo.KMPNextval {
		c.name = algo.KMP.String()
	}
	_, to, looksUp := s.lookup()
	switch {
	case e.Kind == algo.Start:
		c.cue = cueStart
	case e.Kind == algo.Compare || e.Kind == algo.Transition:
		c.cue = cueCompare
	case e.Kind == algo.Match:
		c.cue = cueMatch
	case e.Kind == algo.Done:
	case s.ended.Outcome == algo.Found && (e.Kind == algo.Fallback || !looksUp):
		c.cue = cueResume
	case e.Kind == algo.Fallback && to < 0:
		c.cue = cueExhausted
	case e.Kind == algo.Fallback:
		c.cue = cueFallback
	case looksUp && to < 0:
		c.cue = cueAdvance
	default:
		c.cue = cueShift
	}
	return c
}
