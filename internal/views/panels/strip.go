package panels

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
)

// StripRows returns how many rows [Strip] takes: none if the text is all in view.
func StripRows(g widget.Grid, s replay.Snapshot) int {
	if s.Text().Len() > g.Visible() {
		return 1
	}
	return 0
}

// Strip draws the whole of a long text in one row, like a scroll bar. It shows
// which part is in view, and where the matches found so far lie.
func Strip(c views.Context, g widget.Grid, s replay.Snapshot, matches *replay.MatchMap) canvas.Block {
	if StripRows(g, s) == 0 {
		return nil
	}

	var line canvas.Line
	if label := c.Word("label.whole"); canvas.Width(label) < g.Gutter {
		line.Add(canvas.Quiet, label)
	}

	// Each cell stands for an equal part of the text.
	n := s.Text().Len()
	cells := max(min(g.Width-g.Gutter, n), 1)
	cellOf := func(i int) int { return int(int64(min(i, n-1)) * int64(cells) / int64(n)) }
	firstInView := cellOf(g.From)
	lastInView := cellOf(g.To - 1)

	for cell, hasMatch := range matches.Segments(s.Counts.Matches, cells) {
		span := stripCell(c.Glyphs, hasMatch, firstInView <= cell && cell <= lastInView)
		span.Column = g.Gutter + cell
		span.Width = 1
		line = append(line, span)
	}
	return canvas.Block{line}
}

func stripCell(glyphs *canvas.Glyphs, hasMatch, inView bool) canvas.Span {
	switch {
	case hasMatch && inView:
		return canvas.Span{Text: glyphs.MatchMark, Role: canvas.Quiet, Background: canvas.Accent}
	case hasMatch:
		return canvas.Span{Text: glyphs.MatchMark, Role: canvas.Matched}
	case inView:
		return canvas.Span{Text: " ", Uncoloured: "#", Role: canvas.Quiet, Background: canvas.Accent}
	default:
		return canvas.Span{Text: glyphs.Track, Role: canvas.Quiet}
	}
}

// Follow scrolls a grid so that the pattern is in view at its offset, or failing
// that the text position in focus. A text that fits stays still, even if the
// pattern then overhangs the screen.
func Follow(g widget.Grid, n, m, offset, focus int) widget.Grid {
	focus = min(focus, n) // a right-to-left pass may begin beyond a short text

	positions := max(n, focus+1)
	if n > g.Visible() {
		positions = max(positions, offset+m)
	}
	return g.Follow(positions, offset, m+1, focus)
}
