package widget

import "kmpviz/internal/canvas"

// Meter fills a share of a track. It is empty only at nothing, and full only at all.
func Meter(glyphs *canvas.Glyphs, role canvas.Role, value, total int64, length int) canvas.Line {
	filled := int(value * int64(length) / max(total, 1))
	if value > 0 {
		filled = max(filled, min(length, 1))
	}
	line := canvas.Text(role, canvas.Repeat(glyphs.Bar, filled))
	line.Add(canvas.Quiet, canvas.Repeat(glyphs.Track, length-line.Width()))
	return line
}

// Piles draws a pile on each position in view, of so many eighths of a row.
func (g Grid) Piles(rows, total int, at func(position int) (eighths int, role canvas.Role)) canvas.Block {
	block := make(canvas.Block, rows)
	for position := g.From; position < min(g.To, total); position++ {
		eighths, role := at(position)
		for y := rows - 1; y >= 0 && eighths > 0; y, eighths = y-1, eighths-len(g.Glyphs.Levels) {
			block[y].Put(g.Left(position), role, canvas.Repeat(g.Glyphs.Levels[min(eighths, len(g.Glyphs.Levels))-1], g.Tile))
		}
	}
	return block
}
