package search

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

// readsWidth is the most width that the card of reads asks for its bars.
const readsWidth = 32

// readsCard returns naive search's card, in which a bar on each character shows
// how often it has been read.
func readsCard(c views.Context, s replay.Snapshot) widget.Card {
	title := c.Word("card.reads")
	wholeText := 2*s.Text().Len() + 2

	return widget.Card{
		Title:         title,
		Width:         max(canvas.Width(title)+titlePadding, min(wholeText, readsWidth)),
		MinRows:       3,
		PreferredRows: 6,
		MaxRows:       9,
		Draw:          func(width, rows int) canvas.Block { return drawReads(c, s, width, rows) },
	}
}

// drawReads draws the bars, and under them a row of counts and a row of the text.
func drawReads(c views.Context, s replay.Snapshot, width, rows int) canvas.Block {
	text := s.Text()
	n := text.Len()
	m := s.Pattern().Len()

	readsLabel := c.Word("row.reads")
	textLabel := c.Word("row.text")
	spec := widget.GridSpec{Gutter: widget.Gutter(readsLabel, textLabel), Positions: n, CharWidth: c.CharWidth(text)}
	if width < spec.Gutter+readsWidth { // a narrow card leaves the naming to its title
		readsLabel = ""
		textLabel = ""
		spec.Gutter = 1
	}

	g := widget.NewGrid(c.Glyphs, width, spec)
	g = panels.Follow(g, n, m, s.Pass.Offset, s.Pass.Offset+s.Pass.Last)
	reads := s.Trace.Reads(s.Moment, g.From, g.To)

	// The scale is fixed until a bar reaches the top, and then shrinks to fit it.
	// No character is read more than m times, so m reads may fill all the rows.
	const eighthsInRow = 8
	barRows := rows - 2
	readsAtTop := max(slices.Max(reads), min(barRows, m))
	bars := g.BarChart(barRows, n, func(i int) (int, canvas.Role) {
		count := reads[i-g.From]
		eighths := (count*barRows*eighthsInRow + readsAtTop - 1) / readsAtTop // rounded up
		return eighths, panels.ReadsRole(count)
	})

	return append(bars, panels.ReadsRow(g, readsLabel, reads), g.Chars(textLabel, text, canvas.Plain))
}
