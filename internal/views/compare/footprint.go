package compare

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/narrate"
)

const (
	narrowestFootprint = 22 // inside its box
	mostAlignmentRows  = 64 // that a footprint asks for
)

// A footprint shows what a runner has compared: a row for each alignment, and a tile
// for each comparison. All the footprints of a race show the same alignments, and none
// that only some runners have reached: the leader would look the busiest.
//
//	text  abaabaabc
//	at 0  abaab✗
//	at 1   skipped
//	at 2    skipped
//	at 3     ··aabc found
type footprint struct {
	race
	runner replay.Runner
	// alignmentRows is how many rows the whole race needs. It is the same for
	// every runner at every step, so that no card changes its size.
	alignmentRows int
}

// footprintsIn returns how many footprints fit side by side in a width.
func footprintsIn(width int) int {
	room := width + widget.CardGap // the last card needs no gap after it
	return max(room/(narrowestFootprint+widget.BoxWidth+widget.CardGap), 1)
}

// footprintCards returns a card for each runner. If they don't all fit in a width, it
// returns those of the featured runners, or that of the subject alone.
func (r race) footprintCards(width int) []widget.Card {
	runners := r.Runners
	if fitting := footprintsIn(width); fitting < len(runners) {
		featured := []replay.Runner{r.Baseline, r.Subject}
		runners = featured[max(len(featured)-fitting, 0):]
	}
	cardWidth := (width+widget.CardGap)/len(runners) - widget.BoxWidth - widget.CardGap
	rows := alignmentRows(r.Runners)

	var cards []widget.Card
	for _, runner := range runners {
		cards = append(cards, footprint{race: r, runner: runner, alignmentRows: rows}.card(cardWidth))
	}
	return cards
}

// alignmentRows returns how many alignments the race reaches by its end, up to
// mostAlignmentRows. It looks no further ahead than that, since a text may be long.
func alignmentRows(runners []replay.Runner) int {
	furthest := 0
	for _, runner := range runners {
		moment := runner.Trace.AtPass(mostAlignmentRows)
		pass := runner.Trace.Passes(moment, 1)[0]
		furthest = max(furthest, pass.Offset)
	}
	return min(furthest+1, mostAlignmentRows)
}

func (f footprint) card(width int) widget.Card {
	const fewestAlignments = 3

	g := f.grid(width)
	preferred := 1 + f.alignmentRows // with the text
	if panels.HasRoomForReads(g) {
		preferred++
	}
	most := preferred
	if hasPaddedTiles(g) { // there may be a blank row around each alignment
		most += f.alignmentRows + 1
	}

	room := width - 2 // a blank stands on each side of a caption
	return widget.Card{
		Title:         f.title(room),
		Foot:          f.legend(room),
		Width:         width,
		MinRows:       1 + min(fewestAlignments, f.alignmentRows),
		PreferredRows: preferred,
		MaxRows:       most,
		NeedsTitle:    true,
		Draw:          func(_, rows int) canvas.Block { return f.draw(g, rows) },
	}
}

// hasPaddedTiles reports whether a grid's tiles are wider than any character.
func hasPaddedTiles(g widget.Grid) bool { return g.Tile > 2 }

// title names the runner, and gives its work on the alignments that all have reached.
// It says as much as fits in some room.
func (f footprint) title(room int) string {
	name := f.c.AlgorithmOf(f.runner.Search)
	result := narrate.Result{Search: f.runner.Search, Counts: f.runner.Leaving(f.Compared()).Counts}

	wordings := []string{result.WorkInWords(f.c.Notation), result.WorkInAll(f.c.Notation)}
	if f.HasLead(f.runner) { // it has done more, further on
		wordings = slices.Insert(wordings, 0, f.c.Say("label.to_here", locale.Args{"work": wordings[0]}))
	}

	for _, work := range wordings {
		if title := name + " " + f.c.Glyphs.Dot + " " + work; canvas.Width(title) <= room {
			return title
		}
	}
	return name
}

