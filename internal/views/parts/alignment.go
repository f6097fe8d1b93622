// Package parts has the panels that more than one view draws.
package parts

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
)

// An Alignment is the table of the textbooks: a ruler, the text, and the
// pattern under it once for each pass.
type Alignment struct {
	Search    *algo.Search
	TextLabel string
	Passes    func(count int) []algo.Pass // the latest ones, oldest first
	Label     func(algo.Pass) string
	Note      func(algo.Pass) string
	Widest    string // the widest label to come
	I         int    // where i points, or -1
	ShowsJ    bool
	Border    int  // the border to pick out in what the last pass matched
	Shifted   bool // whether the last pass has just been shifted into place
	// WithinText cuts the pattern off at the text's end.
	WithinText bool
}

// HeaderRows is the rows above the passes: i, the ruler and the text.
const HeaderRows = 3

// sharedGutter leaves room for the table's labels too, so that the table's
// columns line up with the rows above it.
func sharedGutter(c views.Context, labels ...string) int {
	return max(ui.Gutter(labels...), ui.Gutter(c.Word("row.pattern"), algo.Nextval.String()))
}

// Panel returns the alignment as a panel that is good in so many rows.
func (a Alignment) Panel(c views.Context, good, most int) ui.Panel {
	if c.Why {
		good = max(good, HeaderRows+5) // two passes, and two alignments between them
	}
	return ui.Panel{Least: HeaderRows + 2, Good: good, Most: max(good, most), Draw: func(rows int) canvas.Block { return a.draw(c, rows) }}
}

func (a Alignment) draw(c views.Context, rows int) canvas.Block {
	text, m := a.Search.Text(), a.Search.Pattern().Len()
	rows -= HeaderRows
	passes := a.Passes(rows - 1)
	var current algo.Pass
	if len(passes) > 0 {
		current = passes[len(passes)-1]
	}
	labels := []string{a.TextLabel, a.Widest}
	if len(passes) > 0 {
		labels = append(labels, a.Label(current))
	}
	g := c.Grid(sharedGutter(c, labels...), c.CharWidth(text, a.Search.Pattern().Text), max(text.Len(), m))
	focus := a.I
	if focus < 0 {
		focus = current.Offset + current.Last
	}
	g = FollowPass(g, a.Search, current, focus)

	block := canvas.Block{pointer(c, g, a.I, text.Len()), g.Ruler("", text.Len(), c.Convention.Base()), TextRow(g, a.TextLabel, text, current, a.Border)}
	if len(passes) == 0 {
		return block
	}
	earlier := passes[:len(passes)-1]
	var skipped canvas.Block
	if c.Why && a.Shifted && len(earlier) > 0 {
		most := rows - 3
		if current.By-1 == rows-2 { // showing them all is worth the pass before
			most++
		}
		skipped = a.skippedRows(c, g, earlier[len(earlier)-1], current.Offset, most)
		earlier = earlier[max(len(earlier)-(rows-2-len(skipped)), 0):]
	}
	// Earlier passes keep their row of marks for as long as all of them fit.
	roomy := 2*len(passes)+len(skipped) <= rows && len(earlier) == len(passes)-1
	for _, pass := range earlier {
		block = append(block, a.Annotate(c, g, pass, a.PassRow(c, g, pass, true, !roomy)))
		if roomy {
			block = append(block, a.marksRow(c, g, pass, true))
		}
	}
	block = append(block, skipped...)
	return append(block, a.Annotate(c, g, current, a.PassRow(c, g, current, false, false)), a.marksRow(c, g, current, false))
}

// FollowPass keeps a pass in view. A text that fits stays still, even if the
// pattern then overhangs the screen.
func FollowPass(g ui.Grid, s *algo.Search, pass algo.Pass, focus int) ui.Grid {
	focus = min(focus, s.Text().Len()) // a right-to-left pass may begin beyond a short text
	total, m := max(s.Text().Len(), focus+1), s.Pattern().Len()
	if s.Text().Len() > g.To-g.From {
		total = max(total, pass.Offset+m)
	}
	return g.Follow(total, pass.Offset, m+1, focus)
}

// pointer draws i, with its value where the ruler can't number every column.
func pointer(c views.Context, g ui.Grid, i, total int) (line canvas.Line) {
	if i < 0 {
		return nil
	}
	cell := ui.Cell{Text: "i", Role: canvas.Accent}
	if value := c.Position(i); g.RulerStride(total) > 1 && g.End(i)+1+len(value) <= c.Width {
		cell.Close = "=" + value
	} else if g.RulerStride(total) > 1 {
		cell.Open = value + "="
	}
	g.Put(&line, i, cell)
	return line
}
