package code

import (
	"kmpviz/algo"
	"kmpviz/internal/replay"
)

// Search returns the place of a step of a search. A shift has no line of its own
// in most listings, and keeps the one that caused it.
func Search(s replay.Snapshot) Place {
	e, p := s.Event, Place{name: s.Profile().Listing, options: s.Options()}
	_, to, looksUp := s.Lookup()
	switch {
	case e.Kind == algo.Start:
		p.cue = cueStart
	case e.Kind == algo.Compare || e.Kind == algo.Transition:
		p.cue = cueCompare
	case e.Kind == algo.Match:
		p.cue = cueMatch
	case e.Kind == algo.Hash:
		p.cue = cueHash
	case e.Kind == algo.FalseHit:
		p.cue = cueFalseHit
	case e.Kind == algo.Done:
	case s.Ended.Outcome == algo.Found:
		p.cue = cueResume
	case e.Kind == algo.Fallback && to < 0:
		p.cue = cueExhausted
	case e.Kind == algo.Fallback:
		p.cue = cueFallback
	case looksUp && to < 0:
		p.cue = cueAdvance
	default:
		p.cue = cueShift
	}
	return p
}

// Borders returns the place of a step in working out a table from its definition.
func Borders(pattern *algo.Pattern, now algo.BorderStep) Place {
	p := Place{name: "build-borders", cue: cueStart}
	switch {
	case now.Picked && pattern.Borders(now.Prefix) != nil:
		p.cue = cueWrite
	case now.Picked:
		p.cue = cueExhausted
	case now.Prefix > 1:
		p.cue = cueCompare
	case now.Prefix == 1:
		p.cue = cueAdvance
	}
	return p
}

// Table returns the place of a step in building a table.
func Table(pattern *algo.Pattern, at replay.TableSnapshot) Place {
	p := Place{name: "build-" + at.Kind().String()}
	if now, ok := at.Now(); ok {
		p.cue = tableCue(now, pattern.Len())
	} else if !at.Complete {
		p.cue = cueStart
	}
	return p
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

// Columns returns the place of the last of the steps done in building the DFA.
func Columns(done []algo.ColumnStep) Place {
	p := Place{name: "build-dfa", cue: cueStart}
	if len(done) > 0 {
		p.cue = [...]cue{algo.ColumnCopy: cueCopy, algo.ColumnMatch: cueMatch, algo.ColumnAdvance: cueAdvance}[done[len(done)-1].Action]
	}
	return p
}
