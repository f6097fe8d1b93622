package compare

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
)

// A barColumn is one count for every runner.
type barColumn struct {
	head   string
	values []int64
	share  int // of the spare room, in quarters; with none it has no bars
}

func (b barColumn) numberWidth() int { return len(locale.Grouped(slices.Max(b.values))) }

// least returns the width that the column needs with no bars.
func (b barColumn) least() int { return max(canvas.Width(b.head), b.numberWidth()) + 2 }

// bars grow by a cell for each count until the longest fills its room, so that
// nothing hints at the totals to come.
func bars(c views.Context, column barColumn, width int) canvas.Block {
	most, room := max(slices.Max(column.values), 1), int64(max(width-column.numberWidth()-3, 0)*min(column.share, 1))
	block := canvas.Block{canvas.Text(canvas.Quiet, column.head)}
	for _, value := range column.values {
		line := canvas.Text(canvas.Accent, canvas.Repeat(c.Glyphs.Bar, int(min(value, (value*room+most-1)/most))))
		line.Put(line.Width()+len(line), canvas.Strong, locale.Grouped(value))
		block = append(block, line)
	}
	return block
}

func barsCard(c views.Context, runners []replay.Snapshot) widget.Card {
	rows := 1 + len(runners)
	return widget.Card{Title: c.Word("card.totals"), Least: rows, Good: rows, Draw: func(width, _ int) canvas.Block { return barsTable(c, runners, width) }}
}

func barColumns(c views.Context, runners []replay.Snapshot) (columns []barColumn) {
	add := func(head string, share int, of func(replay.Snapshot) int64) {
		column := barColumn{head: head, share: share}
		for _, r := range runners {
			column.values = append(column.values, of(r))
		}
		columns = append(columns, column)
	}
	add(c.Word("count.shifts"), 2, func(r replay.Snapshot) int64 { return r.Counts.Shifts })
	add(narrate.UnitAmong(runners...).Name(c.Notation), 2, func(r replay.Snapshot) int64 { return replay.Work(r.Counts) })
	if slices.ContainsFunc(runners, func(r replay.Snapshot) bool { return r.Profile().Hashes() }) {
		add(c.Word("count.of_them_hash_tests"), 0, func(r replay.Snapshot) int64 { return r.Counts.HashTests })
	}
	add(c.Word("count.table"), 0, func(r replay.Snapshot) int64 { return int64(r.TableComparisons()) })
	add(c.Word("count.in_all"), 0, func(r replay.Snapshot) int64 { return replay.Work(r.Counts) + int64(r.TableComparisons()) })
	add(c.Word("count.backups"), 0, func(r replay.Snapshot) int64 { return r.Counts.Backups })
	return columns
}

func barsTable(c views.Context, runners []replay.Snapshot, width int) canvas.Block {
	block, columns := canvas.Block{nil}, barColumns(c, runners)
	for _, r := range runners {
		block = append(block, canvas.Text(canvas.Plain, c.Runner(r.Search)))
	}
	start := block.Width() + 2
	// The last column needs no gap after it. One that doesn't fit, or would leave
	// the bars no room, is left out.
	const shortestBars = 10
	spare := width + 2 - start
	for k, column := range columns {
		if column.least()+shortestBars*(1-min(column.share, 1)) > spare {
			columns = columns[:k]
			break
		}
		spare -= column.least()
	}
	for _, column := range columns {
		width := column.least() + spare*column.share/4
		block, start = block.Beside(start, bars(c, column, width)), start+width
	}
	return block
}
