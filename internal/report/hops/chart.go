// Package hops draws where along the text each runner of a race shifted. The Compare
// view and the compare command both show it. A short text has a dot for each alignment
// that was tried, and an arrow over those that were skipped:
//
//	text   a  a  b  a  a  b  a  a  c
//	naive  ●  ●  ●  ●  ●  ●  ●          6 shifts
//	KMP    ●━━━3━━━▸●━━━3━━━▸●          2 shifts
//
// A long text has bars instead, in which each column shows the share that was skipped.
package hops

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

const (
	gap = 2 // the columns on each side of the track
	// widestPitch is the most columns that an alignment takes.
	widestPitch = 4
	// mostInColumn is how many alignments may share a column before hops give way to bars.
	mostInColumn = 3
)

// A Chart is the runners' rows, on a track that stands for the text.
type Chart struct {
	n         notation.Notation
	standings replay.Standings

	width     int
	left      int // the column at which the track begins
	columns   int // how many it takes
	positions int // how many of the text's it stands for
	right     int // the column at which the counts end

	isLong bool
}

// New returns the chart of a race in a width.
func New(n notation.Notation, standings replay.Standings, width int) Chart {
	c := Chart{n: n, standings: standings, width: width, positions: max(standings.Subject.Text().Len(), 1)}

	labelWidth := canvas.Width(n.Word("row.text"))
	for _, runner := range standings.Runners {
		labelWidth = max(labelWidth, canvas.Width(n.AlgorithmOf(runner.Search)))
	}
	c.left = labelWidth + gap

	// No runner shifts as often as the text is long, so this is room for any count.
	countWidth := c.count(int64(max(c.positions-1, 2))).Width()
	room := max(width-c.left-gap-countWidth, 1)
	c.isLong = c.positions > mostInColumn*room

	// A search that ends early in a long text would all lie in the first few columns.
	searched := standings.Compared() + standings.Subject.Pattern().Len()
	if c.isLong && standings.IsOver && 2*searched < c.positions {
		c.positions = searched
	}

	c.columns = room
	if c.positions <= room {
		c.columns = c.positions * min(room/c.positions, widestPitch)
	}
	c.right = c.left + c.columns + gap + countWidth
	return c
}

// IsLong reports whether the whole text is too long for hops.
func (c Chart) IsLong() bool { return c.isLong }

// HasBars reports whether the chart has bars in place of hops. A long text has hops too
// if the race ended near its start.
func (c Chart) HasBars() bool { return c.positions > mostInColumn*c.columns }

// Column returns the column of an offset.
func (c Chart) Column(offset int) int {
	return c.left + int(int64(offset)*int64(c.columns)/int64(c.positions))
}

// offsetAt returns the first offset that lies in a column or after it.
func (c Chart) offsetAt(column int) int {
	scaled := int64(column-c.left) * int64(c.positions)
	return int((scaled + int64(c.columns) - 1) / int64(c.columns))
}

// Heading draws the text along the track. If its characters don't fit, it numbers the ends.
func (c Chart) Heading() canvas.Line {
	text := c.standings.Subject.Text()
	line := canvas.Text(canvas.Quiet, c.n.Word("row.text"))

	if c.positions*c.n.CharWidth(text) <= c.columns {
		for i := range min(c.positions, text.Len()) {
			line.Put(c.Column(i), canvas.Plain, c.n.Glyphs.Char(text.At(i)))
		}
		return line
	}

	base := c.n.Convention.Base()
	last := locale.Grouped(c.positions - 1 + base)
	line.Put(c.left, canvas.Quiet, locale.Grouped(base))
	line.Put(max(c.left+c.columns-len(last), line.Width()+1), canvas.Quiet, last)
	return line
}

// Runner draws a runner in so many rows. The last has its name, and its count of shifts.
// Only bars fill more than that one.
func (c Chart) Runner(runner replay.Runner, rows int) canvas.Block {
	block := make(canvas.Block, rows)
	if c.HasBars() {
		block = c.bars(runner, rows)
	} else {
		block[rows-1] = c.hops(runner)
	}
	for y, line := range block {
		block[y] = line.Clickable(func(column int) canvas.Target { return c.targetAt(runner, column) })
	}

	last := &block[rows-1]
	count := c.count(runner.CountedShifts)
	last.Draw(0, canvas.Text(canvas.Strong, c.n.AlgorithmOf(runner.Search)))
	c.drawLead(last, runner)
	last.PutLine(c.right-count.Width(), count)

	if c.HasBars() && rows > 1 {
		c.putShare(&block[rows-2], runner)
	}
	return block
}

// count writes a number of shifts, with the number in bold.
func (c Chart) count(shifts int64) canvas.Line {
	words := c.n.CountWith("amount.shifts", shifts, canvas.WithRole(canvas.Strong, locale.Grouped(shifts)))
	return canvas.Wrap(canvas.Plain, words, canvas.WidestProse)[0]
}

// drawLead draws a trail to where a runner that is ahead has come. Its shifts there are
// not drawn, since its rivals have yet to make theirs.
func (c Chart) drawLead(line *canvas.Line, runner replay.Runner) {
	if !c.standings.HasLead(runner) {
		return
	}
	line.Add(canvas.Quiet, canvas.Repeat(c.n.Glyphs.Track, c.Column(runner.Pass.Offset)+1-line.Width()))

	word := c.n.Word("label.ahead")
	if runner.IsDone() {
		word = c.n.Word("label.done")
	}
	if runner.IsDone() && runner.Counts.Matches > 0 {
		word += " " + c.n.Glyphs.MatchMark
	}
	if line.Width()+1+canvas.Width(word) <= c.left+c.columns {
		line.Put(line.Width()+1, canvas.Quiet, word)
	}
}

// targetAt asks for a close-up of a column: of the first shift that skips anything
// in it, or else of its first alignment.
func (c Chart) targetAt(runner replay.Runner, column int) canvas.Target {
	if column < c.left {
		return canvas.Target{}
	}

	// Where an alignment has several columns, the later ones have no offset of their own.
	to := min(c.offsetAt(column+1), runner.CountedTo+1)
	from := min(c.offsetAt(column), to-1)
	if start, skips := runner.FirstSkipIn(from, to); skips {
		from = start
	}
	return canvas.Target{Action: canvas.CloseUp, Value: int64(from)}
}

// Legend says what the marks on the track mean.
func (c Chart) Legend() canvas.Line {
	glyphs := c.n.Glyphs
	tried := canvas.Text(canvas.Plain, glyphs.Knob)
	skipped := canvas.Text(canvas.Border, glyphs.Played+glyphs.Right)
	meaning := c.n.Word("legend.hop")
	if c.HasBars() {
		meaning = c.n.Word("label.skipped")
		tried = canvas.Line{c.cell(len(glyphs.Levels))}
		skipped = canvas.Line{c.cell(0)}
	}

	var line canvas.Line
	line.PutLine(c.left, tried)
	line.Add(canvas.Quiet, " "+c.n.Word("legend.tried"))
	line.PutLine(line.Width()+gap+1, skipped)
	line.Add(canvas.Quiet, " "+meaning)

	if !c.HasBars() {
		line.Put(line.Width()+gap+1, canvas.Matched, glyphs.MatchMark)
		line.Add(canvas.Quiet, " "+c.n.Word("label.found"))
	}

	// Under long names it moves left, so that it isn't cut.
	excess := min(max(line.Width()-c.width, 0), c.left)
	return line.Crop(excess, line.Width())
}
