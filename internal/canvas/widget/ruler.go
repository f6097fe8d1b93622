package widget

import (
	"strconv"

	"kmpviz/internal/canvas"
)

// Ruler numbers total positions from base, as many as there is room for. They
// make way for what the line has on it already.
func (g Grid) Ruler(line canvas.Line, total, base int) canvas.Line {
	stride := 10
	for _, closer := range []int{5, 1} {
		if Digits(min(g.To, total)-1+base) < closer*g.Pitch {
			stride = closer
		}
	}
	var numbers canvas.Line
	for position := g.From; position < min(g.To, total); position++ {
		if number := position + base; number%stride == 0 {
			text := strconv.Itoa(number)
			column := g.centred(position, text)
			if g.Tile < len(text) { // it can't be centred, so it begins over its tile
				column = g.Left(position)
			}
			if column+len(text) <= g.Width && isClear(line, column, len(text)) {
				numbers.Put(column, canvas.Quiet, text)
			}
		}
	}
	numbers.Draw(0, line)
	return numbers
}
