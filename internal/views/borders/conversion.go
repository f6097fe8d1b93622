package borders

import (
	"fmt"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

// A conversion is the table's numbers on their way from one row to another.
type conversion struct {
	c    views.Context
	g    widget.Grid
	f    []int
	drop int // rows from each row of numbers to the next
}

// conversionPanel shows a step in turning the borders into a convention's table.
func conversionPanel(c views.Context, pattern *algo.Pattern, step replay.Conversion) widget.Panel {
	m := pattern.Len()
	source := c.Word("row.border")
	if c.Convention != algo.PMT {
		source += " (" + algo.PMT.String() + ")"
	}
	g := patternGrid(c, pattern, c.TableName(), source)
	first, last := c.Convention.Entries(m)
	head := 1 + g.TileRows()
	least := head + 5
	return widget.Panel{Least: least, Good: least + 2, Most: least + 2*g.TileRows(), Draw: func(rows int) canvas.Block {
		v := conversion{c, g, pattern.Table(algo.Next), (rows - head - 1) / 2}
		block := make(canvas.Block, 2*v.drop+1)
		block[0] = v.numbers(source, 1, m, func(k int) int { return v.f[k] })
		if step == replay.MoveEntries {
			v.move(block, first, last)
		} else {
			v.change(block, first, last)
		}
		return slices.Concat(canvas.Block{g.Ruler(canvas.Text(canvas.Quiet, "j"), max(last-first+1, m), c.Convention.Base())},
			g.Raised(panels.PatternRow(c, g, pattern, m, panels.NoGrounds)), block)
	}}
}

// placed returns an entry once it is in its place, but has not yet been added to.
func (v conversion) placed(k int) int { return v.c.Convention.Value(v.f[k]) - v.c.Convention.Value(0) }

func (v conversion) numbers(label string, first, last int, value func(k int) int) canvas.Line {
	return v.g.Row(label, 0, last-first+1, func(column int) widget.Cell {
		return widget.Cell{Text: strconv.Itoa(value(column + first)), Role: canvas.Strong}
	})
}

// ways draws the way from each border to its place.
func (v conversion) ways(block canvas.Block, first, last int, role canvas.Role) {
	for y := 1; y < v.drop; y++ {
		for column := v.g.From; column < min(v.g.To-1+first, last); column++ {
			if first > 0 {
				block[y].Put(v.g.Middle(column), role, v.c.Glyphs.Down)
			} else {
				block[y].Put(v.g.Middle(column)+v.g.Pitch*y/v.drop, role, v.c.Glyphs.DownRight)
			}
		}
	}
}

// fly draws a number as a tile on its way between two columns and two rows.
func (v conversion) fly(block canvas.Block, motion widget.Motion, from, to, top, value int) {
	var tile canvas.Line
	moved, column := v.g.Sliding(motion, from, to)
	moved.Put(&tile, column, widget.Cell{Text: strconv.Itoa(value), Ground: canvas.Accent})
	block[motion.Between(top, top+v.drop)].Draw(0, tile)
}

func (v conversion) move(block canvas.Block, first, last int) {
	v.ways(block, first, last, canvas.Accent)
	label := ""
	if v.c.Convention.Value(0) == 0 { // nothing is added, so this is the table already
		label = v.c.TableName()
	}
	block[v.drop] = v.g.Extend(canvas.Text(canvas.Plain, label), 0, last-first+1, func(int) widget.Cell { return widget.Cell{} })
	for k := min(last, v.g.To); k >= 1; k-- {
		v.fly(block, v.c.Motion, k-1, k-first, 0, v.placed(k))
	}
	if v.c.Motion.Moving() {
		return
	}
	if first == 0 {
		v.fly(block, 0, 0, 0, 0, v.placed(0))
	}
	if dropped := len(v.f) - 1; last < dropped && v.g.Shows(dropped) {
		block[0] = panels.Noted(v.g, block[0], 0, canvas.Quiet, v.c.Glyphs.Left+" "+v.c.Word("label.dropped"))
	}
}

func (v conversion) change(block canvas.Block, first, last int) {
	v.ways(block, first, last, canvas.Quiet)
	block[v.drop] = v.numbers("", first, last, v.placed)
	sign := v.c.Glyphs.Down
	if added := v.c.Convention.Value(0); added != 0 {
		sign = fmt.Sprintf("%+d", added)
	}
	count, gate := min(last-first+1, v.g.To), v.drop+v.drop/2
	block[gate] = v.g.Fill(nil, 0, count, func(int) widget.Cell { return widget.Cell{Text: sign, Role: canvas.Accent} })
	block[2*v.drop] = v.g.Extend(canvas.Text(canvas.Plain, v.c.TableName()), 0, last-first+1, func(int) widget.Cell { return widget.Cell{} })
	for column := range count {
		motion, value := v.c.Motion.Turn(column, count), v.placed(column+first)
		if motion.Between(v.drop, 2*v.drop) >= gate {
			value = v.c.Convention.Value(v.f[column+first])
		}
		v.fly(block, motion, column, column, v.drop, value)
	}
}
