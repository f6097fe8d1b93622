package dfa

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

// stateGrounds colours the characters of the pattern that a state stands for,
// and the last of them apart if it has only just been read.
func stateGrounds(state int, ground canvas.Role, isFresh bool) panels.Grounds {
	return func(j int) canvas.Role {
		switch {
		case j == state-1 && isFresh:
			return canvas.Accent
		case 0 <= j && j < state:
			return ground
		default:
			return canvas.Plain
		}
	}
}

// textTape draws the text, and the pattern where the state has it.
func textTape(c views.Context, s replay.Snapshot, a panels.Automaton, matches *replay.MatchMap) canvas.Block {
	e, n, m := s.Event, s.Text().Len(), a.Pattern.Len()
	i, read := e.I, e.I
	switch e.Kind {
	case algo.Transition:
		read++
	case algo.Done:
		i, read = -1, s.Pass.Offset+s.Pass.Known+s.Pass.Comparisons
	default:
	}
	offset, ground := read-a.State, canvas.Border
	if a.State == m {
		ground = canvas.Matched
	}
	slide := panels.Slide{Label: panels.PatternLabel(c), Chars: a.Pattern, From: s.Ended.Offset, To: offset, Grounds: stateGrounds(a.State, ground, e.Kind == algo.Transition)}
	slide.Arrow = e.Kind != algo.Done
	need := widget.Need{Gutter: widget.Gutter(panels.TextLabel(c), slide.Label), Columns: max(n, m), Char: c.CharWidth(s.Text(), a.Pattern.Text)}
	g := panels.Follow(c.Grid(need), n, m, offset, read)

	row := slide.Row(g, c.Motion)
	switch {
	case e.Kind == algo.Shift:
		row = panels.Noted(g, row, 0, canvas.Accent, c.Say("note.shift", locale.Args{"by": strconv.Itoa(e.By)}))
	case e.Kind == algo.Transition && !e.Equal && !c.Motion.Moving():
		facts := locale.Args{"state": strconv.Itoa(e.J), "char": c.Glyphs.Char(a.Pattern.At(e.J)), "read": c.Glyphs.Char(s.Text().At(e.I))}
		row = panels.Noted(g, row, 0, canvas.Mismatched, c.Say("label.needed", facts), c.Say("label.needed_brief", facts), panels.Unequal(c, a.Pattern.At(e.J), s.Text().At(e.I)))
	case a.State == m && e.Kind != algo.Transition:
		row = panels.Noted(g, row, 0, canvas.Matched, c.Say("note.found", locale.Args{"at": c.Position(offset)}))
	}
	grounds := slide.Grounds.From(offset)
	if e.Kind == algo.Transition { // even if the pattern has left it behind
		grounds = grounds.With(i, canvas.Accent)
	}
	text := panels.TextRow(c, g, s.Text(), offset, grounds)
	return slices.Concat(panels.Strip(c, g, s, matches), canvas.Block{panels.Ruler(c, g, n, i)}, raised(c, g, text, row))
}

// raised makes tall tiles only where the diagram can spare the rows.
func raised(c views.Context, g widget.Grid, upper, lower canvas.Line) canvas.Block {
	const roomy = 36
	if c.Height < roomy {
		return canvas.Block{upper, lower}
	}
	return slices.Concat(g.Raised(upper), g.Raised(lower))
}

// restartTape shows what X is: the state reached by what state j has matched,
// without its first character.
func restartTape(c views.Context, a panels.Automaton, done []algo.ColumnStep) canvas.Block {
	m, read, from := a.Pattern.Len(), a.State, a.State-a.X
	advances := len(done) > 0 && done[len(done)-1].Action == algo.ColumnAdvance
	if advances {
		read, from = read+1, read-a.Taken.From
	}
	offset := read - a.X
	need := widget.Need{Gutter: widget.Gutter(panels.TextLabel(c), panels.PatternLabel(c)), Columns: m, Char: c.CharWidth(a.Pattern.Text)}
	g := panels.Follow(c.Grid(need), m, a.X, offset, read)

	grounds := stateGrounds(a.X, canvas.Border, advances)
	top := grounds.From(offset)
	if a.Taken != nil {
		top = top.With(a.State, canvas.Accent)
	}
	upper := panels.PatternRow(c, g, a.Pattern, max(read, a.Built), top)
	lower := panels.Slide{Label: "X = " + strconv.Itoa(a.X), Chars: a.Pattern.Slice(0, a.X), From: from, To: offset, Grounds: grounds}
	return slices.Concat(canvas.Block{panels.Ruler(c, g, m, -1)}, raised(c, g, upper, lower.Row(g, c.Motion)))
}
