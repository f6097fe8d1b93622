package render

import (
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/narrate"
	"kmpviz/internal/replay"
)

// tablePage shows the pattern matched against itself.
func (p *painter) tablePage(t *replay.Table, step int) page {
	// Under nextval both tables need a convention with a sentinel.
	p.Notation = p.With(p.chosen.For(t.Kind), algo.Next)
	at := t.At(int64(step))
	done, entry := at.Done, at.Entry
	self := algo.NewSearch(t.Pattern.Text, t.Pattern, algo.Options{})
	st, table, c := p.selfStage(self, entry), p.tableSoFar(t, done, entry != nil), code{name: "build-next", cue: cueStart}
	pg := page{narration: narrate.Table(p.Notation, t, at)}
	figures := []figure{p.figure("count.comparisons", at.Comparisons)}
	if at.Complete {
		c.cue = ""
	} else if now, ok := at.Now(); ok {
		c.cue = tableCue(now, t.Pattern.Len())
		if !replay.Derives(now) && now.Entry > 1 {
			figures = append(figures, figure{p.Word("count.chain"), p.chain(entry)})
		}
	}
	side := p.failurePanel(table)
	if step > len(t.Steps) { // it ends as the book prints it, and nothing else moves
		table.withLast = false
		side.draw = p.failurePanel(table).draw
	}
	if len(done) > 0 && replay.Derives(done[len(done)-1]) {
		c.name, p.Kind = "build-nextval", algo.Nextval
	}
	if t.Kind == algo.Nextval {
		side.good = max(side.good, 6) // the longer listing's, so that nothing moves
	}
	pg.panels, pg.status = []panel{p.stagePanel(st, 7, stageHeader+2*longestChain(t)+2), p.withCode(side, c)}, p.status(figures...)
	return pg
}

// longestChain returns the most borders that any one entry tries.
func longestChain(t *replay.Table) (longest int) {
	tries := 0
	for _, s := range t.Steps {
		if replay.Writes(s) {
			tries = 0
		} else if s.Action == algo.TableCompare {
			tries++
		}
		longest = max(longest, tries)
	}
	return longest
}

// selfStage has a row for each border that the current entry has tried.
func (p *painter) selfStage(self *algo.Search, entry []algo.TableStep) stage {
	st := stage{
		search: self, textLabel: p.Word("row.pattern"), i: -1, withinText: true,
		label:  func(pass algo.Pass) string { return "j = " + p.Position(pass.Last) },
		widest: "j = " + p.Position(self.Pattern().Len()),
	}
	var tries []algo.Pass
	try := func(i, j, by int) {
		tries = append(tries, algo.Pass{Offset: i - j, By: by, Known: j, First: j, Last: j})
	}
	for _, s := range entry {
		st.i, st.shifted = s.I, false
		switch {
		case s.Action == algo.TableFallback && s.Value >= 0:
			try(s.I, s.Value, s.J-s.Value)
			st.shifted = true
		case replay.Compares(s, self.Pattern()):
			if len(tries) == 0 {
				try(s.I, s.J, 0)
			}
			latest := &tries[len(tries)-1]
			if latest.Comparisons = 1; !s.Equal {
				latest.Outcome = algo.Mismatch
			}
		}
		st.showsJ = true
	}
	st.passes = func(count int) []algo.Pass { return tries[max(len(tries)-count, 0):] }
	return st
}

func (p *painter) tableSoFar(t *replay.Table, done []algo.TableStep, lights bool) failureTable {
	table := failureTable{pattern: t.Pattern, withLast: true, rows: []tableRow{{p.Notation, 0, -1}}}
	if t.Kind == algo.Nextval {
		table.rows = append(table.rows, tableRow{p.With(p.chosen, algo.Nextval), -1, -1})
	}
	for k, s := range done {
		row := &table.rows[0]
		if replay.Derives(s) {
			row = &table.rows[1]
		}
		if replay.Writes(s) {
			row.filled = s.Entry
		}
		table.focus = s.Entry
		if lights && k == len(done)-1 {
			if replay.Writes(s) {
				row.lit = s.Entry
			} else if s.Action == algo.TableFallback && (s.J > 0 || p.Convention.HasSentinel()) {
				row.lit, table.focus = s.J, s.J
			}
		}
	}
	return table
}

// chain writes the values that j has taken for an entry: 3 → 1 → 0.
func (p *painter) chain(entry []algo.TableStep) string {
	var values []string
	add := func(j int) {
		if j >= 0 || p.Convention.HasSentinel() {
			values = append(values, p.Position(j))
		}
	}
	add(entry[0].J)
	for _, s := range entry {
		if s.Action == algo.TableFallback {
			add(s.Value)
		}
	}
	if most := 5; len(values) > most {
		values = append([]string{p.Glyphs.Cut}, values[len(values)-most+1:]...)
	}
	return strings.Join(values, " "+p.Glyphs.LeadsTo+" ")
}

func tableCue(s algo.TableStep, m int) cue {
	switch {
	case s.Action == algo.TableCompare:
		return cueCompare
	case s.Action == algo.TableInherit:
		return cueInherit
	case s.Action == algo.TableKeep && s.Entry == m:
		return cueFinish
	case s.Action == algo.TableFallback && s.Value < 0:
		return cueExhausted
	case s.Action == algo.TableFallback:
		return cueFallback
	case s.Action == algo.TableSet && s.Entry == 1:
		return cueCopy
	case s.J < 0:
		return cueAdvance
	default:
		return cueWrite
	}
}
