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

// textTape draws the text, and under it the pattern where the state puts it: in
// state 3, its first 3 characters lie under the last 3 that were read.
func textTape(c views.Context, snapshot replay.Snapshot, state int, matches *replay.MatchMap) canvas.Block {
	event := snapshot.Event
	text := snapshot.Text()
	pattern := snapshot.Pattern()
	n, m := text.Len(), pattern.Len()
	hasJustRead := event.Kind == algo.Transition
	read := charsRead(snapshot)
	offset := read - state

	g := panels.Follow(tapeGrid(c, max(n, m), text, pattern.Text), n, m, offset, read)

	background := canvas.Border
	if state == m {
		background = canvas.Matched
	}
	slide := panels.SlidingRow{
		Label:       panels.PatternLabel(c),
		Chars:       pattern,
		From:        snapshot.Ended.Offset,
		To:          offset,
		Arrow:       event.Kind != algo.Done,
		Backgrounds: stateBackgrounds(state, background, hasJustRead),
	}
	role, wordings := patternNote(c, snapshot, state, offset)
	patternRow := panels.WithNote(g, slide.Row(g, c.Motion), 0, role, wordings...)

	// The character just read is lit even if the pattern has left it behind.
	textBackgrounds := slide.Backgrounds.MovedBy(offset)
	if hasJustRead {
		textBackgrounds = textBackgrounds.With(event.I, canvas.Accent)
	}
	textRow := panels.TextRow(c, g, text, offset, textBackgrounds)

	i := event.I
	if event.Kind == algo.Done {
		i = noPointer
	}
	ruler := canvas.Block{panels.Ruler(c, g, n, i)}
	return slices.Concat(panels.Strip(c, g, snapshot, matches), ruler, tileRows(c, g, textRow, patternRow))
}

// noPointer is the i for a ruler that points to nothing.
const noPointer = -1

// charsRead returns how many characters of the text the automaton has read.
func charsRead(snapshot replay.Snapshot) int {
	switch snapshot.Event.Kind {
	case algo.Transition:
		return snapshot.Event.I + 1
	case algo.Done: // this event has no position
		pass := snapshot.Pass
		return pass.Offset + pass.Known + pass.Comparisons
	default:
		return snapshot.Event.I
	}
}

// patternNote returns what to write after the pattern, if anything, longest wording first.
func patternNote(c views.Context, snapshot replay.Snapshot, state, offset int) (canvas.Role, []string) {
	event := snapshot.Event
	pattern := snapshot.Pattern()

	switch {
	case event.Kind == algo.Shift:
		return canvas.Accent, []string{c.Say("note.shift", locale.Args{"by": strconv.Itoa(event.By)})}
	case event.Kind == algo.Transition && !event.Equal && !c.Motion.Moving():
		return canvas.Mismatched, mismatchWordings(c, event.J, pattern.At(event.J), snapshot.Text().At(event.I))
	case event.Kind != algo.Transition && state == pattern.Len():
		return canvas.Matched, []string{c.Say("note.found", locale.Args{"at": c.Position(offset)})}
	default:
		return canvas.Plain, nil
	}
}

// mismatchWordings says that a state needed one character and read another.
func mismatchWordings(c views.Context, state int, needed, read string) []string {
	facts := locale.Args{"state": strconv.Itoa(state), "char": c.Glyphs.Char(needed), "read": c.Glyphs.Char(read)}
	return []string{c.Say("label.needed", facts), c.Say("label.needed_brief", facts), panels.Unequal(c, needed, read)}
}

// restartTape shows what X is while the automaton is built. X is the state reached
// by reading what state j has matched, without its first character. So the
// pattern's first X characters lie under the last X of those.
func restartTape(c views.Context, automaton panels.Automaton, done []algo.ColumnStep) canvas.Block {
	pattern := automaton.Pattern
	m := pattern.Len()
	j, x := automaton.State, automaton.Restart

	read := j
	oldOffset := j - x
	hasJustRead := len(done) > 0 && done[len(done)-1].Action == algo.ColumnAdvance
	if hasJustRead {
		read = j + 1
		oldOffset = j - automaton.Taken.From
	}
	offset := read - x

	g := panels.Follow(tapeGrid(c, m, pattern.Text), m, x, offset, read)

	slide := panels.SlidingRow{
		Label:       "X = " + strconv.Itoa(x),
		Chars:       pattern.Slice(0, x),
		From:        oldOffset,
		To:          offset,
		Backgrounds: stateBackgrounds(x, canvas.Border, hasJustRead),
	}

	patternBackgrounds := slide.Backgrounds.MovedBy(offset)
	if automaton.Taken != nil {
		patternBackgrounds = patternBackgrounds.With(j, canvas.Accent)
	}
	patternRow := panels.PatternRow(c, g, pattern, max(read, automaton.Built), patternBackgrounds)

	ruler := canvas.Block{panels.Ruler(c, g, m, noPointer)}
	return slices.Concat(ruler, tileRows(c, g, patternRow, slide.Row(g, c.Motion)))
}

// tapeGrid returns a grid of so many positions, for the characters of some texts.
func tapeGrid(c views.Context, positions int, texts ...*algo.Text) widget.Grid {
	return c.Grid(widget.GridSpec{
		Gutter:    widget.Gutter(panels.TextLabel(c), panels.PatternLabel(c)),
		Positions: positions,
		CharWidth: c.CharWidth(texts...),
	})
}

// stateBackgrounds colours the characters of the pattern that a state stands for.
// If the last of them has just been read, it is lit.
func stateBackgrounds(state int, background canvas.Role, hasJustRead bool) panels.Backgrounds {
	return func(j int) canvas.Role {
		switch {
		case j == state-1 && hasJustRead:
			return canvas.Accent
		case 0 <= j && j < state:
			return background
		default:
			return canvas.Plain
		}
	}
}

// tileRows stacks a tape's two rows. It makes their tiles tall only if the diagram can spare the rows.
func tileRows(c views.Context, g widget.Grid, upper, lower canvas.Line) canvas.Block {
	const heightForTallTiles = 36

	if c.Height < heightForTallTiles {
		return canvas.Block{upper, lower}
	}
	return slices.Concat(g.AtTileHeight(upper), g.AtTileHeight(lower))
}
