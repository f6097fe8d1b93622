package widget

import "kmpviz/internal/canvas"

// Meter draws a track of a length, filled by the share that a value is of a total.
// It is empty only when the value is 0, and full only when the value is the total.
func Meter(glyphs *canvas.Glyphs, role canvas.Role, value, total int64, length int) canvas.Line {
	filled := int(value * int64(length) / max(total, 1))
	if value > 0 && filled == 0 && length > 0 {
		filled = 1
	}

	line := canvas.Text(role, canvas.Repeat(glyphs.Bar, filled))
	line.Add(canvas.Quiet, canvas.Repeat(glyphs.Track, length-line.Width()))
	return line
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
