package hops

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
)

// hops draws a mark for each of a runner's passes that is counted, and an arrow for
// each shift that skips.
func (c Chart) hops(runner replay.Runner) canvas.Line {
	if runner.Text().Len() == 0 {
		return nil
	}
	isUncounted := func(pass algo.Pass) bool { return pass.Offset > runner.CountedTo }
	passes := slices.DeleteFunc(runner.PassesBetween(0, runner.CountedTo), isUncounted)

	// Several alignments may share a column. An arrow then covers a dot, and a match covers both.
	cells := make([]canvas.Span, c.columns)
	put := func(column int, role canvas.Role, mark string) {
		cells[column-c.left] = canvas.Span{Role: role, Text: mark}
	}

	for _, pass := range passes {
		put(c.Column(pass.Offset), canvas.Plain, c.n.Glyphs.Knob)
	}
	for _, pass := range passes {
		if pass.By > 1 {
			c.drawArrow(put, pass)
		}
	}
	for _, pass := range passes {
		if pass.Outcome == algo.Found {
			put(c.Column(pass.Offset), canvas.Matched, c.n.Glyphs.MatchMark)
		}
	}

	var line canvas.Line
	for k, cell := range cells {
		line.Put(c.left+k, cell.Role, cell.Text)
	}
	return line
}

// drawArrow draws the shift that led to a pass, with its length if that fits: "━━3━━▸".
func (c Chart) drawArrow(put func(column int, role canvas.Role, mark string), pass algo.Pass) {
	tail := c.Column(pass.Offset-pass.By) + 1
	head := max(c.Column(pass.Offset)-1, c.Column(pass.Offset-1))
	for column := tail; column < head; column++ {
		put(column, canvas.Border, c.n.Glyphs.Played)
	}
	put(head, canvas.Border, c.n.Glyphs.Right)

	length := strconv.Itoa(pass.By)
	if spare := head - tail - len(length); spare >= 0 {
		for k, digit := range length {
			put(tail+spare/2+k, canvas.Border, string(digit))
		}
	}
}
