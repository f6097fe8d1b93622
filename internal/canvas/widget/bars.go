package widget

import "kmpviz/internal/canvas"

// BarLength gives a bar a cell for each count until the longest fills the room,
// so that nothing hints at the totals to come. After that it scales the bars,
// rounding up so that a small count still shows.
func BarLength(value, greatest int64, room int) int {
	if greatest <= int64(room) {
		return int(value)
	}
	return int((value*int64(room) + greatest - 1) / greatest)
}

// BarChart draws a bar chart, with an upright bar on each of total positions that is
// in view. A bar's height is given in eighths of a row.
func (g Grid) BarChart(rows, total int, barAt func(position int) (eighths int, role canvas.Role)) canvas.Block {
	levels := g.Glyphs.Levels
	block := make(canvas.Block, rows)

	for position := g.From; position < min(g.To, total); position++ {
		eighths, role := barAt(position)
		for y := rows - 1; y >= 0 && eighths > 0; y-- {
			inThisRow := min(eighths, len(levels))
			block[y].Put(g.Left(position), role, canvas.Repeat(levels[inThisRow-1], g.Tile))
			eighths -= inThisRow
		}
	}
	return block
}
