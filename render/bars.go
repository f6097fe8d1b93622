package render

import (
	"slices"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
)

// A barColumn is one count for every runner.
type barColumn struct {
	head   string
	values []int64
	share  int // of the spare room, in quarters; with none it has no bars
}

func (c barColumn) numberWidth() int { return len(locale.Grouped(slices.Max(c.values))) }

// least returns the width that the column needs with no bars.
func (c barColumn) least() int { return max(canvas.Width(c.head), c.numberWidth()) + 2 }

// bars grow by a cell for each count until the longest fills its room, so that
// nothing hints at the totals to come.
func (p *painter) bars(c barColumn, width int) canvas.Block {
	most, room := max(slices.Max(c.values), 1), int64(max(width-c.numberWidth()-3, 0)*min(c.share, 1))
	block := canvas.Block{canvas.Text(canvas.Quiet, c.head)}
	for _, value := range c.values {
		line := canvas.Text(canvas.Accent, strings.Repeat(p.Glyphs.Bar, int(min(value, (value*room+most-1)/most))))
		line.Put(line.Width()+len(line), canvas.Strong, locale.Grouped(value))
		block = append(block, line)
	}
	return block
}

func (p *painter) barsPanel(runners []replay.Snapshot) panel {
	block := canvas.Block{nil}
	columns := []barColumn{
		{head: p.Word("count.comparisons"), share: 2}, {head: p.Word("count.shifts"), share: 1},
		{head: p.Word("count.backups"), share: 1}, {head: p.Word("count.table")},
	}
	for _, r := range runners {
		block = append(block, canvas.Text(canvas.Plain, p.Runner(r.Search)))
		for k, value := range []int64{r.Counts.Comparisons, r.Counts.Shifts, r.Counts.Backups, int64(r.TableComparisons())} {
			columns[k].values = append(columns[k].values, value)
		}
	}
	start := max(block.Width(), canvas.Width(p.Word("row.reads"))+2) + 2
	// The last column needs no gap after it. One that doesn't fit is left out.
	spare := p.width + 2 - start
	for k, c := range columns {
		if c.least() > spare {
			columns = columns[:k]
			break
		}
		spare -= c.least()
	}
	for _, c := range columns {
		width := c.least() + spare*c.share/4
		block, start = block.Beside(start, p.bars(c, width)), start+width
	}
	return fixedPanel(len(block), block)
}
