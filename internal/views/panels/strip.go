package panels

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
)

// StripRows returns the rows that [Strip] takes: none if the text is all in view.
func StripRows(g widget.Grid, s replay.Snapshot) int {
	if s.Text().Len() > g.Visible() {
		return 1
	}
	return 0
}

// Strip draws a long text in small, with the window and the matches found so far.
func Strip(c views.Context, g widget.Grid, s replay.Snapshot, matches *replay.MatchMap) canvas.Block {
	n := s.Text().Len()
	if StripRows(g, s) == 0 {
		return nil
	}
	var line canvas.Line
	if label := c.Word("label.whole"); canvas.Width(label) < g.Gutter {
		line.Add(canvas.Quiet, label)
	}
	length := max(min(g.Width-g.Gutter, n), 1)
	partOf := func(i int) int { return int(int64(min(i, n-1)) * int64(length) / int64(n)) }
	first, last := partOf(g.From), partOf(g.To-1)
	for part, hasMatch := range matches.Parts(s.Counts.Matches, length) {
		cell := canvas.Span{Text: c.Glyphs.Track, Role: canvas.Quiet, Column: g.Gutter + part, Width: 1}
		switch inWindow := first <= part && part <= last; {
		case hasMatch && inWindow:
			cell.Text, cell.Ground = c.Glyphs.Pin, canvas.Accent
		case hasMatch:
			cell.Text, cell.Role = c.Glyphs.Pin, canvas.Matched
		case inWindow:
			cell.Text, cell.Bare, cell.Ground = " ", "#", canvas.Accent
		}
		line = append(line, cell)
	}
	return canvas.Block{line}
}

// Follow keeps the pattern in view, or failing that the position in focus. A
// text that fits stays still, even if the pattern then overhangs the screen.
func Follow(g widget.Grid, n, m, offset, focus int) widget.Grid {
	focus = min(focus, n) // a right-to-left pass may begin beyond a short text
	total := max(n, focus+1)
	if n > g.Visible() {
		total = max(total, offset+m)
	}
	return g.Follow(total, offset, m+1, focus)
}
