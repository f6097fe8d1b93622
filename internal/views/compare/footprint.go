package compare

import (
	"math"
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/notation"
)

const (
	narrowest      = 22 // inside a footprint's box
	manyAlignments = 64
)

// A footprint is all that a runner has compared: a row for each alignment, and a
// tile for each comparison. It scrolls to keep the latest in view.
type footprint struct {
	c          views.Context
	r          replay.Snapshot
	matches    *replay.MatchMap
	alignments int // that the race reaches, as far as it matters to the layout
}

// footprintCards returns a card for as many runners as fit side by side.
func footprintCards(c views.Context, runners []replay.Snapshot, matches []*replay.MatchMap) (cards []widget.Card) {
	count := max(min(len(runners), (c.Width+1)/(narrowest+widget.BoxWidth+1)), 1)
	width := (c.Width+1)/count - 1 - widget.BoxWidth
	alignments := 1
	for _, r := range runners {
		alignments = max(alignments, min(r.Trace.Passes(r.Trace.AtPass(manyAlignments), 1)[0].Offset+1, manyAlignments))
	}
	for k, r := range runners[:count] {
		f := footprint{c, r, matches[k], alignments}
		g := f.grid(width)
		extra := 2 + panels.StripRows(g, r) // the text and its reads
		card := widget.Card{Width: width, Least: 3, Good: alignments + extra, NeedsBox: true, Draw: func(_, rows int) canvas.Block { return f.draw(g, rows) }}
		if card.Most = card.Good; g.Tile > 2 {
			card.Most += alignments + 1 // to space them out
		}
		card.Title, card.Foot = f.captions(width)
		cards = append(cards, card)
	}
	return cards
}

// captions returns the runner's name and counts, with the shifts first.
func (f footprint) captions(width int) (title string, foot canvas.Line) {
	c, r := f.c, f.r
	name, figures := c.Runner(r.Search), []widget.Figure{panels.Work(c, r)}
	if r.Profile().Hashes() { // in a narrow box, their sum has to do
		apart := []widget.Figure{c.Figure("count.comparisons", r.Counts.Comparisons), c.Figure("count.hash_tests", r.Counts.HashTests)}
		if widget.Figures(math.MaxInt, apart...).Width() <= width-2 {
			figures = apart
		}
	}
	if title = name + " " + c.Glyphs.Dot + " " + c.Count("amount.shifts", r.Counts.Shifts); canvas.Width(title) > width-2 {
		title, figures = name, []widget.Figure{c.Figure("count.shifts", r.Counts.Shifts), panels.Work(c, r)}
	}
	foot = widget.Figures(width-2, figures...)
	if done := c.Word("label.done"); r.Event.Kind == algo.Done && foot.Width()+canvas.Width(done)+4 <= width {
		foot.Put(foot.Width()+2, canvas.Matched, done)
	}
	return title, foot
}

func (f footprint) label(offset int, isBrief bool) string {
	if isBrief {
		return f.c.Position(offset)
	}
	return f.c.Say("label.at", locale.Args{"n": f.c.Position(offset)})
}

// grid has short labels if that is what it takes to show the whole text.
func (f footprint) grid(width int) widget.Grid {
	n := f.r.Text().Len()
	need := widget.Need{Columns: n, Char: f.c.CharWidth(f.r.Text(), f.r.Pattern().Text)}
	if need.Gutter = f.fullGutter(); need.LeastWidth() > width+1 && widget.Digits(n)+1+n*need.Char <= width {
		need.Gutter = widget.Digits(n) + 1
	}
	// A whole text can use the column that is kept for the mark of a cut.
	g := widget.NewGrid(f.c.Glyphs, width+1, need)
	if g.Visible() < n {
		return widget.NewGrid(f.c.Glyphs, width, need)
	}
	g.Width = width
	return g
}

func (f footprint) fullGutter() int {
	return canvas.Widest(f.label(f.r.Text().Len(), false), f.c.Word("row.text"), f.c.Word("row.reads")) + 1
}

