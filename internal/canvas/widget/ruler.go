package widget

import (
	"strconv"

	"kmpviz/internal/canvas"
)

// Ruler adds the numbers of a row of total positions to a line, counting from
// base. A number is left out where it would touch what the line has on it already.
func (g Grid) Ruler(line canvas.Line, total, base int) canvas.Line {
	end := min(g.To, total)
	interval := g.rulerInterval(end - 1 + base)

	var ruler canvas.Line
	for position := g.From; position < end; position++ {
		number := position + base
		if number%interval != 0 {
			continue
		}

		// A number that is wider than its tile can't be centred, so it starts where the tile does.
		text := strconv.Itoa(number)
		column := max(g.centred(position, text), g.Left(position))
		if column+len(text) <= g.Width && isClear(line, column, len(text)) {
			ruler.Put(column, canvas.Quiet, text)
		}
	}

	ruler.Draw(0, line)
	return ruler
}

// rulerInterval returns 1, 5 or 10: the least step between numbered positions
// that leaves a blank between numbers as long as the largest.
func (g Grid) rulerInterval(largest int) int {
	for _, interval := range []int{1, 5} {
		if Digits(largest) < interval*g.Pitch {
			return interval
		}
	}
	return 10
}
