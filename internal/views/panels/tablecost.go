package panels

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
)

// TableCost returns a card of the comparisons that a pattern's table takes, by KMP's
// own loop and by brute force.
func TableCost(c views.Context, pattern *algo.Pattern) widget.Card {
	const gap = 2

	ways := []struct {
		name, growth string
		cost         int64
	}{
		{c.Word("stairs.by_loop"), "O(m)", replay.NextCost(pattern, algo.Full).Comparisons},
		{c.Word("stairs.by_force"), c.Word("stairs.quadratic"), replay.BruteForceCost(pattern)},
	}
	greatest := max(ways[0].cost, ways[1].cost)
	barColumn := canvas.Widest(ways[0].name, ways[1].name) + gap

	draw := func(width, _ int) canvas.Block {
		growthColumn := width - canvas.Width(ways[1].growth)
		barRoom := max(growthColumn-gap-len(locale.Grouped(greatest))-1-barColumn, 0)

		var block canvas.Block
		for _, way := range ways {
			bar := canvas.Repeat(c.Glyphs.Bar, widget.BarLength(way.cost, greatest, barRoom))

			line := canvas.Text(canvas.Plain, way.name)
			line.Put(barColumn, canvas.Accent, bar)
			line.Put(max(line.Width()+1, barColumn), canvas.Strong, locale.Grouped(way.cost))
			line.Put(growthColumn, canvas.Quiet, way.growth)
			block = append(block, line)
		}
		return block
	}

	return widget.Card{
		Title:         c.Word("card.table_cost"),
		MinRows:       len(ways),
		PreferredRows: len(ways),
		NeedsTitle:    true,
		Draw:          draw,
	}
}