func (f footprint) draw(g widget.Grid, rows int) canvas.Block {
	c, r, current := f.c, f.r, f.r.Pass
	spare := widget.Budget(rows - 2) // the text, and one alignment
	hasStrip := panels.StripRows(g, r) > 0 && rows > 4 && spare.Take(1)
	// The reads give way if that lets every alignment be seen.
	isBrief := g.Gutter < f.fullGutter()
	hasReads := int(spare)+1 != f.alignments && rows > 4 && !isBrief && spare.Take(1)
	spacing := 1
	if int(spare) >= 2*f.alignments && g.Tile > 2 {
		spacing = 2
	}
	count := (int(spare) + 1) / spacing
	top, latest := max(current.Offset+1-count, 0), min(current.Offset+current.Last, r.Text().Len())
	g = g.At(max(min(top, r.Text().Len()-g.Visible()), latest+1-g.Visible(), 0))

	label := c.Word("row.text")
	if isBrief {
		label = c.TextName()
	}
	var block canvas.Block
	if hasStrip {
		block = panels.Strip(c, g, r, f.matches)
	}
	block = append(block, g.Chars(label, r.Text(), canvas.Strong))
	passes := r.Trace.Passes(r.Moment, count)
	var hashes []uint64
	if r.Counts.HashTests > 0 {
		hashes = replay.WindowHashes(r.RollingHash(), top, current.Offset)
	}
	for offset := top; offset <= current.Offset; offset++ {
		row := f.row(g, offset, passes, isBrief)
		if hashes != nil {
			row = f.hashed(g, row, passes[offset-top], hashes[offset-top])
		}
		if offset == top && top > 0 && count > 3 {
			row = canvas.Text(canvas.Quiet, c.Glyphs.Up+" "+c.Say("label.above", locale.Args{"n": locale.Grouped(top + 1)}))
		}
		block = append(block.Rows(len(block)+spacing-1), row)
	}
	if hasReads {
		block = append(block.Rows(rows-1), panels.ReadsRow(g, c.Word("row.reads"), r.Trace.Reads(r.Moment, g.From, g.To)))
	}
	return block
}

func (f footprint) row(g widget.Grid, offset int, passes []algo.Pass, isBrief bool) canvas.Line {
	c, label := f.c, f.label(offset, isBrief)
	k := slices.IndexFunc(passes, func(pass algo.Pass) bool { return pass.Offset == offset })
	if k < 0 {
		skip := c.Word("label.skip")
		return panels.Noted(g, canvas.Text(canvas.Quiet, label), g.Width-canvas.Width(skip), canvas.Quiet, skip)
	}
	pass, pattern := passes[k], f.r.Pattern()
	row := g.Fill(canvas.Text(canvas.Plain, label), offset, offset+max(pass.First, pass.Last)+1, func(i int) widget.Cell {
		return tile(c, pattern.At(i-offset), notation.RoleIn(pass, i-offset))
	})
	if pass.Outcome != algo.Found {
		return row
	}
	return noted(g, row, offset, canvas.Matched, c.Word("label.found"))
}

// hashed adds a pass's hash test to its row, unless tiles have taken its place.
func (f footprint) hashed(g widget.Grid, row canvas.Line, pass algo.Pass, hash uint64) canvas.Line {
	if pass.Outcome == algo.Mismatch {
		return noted(g, row, pass.Offset, canvas.Mismatched, f.c.Word("label.false_hit"))
	} else if pass.Comparisons > 0 {
		return row
	}
	test := widget.Label{Column: g.Left(max(pass.Offset, g.From)), Role: canvas.Quiet, Text: f.c.HashTest(hash, f.r.RollingHash().Pattern)}
	if named := f.c.Say("label.hash_value", locale.Args{"hash": test.Text}); g.Gutter+canvas.Width(named) <= g.Width {
		test.Text = named
	}
	if pass.Outcome == algo.Open {
		test.Role = canvas.Matched
	}
	return g.Place(row, test)
}

// noted adds words to a row: after its tiles, or else before them.
func noted(g widget.Grid, row canvas.Line, offset int, role canvas.Role, words string) canvas.Line {
	if row.Width()+1+canvas.Width(words) <= g.Width {
		row.Put(row.Width()+1, role, words)
		return row
	}
	return g.Place(row, widget.Label{Column: g.Left(offset) - 1 - canvas.Width(words), Role: role, Text: words})
}

// tile shows a character only where it was compared and equal.
func tile(c views.Context, char string, role canvas.Role) widget.Cell {
	if role == canvas.Matched {
		return widget.Cell{Text: c.Glyphs.Char(char), Ground: role}
	}
	return widget.Cell{Text: c.Mark(role), Ground: role}
}
