package compare

import (
	"math"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

const (
	narrowestFootprint = 22 // inside its box
	mostAlignmentRows  = 64 // that a footprint asks for
)

// A footprint shows all that a runner has compared: a row for each alignment, and
// a tile for each comparison. It scrolls to keep the latest in view.
//
//	text  abaabaabc
//	at 0  abaab✗
//	at 1              skip
//	at 2              skip
//	at 3     ··aabc found
//	reads 111112111
type footprint struct {
	c       views.Context
	runner  replay.Snapshot
	matches *replay.MatchMap
	// alignmentRows is how many rows the whole race needs. It is the same for
	// every runner at every step, so that no card changes its size.
	alignmentRows int
}

// footprintCards returns a card for as many runners as fit side by side.
func footprintCards(c views.Context, runners []replay.Snapshot, matches []*replay.MatchMap) []widget.Card {
	room := c.Width + widget.CardGap // the last card needs no gap after it
	fitting := room / (narrowestFootprint + widget.BoxWidth + widget.CardGap)
	count := max(min(len(runners), fitting), 1)
	width := room/count - widget.BoxWidth - widget.CardGap
	rows := alignmentRows(runners)

	cards := make([]widget.Card, count)
	for k := range cards {
		f := footprint{
			c:             c,
			runner:        runners[k],
			matches:       matches[k],
			alignmentRows: rows,
		}
		cards[k] = f.card(width)
	}
	return cards
}

// alignmentRows returns how many alignments the race reaches by its end, up to
// mostAlignmentRows. It looks no further ahead than that, since a text may be long.
func alignmentRows(runners []replay.Snapshot) int {
	furthest := 0
	for _, runner := range runners {
		moment := runner.Trace.AtPass(mostAlignmentRows)
		pass := runner.Trace.Passes(moment, 1)[0]
		furthest = max(furthest, pass.Offset)
	}
	return min(furthest+1, mostAlignmentRows)
}

func (f footprint) card(width int) widget.Card {
	const textAndReadsRows = 2

	g := f.grid(width)
	preferred := f.alignmentRows + textAndReadsRows + panels.StripRows(g, f.runner)
	most := preferred
	if hasPaddedTiles(g) { // there may be a blank row around each alignment
		most += f.alignmentRows + 1
	}

	title, foot := f.captions(width)
	return widget.Card{
		Title:         title,
		Foot:          foot,
		Width:         width,
		MinRows:       3,
		PreferredRows: preferred,
		MaxRows:       most,
		NeedsBox:      true,
		Draw:          func(_, rows int) canvas.Block { return f.draw(g, rows) },
	}
}

// hasPaddedTiles reports whether a grid's tiles are wider than any character.
func hasPaddedTiles(g widget.Grid) bool { return g.Tile > 2 }

// captions returns the runner's name and counts. The shifts come first: in the
// title if they fit there, and otherwise at the start of the foot.
func (f footprint) captions(width int) (title string, foot canvas.Line) {
	c, runner := f.c, f.runner
	room := width - 2 // a blank stands on each side of a caption
	name := c.AlgorithmOf(runner.Search)

	title = name + " " + c.Glyphs.Dot + " " + c.Count("amount.shifts", runner.Counts.Shifts)
	figures := f.workFigures(room)
	if canvas.Width(title) > room {
		title = name
		figures = []widget.Figure{c.Figure("count.shifts", runner.Counts.Shifts), panels.Work(c, runner)}
	}

	foot = widget.Figures(room, figures...)
	done := c.Word("label.done")
	doneColumn := foot.Width() + 2
	if runner.Event.Kind == algo.Done && doneColumn+canvas.Width(done) <= room {
		foot.Put(doneColumn, canvas.Matched, done)
	}
	return title, foot
}

// workFigures returns the runner's work. Hash tests are counted apart from
// comparisons if both fit, and otherwise their sum has to do.
func (f footprint) workFigures(room int) []widget.Figure {
	c, runner := f.c, f.runner

	if runner.Profile().Hashes() {
		apart := []widget.Figure{
			c.Figure("count.comparisons", runner.Counts.Comparisons),
			c.Figure("count.hash_tests", runner.Counts.HashTests),
		}
		if widget.Figures(math.MaxInt, apart...).Width() <= room {
			return apart
		}
	}
	return []widget.Figure{panels.Work(c, runner)}
}

// grid returns the footprint's grid. Its gutter only holds short labels, such as
// "3" for "at 3", if that is what it takes to show the whole text.
func (f footprint) grid(width int) widget.Grid {
	text := f.runner.Text()
	n := text.Len()
	spec := widget.GridSpec{
		Gutter:    f.fullGutter(),
		Positions: n,
		CharWidth: f.c.CharWidth(text, f.runner.Pattern().Text),
	}

	// A grid keeps a column for the mark of a cut, which a whole text can use.
	wholeWidth := width + 1
	shortGutter := widget.Digits(n) + 1
	if spec.LeastWidth() > wholeWidth && shortGutter+n*spec.CharWidth <= width {
		spec.Gutter = shortGutter
	}

	g := widget.NewGrid(f.c.Glyphs, wholeWidth, spec)
	if g.Visible() < n {
		return widget.NewGrid(f.c.Glyphs, width, spec)
	}
	g.Width = width
	return g
}

// fullGutter returns the room for labels that are not shortened.
func (f footprint) fullGutter() int {
	lastLabel := alignmentLabel(f.c, f.runner.Text().Len())
	return canvas.Widest(lastLabel, f.c.Word("row.text"), f.c.Word("row.reads")) + 1
}

// A rowPlan is how a footprint spends its rows.
type rowPlan struct {
	hasStrip       bool
	hasReads       bool
	hasShortLabels bool
	isSpaced       bool // whether a blank row stands above each alignment
	alignments     int  // how many there are rows for
}

func (f footprint) plan(g widget.Grid, rows int) rowPlan {
	const leastRowsForExtras = 5

	plan := rowPlan{hasShortLabels: g.Gutter < f.fullGutter(), alignments: rows - 1} // the text takes a row
	if rows >= leastRowsForExtras && panels.StripRows(g, f.runner) > 0 {
		plan.hasStrip = true
		plan.alignments--
	}

	// The reads give way if that lets every alignment be seen.
	if rows >= leastRowsForExtras && !plan.hasShortLabels && plan.alignments != f.alignmentRows {
		plan.hasReads = true
		plan.alignments--
	}

	if hasPaddedTiles(g) && plan.alignments > 2*f.alignmentRows {
		plan.isSpaced = true
		plan.alignments /= 2
	}
	return plan
}

func (f footprint) draw(g widget.Grid, rows int) canvas.Block {
	c, runner := f.c, f.runner
	plan := f.plan(g, rows)
	top := max(runner.Pass.Offset+1-plan.alignments, 0)
	g = f.scrolled(g, top)

	var block canvas.Block
	if plan.hasStrip {
		block = panels.Strip(c, g, runner, f.matches)
	}

	textLabel := c.Word("row.text")
	if plan.hasShortLabels {
		textLabel = c.TextName()
	}
	block = append(block, g.Chars(textLabel, runner.Text(), canvas.Strong))

	for _, row := range drawAlignments(c, g, runner, plan, top) {
		if plan.isSpaced {
			block = append(block, nil)
		}
		block = append(block, row)
	}

	if plan.hasReads {
		reads := runner.Trace.Reads(runner.Moment, g.From, g.To)
		block = append(block.Rows(rows-1), panels.ReadsRow(g, c.Word("row.reads"), reads))
	}
	return block
}

// scrolled moves the window to where the top alignment begins, or further if the
// latest comparison would be out of view.
func (f footprint) scrolled(g widget.Grid, top int) widget.Grid {
	n := f.runner.Text().Len()
	pass := f.runner.Pass
	latest := min(pass.Offset+pass.Last, n)

	from := min(top, n-g.Visible())
	return g.ScrollTo(max(from, latest+1-g.Visible(), 0))
}
