package quiz

// This file has what the questions about a search share.

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// searchRows returns the text and the pattern, under a row of positions.
func (p problem) searchRows(n notation.Notation) [][]string {
	return [][]string{
		n.PositionRow("", p.Text().Len()),
		n.CharRow(n.Word("row.text"), p.Text()),
		n.CharRow(n.Word("row.pattern"), p.Pattern().Text),
	}
}

// A mismatch is where a pass fails, and what KMP decides there.
type mismatch struct {
	i, j   int // the positions that differ, from 0
	shift  Prediction
	resume Prediction
}

// firstMismatch returns the end of the first pass. The generated strings make sure
// that it is a mismatch after something has matched, so both decisions follow it.
func (p problem) firstMismatch() mismatch {
	timeline := replay.Search{Trace: algo.NewTrace(p.Search)}
	fallbackStep := timeline.PartStart(2) - 1

	decisions := timeline.Decisions(fallbackStep)
	shift := decisions[0]
	resume := decisions[1]

	return mismatch{
		i:      resume.Choice.I(),
		j:      resume.K,
		shift:  Prediction{Decision: shift, Pattern: p.Pattern()},
		resume: Prediction{Decision: resume, Pattern: p.Pattern()},
	}
}

// border returns the length of the longest border of what had matched.
func (miss mismatch) border() int { return miss.resume.Answer }

// mismatchWorking shows how i, j and the shift follow from a mismatch.
func (p problem) mismatchWorking(n notation.Notation, miss mismatch) string {
	id := "working.mismatch"
	if miss.border() == 0 {
		id = "working.mismatch_no_border"
	}

	return n.Say(id, locale.Args{
		"t":       n.T(p.Text(), miss.i),
		"p":       n.P(p.Pattern(), miss.j),
		"matched": n.Prefix(p.Pattern(), miss.j),
		"border":  n.Prefix(p.Pattern(), miss.border()),
		"i":       n.Position(miss.i),
		"lookup":  n.Lookup(miss.j, miss.border()),
		"k":       strconv.Itoa(miss.j),
		"b":       strconv.Itoa(miss.border()),
		"by":      strconv.Itoa(miss.shift.Answer),
	})
}