// legend explains the tiles, if that fits in some room. A form of KMP explains the tile
// that only it has, and leaves the others to its rival.
func (f footprint) legend(room int) canvas.Line {
	c := f.c

	var legend canvas.Line
	explain := func(role canvas.Role, mark string) {
		legend.Add(role, mark)
		legend.Add(canvas.Quiet, " "+c.RoleName(role))
	}

	if f.runner.Profile().ShiftsByBorders() {
		explain(canvas.Border, c.Glyphs.Known)
	} else {
		explain(canvas.Matched, c.Glyphs.Char(f.runner.Pattern().At(0)))
		legend.Add(canvas.Quiet, "  ")
		explain(canvas.Mismatched, c.Glyphs.Cross)
	}

	if legend.Width() > room {
		return nil
	}
	return legend
}

// grid returns the footprint's grid. Its gutter only holds short labels, such as
// "3" for "at 3", if that is what it takes to show the whole text, or a whole pass.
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
	for _, chars := range []int{n, f.runner.Pattern().Len()} {
		if needed := chars * spec.CharWidth; spec.Gutter+needed > width && shortGutter+needed <= width {
			spec.Gutter = shortGutter
		}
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
	hasReads       bool
	hasShortLabels bool
	isSpaced       bool // whether a blank row stands above each alignment
	alignments     int  // how many there are rows for
}

func (f footprint) plan(g widget.Grid, rows int) rowPlan {
	const leastRowsForReads = 5

	plan := rowPlan{hasShortLabels: g.Gutter < f.fullGutter(), alignments: rows - 1} // the text takes a row

	// The reads give way if that lets every alignment be seen.
	mayHaveReads := rows >= leastRowsForReads && panels.HasRoomForReads(g) && !plan.hasShortLabels
	if mayHaveReads && plan.alignments != f.alignmentRows {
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
	top, focus := f.window(plan.alignments)
	bottom := min(top+plan.alignments-1, f.Compared(), runner.Pass.Offset)
	g = f.scrolled(g, top, focus)

	textLabel := c.Word("row.text")
	if plan.hasShortLabels {
		textLabel = c.TextName()
	}
	block := canvas.Block{g.Chars(textLabel, runner.Text(), canvas.Strong)}

	for _, row := range drawAlignments(c, g, runner, plan, top, bottom) {
		if plan.isSpaced {
			block = append(block, nil)
		}
		block = append(block, row)
	}

	if plan.hasReads {
		reads := runner.Trace.Reads(runner.Leaving(f.Compared()), g.From, g.To)
		block = append(block.Rows(rows-1), panels.ReadsRow(g, c.Word("row.reads"), reads))
	}
	return block
}

// window returns the first of so many alignments to show, and the pass among them that
// matters most. That is the close-up's, or else the hindmost runner's latest.
func (r race) window(alignments int) (top int, focus algo.Pass) {
	offset, isFixed := r.closeUp()
	if !isFixed {
		return max(r.Compared()+1-alignments, 0), r.Hindmost().Pass
	}

	top = max(min(offset, r.Compared()+1-alignments), 0)
	if r.Subject.RightToLeft() {
		if pass, isTried := passAt(r.Subject.PassesBetween(offset, offset), offset); isTried {
			return top, pass
		}
	}
	return top, algo.Pass{Offset: offset} // the skipped rows begin here, and matter more than its end
}

// scrolled moves the window to where the top alignment begins, or further if the
// latest comparison of the pass in focus would be out of view.
func (f footprint) scrolled(g widget.Grid, top int, focus algo.Pass) widget.Grid {
	n := f.runner.Text().Len()
	latest := min(focus.Offset+focus.Last, n)

	from := min(top, n-g.Visible())
	return g.ScrollTo(max(from, latest+1-g.Visible(), 0))
}
