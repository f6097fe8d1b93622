package code

import (
	"kmpviz/algo"
	"kmpviz/internal/replay"
)

// Search returns the place of a step of a search.
func Search(s replay.Snapshot) Place {
	return Place{listing: s.Profile().Listing, options: s.Options(), cue: searchCue(s)}
}

func searchCue(s replay.Snapshot) cue {
	switch s.Event.Kind {
	case algo.Start:
		return cueStart
	case algo.Compare, algo.Transition:
		return cueCompare
	case algo.Fallback, algo.Shift:
		return fallbackOrShiftCue(s)
	case algo.Match:
		return cueMatch
	case algo.Hash:
		return cueHash
	case algo.FalseHit:
		return cueFalseHit
	default:
		return cueNone
	}
}

// fallbackOrShiftCue is for the steps between two passes. In most listings a
// shift has no line of its own, and stays on the line that caused it.
func fallbackOrShiftCue(s replay.Snapshot) cue {
	_, border, usesTable := s.Lookup()
	noBorderLeft := usesTable && border < 0
	isFallback := s.Event.Kind == algo.Fallback

	switch {
	case s.Ended.Outcome == algo.Found:
		return cueResume
	case isFallback && noBorderLeft:
		return cueExhausted
	case isFallback:
		return cueFallback
	case noBorderLeft:
		return cueAdvance
	default:
		return cueShift
	}
}

// Borders returns the place of a step in working out a table from its definition.
func Borders(pattern *algo.Pattern, step algo.BorderStep) Place {
	return Place{listing: "build-borders", cue: bordersCue(pattern, step)}
}

func bordersCue(pattern *algo.Pattern, step algo.BorderStep) cue {
	switch {
	case step.Picked && len(pattern.Borders(step.Prefix)) > 0:
		return cueWrite
	case step.Picked:
		return cueNoBorder
	case step.Prefix > 1:
		return cueCompare
	case step.Prefix == 1:
		return cueOneChar
	default:
		return cueStart
	}
}

// Table returns the place of a step in building a table.
func Table(pattern *algo.Pattern, at replay.TableSnapshot) Place {
	listing := "build-next"
	if at.Kind() == algo.Nextval {
		listing = "build-nextval"
	}

	step, hasStep := at.Now()
	switch {
	case hasStep:
		return Place{listing: listing, cue: tableCue(step, pattern.Len())}
	case at.Complete:
		return Place{listing: listing, cue: cueNone}
	default:
		return Place{listing: listing, cue: cueStart}
	}
}

func tableCue(step algo.TableStep, m int) cue {
	switch {
	case step.Action == algo.TableCompare:
		return cueCompare
	case step.Action == algo.TableInherit:
		return cueInherit
	case step.Action == algo.TableKeep && step.Entry == m:
		return cueLastEntry
	case step.Action == algo.TableFallback && step.Value < 0:
		return cueExhausted
	case step.Action == algo.TableFallback:
		return cueFallback
	case step.Action == algo.TableSet && step.Entry == 1:
		return cueFirstEntry
	case step.J < 0:
		return cueAdvance
	default:
		return cueWrite
	}
}

// DFAColumns returns the place of the last of the steps done so far in building the DFA.
func DFAColumns(done []algo.ColumnStep) Place {
	return Place{listing: "build-dfa", cue: columnsCue(done)}
}

func columnsCue(done []algo.ColumnStep) cue {
	if len(done) == 0 {
		return cueStart
	}

	switch done[len(done)-1].Action {
	case algo.ColumnCopy:
		return cueCopy
	case algo.ColumnMatch:
		return cueMatch
	default:
		return cueAdvance
	}
}
