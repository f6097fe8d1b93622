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

const columnGap = 2

// totalsCard is a table of the work so far, with a row for each runner. It has no
// shifts, since those can be compared only at the same place in the text.
func totalsCard(c views.Context, runners []replay.Runner) widget.Card {
	rows := 1 + len(runners)
	return widget.Card{
		Title:         c.Word("card.totals"),
		MinRows:       rows,
		PreferredRows: rows,
		Draw:          func(width, _ int) canvas.Block { return drawTotals(c, runners, width) },
	}
}

func drawTotals(c views.Context, runners []replay.Runner, width int) canvas.Block {
	block := canvas.Block{nil} // the names have no heading
	for _, runner := range runners {
		block = append(block, canvas.Text(canvas.Plain, c.AlgorithmOf(runner.Search)))
	}

	start := block.Width() + columnGap
	room := width - start + columnGap // the last column needs no gap after it
	columns, spare := columnsThatFit(countColumns(c, runners), room)

	for _, column := range columns {
		columnWidth := column.leastWidth()
		if column.hasBars {
			columnWidth += spare
		}
		block = block.Beside(start, column.draw(c.Glyphs, columnWidth))
		start += columnWidth
	}
	return block
}

// A countColumn is one count for every runner.
type countColumn struct {
	heading string
	values  []int64
	hasBars bool
}

// countColumns returns every column, the most important first.
func countColumns(c views.Context, runners []replay.Runner) []countColumn {
	var work, hashTests, tableCosts, sums, backups []int64
	anyHashes := false
	for _, runner := range runners {
		tableCost := int64(runner.TableComparisons())

		work = append(work, replay.Work(runner.Counts))
		hashTests = append(hashTests, runner.Counts.HashTests)
		tableCosts = append(tableCosts, tableCost)
		sums = append(sums, replay.Work(runner.Counts)+tableCost)
		backups = append(backups, runner.Counts.Backups)
		anyHashes = anyHashes || runner.Profile().Hashes()
	}

	columns := []countColumn{
		{heading: narrate.UnitOfSearches(runners...).Name(c.Notation), values: work, hasBars: true},
	}
	if anyHashes {
		columns = append(columns, countColumn{heading: c.Word("count.of_them_hash_tests"), values: hashTests})
	}
	return append(columns,
		countColumn{heading: c.Word("count.table"), values: tableCosts},
		countColumn{heading: c.Word("count.in_all"), values: sums},
		countColumn{heading: c.Word("count.backups"), values: backups},
	)
}

// columnsThatFit returns the first columns that fit in some room, and the room
// that is left for bars. A column without bars must leave some for them.
func columnsThatFit(columns []countColumn, room int) ([]countColumn, int) {
	const roomForBars = 10

	for k, column := range columns {
		needed := column.leastWidth()
		if !column.hasBars {
			needed += roomForBars
		}
		if needed > room {
			return columns[:k], room
		}
		room -= column.leastWidth()
	}
	return columns, room
}

func (col countColumn) numberWidth() int { return len(locale.Grouped(slices.Max(col.values))) }

// leastWidth returns the width that the column needs without bars, with the gap after it.
func (col countColumn) leastWidth() int {
	return max(canvas.Width(col.heading), col.numberWidth()) + columnGap
}

func (col countColumn) draw(glyphs *canvas.Glyphs, width int) canvas.Block {
	barRoom := 0
	if col.hasBars {
		barRoom = max(width-1-col.numberWidth()-columnGap, 0) // a blank parts a bar from its number
	}
	greatest := slices.Max(col.values)

	block := canvas.Block{canvas.Text(canvas.Quiet, col.heading)}
	for _, value := range col.values {
		length := widget.BarLength(value, greatest, barRoom)
		numberColumn := 0
		if length > 0 {
			numberColumn = length + 1
		}

		line := canvas.Text(canvas.Accent, canvas.Repeat(glyphs.Bar, length))
		line.Put(numberColumn, canvas.Strong, locale.Grouped(value))
		block = append(block, line)
	}
	return block
}
