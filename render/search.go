package render

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/narrate"
	"kmpviz/internal/profile"
	"kmpviz/internal/replay"
)

func (p *painter) searchPage(trace *algo.Trace, step int64) page {
	s := replay.Search{Trace: trace}.At(step)
	p.use(s.Options().Algorithm.TableKind())
	panels := []panel{p.stagePanel(p.searchStage(s), 7, stageRows(trace)), p.withCode(p.searchTables(s), p.searchCode(s))}
	// Naive search has only its code to show, which the passes and counts outrank.
	const roomForAll = 17
	if s.Profile().Shifts == profile.ByOne && p.height < roomForAll {
		panels = panels[:1]
	}
	return page{
		panels:    panels,
		narration: narrate.Search(p.Notation, s),
		status:    p.searchStatus(s.Counts),
	}
}

// stageRows returns the rows that a search can fill, with a few more for the
// alignments that a shift skips.
func stageRows(trace *algo.Trace) int {
	const enough, skipped = 24, 3
	return stageHeader + 2*int(trace.AtPass(enough).Counts.Shifts+1) + skipped
}

func (p *painter) searchStage(s replay.Snapshot) stage {
	st := stage{
		search: s.Search, textLabel: p.Word("row.text"), i: s.Event.I, showsJ: true, shifted: s.Event.Kind == algo.Shift,
		passes: func(count int) []algo.Pass { return s.Trace.Passes(s.Moment, count) },
		label:  func(pass algo.Pass) string { return narrate.PassLabel(p.Notation, pass.Number) },
		note:   func(pass algo.Pass) string { return narrate.PassNote(p.Notation, pass) },
		widest: narrate.PassLabel(p.Notation, int64(s.Text().Len())),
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
		st.border, st.showsJ = s.Event.To, s.Pass.Outcome != algo.Found
	default:
	}
	// Only the textbook loops go on to leave i just past a match.
	if s.Event.Kind == algo.Match && s.Profile().Shifts == profile.ByRules {
		st.i = -1
	}
	return st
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
func (p *painter) searchTables(s replay.Snapshot) sidePanel {
	switch s.Profile().Shifts {
	case profile.ByOne:
		return sidePanel{2, 2, 30, func(width, _ int) canvas.Block {
			return canvas.Wrap(canvas.Quiet, p.Word("search.no_table"), min(width, 60))
		}}
	case profile.ByState:
		return p.transitionsPanel(runningAutomaton(s))
	case profile.ByRules:
		return p.rulesPanel(s)
	case profile.ByBorder:
	}
	m := s.Pattern().Len()
	row := tableRow{Notation: p.Notation, filled: m, lit: -1}
	t := failureTable{pattern: s.Pattern(), withLast: s.Options().All, focus: s.Pass.Last, showsBorder: true, concealed: p.conceal}
	if k, to, ok := s.Lookup(); ok {
		t.focus, t.matched, t.border = k, k, to
		if k > 0 || p.Convention.HasSentinel() {
			row.lit = k
		}
	}
	t.rows = []tableRow{row}
	return p.failurePanel(t)
}

func (p *painter) searchCode(s replay.Snapshot) code {
	options, e := s.Options(), s.Event
	c := code{name: s.Profile().Listing, options: options}
	_, to, looksUp := s.Lookup()
	switch {
	case e.Kind == algo.Start:
		c.cue = cueStart
	case e.Kind == algo.Compare || e.Kind == algo.Transition:
		c.cue = cueCompare
	case e.Kind == algo.Match:
		c.cue = cueMatch
	case e.Kind == algo.Done:
	case s.Ended.Outcome == algo.Found && (e.Kind == algo.Fallback || !looksUp):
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
