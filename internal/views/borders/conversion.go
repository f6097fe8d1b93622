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

// A conversion turns the border lengths into a convention's table, in three rows
// of numbers. First the entries move to their columns, and then their values
// change. For abaabc in the one-based convention:
//
//	border (pmt)   0  0  1  1  2  0
//	              -1  0  0  1  1  2
//	next           0  1  1  2  2  3
type conversion struct {
	c           views.Context
	g           widget.Grid
	f           []int
	first, last int // the convention prints f[first] to f[last]
	added       int // what the convention adds to every entry
	spacing     int // the distance in rows from one row of numbers to the next
}

// conversionPanel shows one of the two steps of a conversion.
func conversionPanel(c views.Context, pattern *algo.Pattern, step replay.Conversion) widget.Panel {
	m := pattern.Len()
	g := patternGrid(c, pattern, c.TableName(), bordersLabel(c))
	first, last := c.Convention.Entries(m)
	headRows := 1 + g.TileRows() // the ruler and the pattern

	draw := func(rows int) canvas.Block {
		v := conversion{
			c:       c,
			g:       g,
			f:       pattern.Table(algo.Next),
			first:   first,
			last:    last,
			added:   c.Convention.Value(0),
			spacing: (rows - headRows - 1) / 2,
		}
		ruler := g.Ruler(canvas.Text(canvas.Quiet, "j"), max(v.entryCount(), m), c.Convention.Base())
		patternRows := g.AtTileHeight(panels.PatternRow(c, g, pattern, m, panels.NoBackgrounds))
		return slices.Concat(canvas.Block{ruler}, patternRows, v.draw(step))
	}

	least := headRows + 5 // three rows of numbers, with a row of arrows between each two
	return widget.Panel{
		MinRows:       least,
		PreferredRows: least + 2,
		MaxRows:       least + 2*g.TileRows(),
		Draw:          draw,
	}
}

// bordersLabel names the row of border lengths. Under another convention it adds that they are the pmt.
func bordersLabel(c views.Context) string {
	if c.Convention == algo.PMT {
		return c.Word("row.border")
	}
	return c.Word("row.border") + " (" + algo.PMT.String() + ")"
}

func (v conversion) draw(step replay.Conversion) canvas.Block {
	block := make(canvas.Block, 2*v.spacing+1)
	block[0] = v.numberRow(bordersLabel(v.c), 1, v.m(), func(k int) int { return v.f[k] })

	if step == replay.MoveEntries {
		v.drawMove(block)
		return block[:v.spacing+1] // the bottom row comes with the next step
	}

	v.drawChange(block)
	return block
}

// drawMove draws the entries on their way from the top row to the middle one.
func (v conversion) drawMove(block canvas.Block) {
	v.drawArrows(block, canvas.Accent)

	label := ""
	if v.added == 0 { // the middle row is then the finished table
		label = v.c.TableName()
	}
	block[v.spacing] = v.emptyRow(label)

	for k := min(v.last, v.g.To); k >= 1; k-- {
		v.drawTile(block, v.c.Motion, flight{fromPosition: k - 1, toPosition: k - v.first}, v.movedValue(k))
	}
	if v.c.Motion.Moving() {
		return
	}

	// f[0] comes from no border, so it appears once the others have made room.
	if v.first == 0 {
		v.drawTile(block, 0, flight{}, v.movedValue(0))
	}
	if v.last < v.m() && v.g.Shows(v.m()) {
		note := v.c.Glyphs.Left + " " + v.c.Word("label.dropped")
		block[0] = panels.WithNote(v.g, block[0], 0, canvas.Quiet, note)
	}
}

// drawChange draws the entries on their way from the middle row to the bottom
// one. Each takes its new value as it passes the row of signs, such as "+1".
func (v conversion) drawChange(block canvas.Block) {
	middleRow := v.spacing
	signRow := middleRow + v.spacing/2
	bottomRow := middleRow + v.spacing
	columns := min(v.entryCount(), v.g.To)

	sign := widget.Cell{Text: v.c.Glyphs.Down, Role: canvas.Accent}
	if v.added != 0 {
		sign.Text = fmt.Sprintf("%+d", v.added)
	}

	v.drawArrows(block, canvas.Quiet)
	block[middleRow] = v.numberRow("", v.first, v.last, v.movedValue)
	block[signRow] = v.g.AddCells(nil, 0, columns, func(int) widget.Cell { return sign })
	block[bottomRow] = v.emptyRow(v.c.TableName())

	for column := range columns {
		motion := v.c.Motion.Staggered(column, columns)
		value := v.movedValue(column + v.first)
		if motion.Between(middleRow, bottomRow) >= signRow {
			value += v.added
		}
		v.drawTile(block, motion, flight{fromPosition: column, toPosition: column, fromRow: middleRow}, value)
	}
}

// m returns the pattern's length.
func (v conversion) m() int { return len(v.f) - 1 }

func (v conversion) entryCount() int { return v.last - v.first + 1 }

// movedValue returns f[k] as the middle row has it, before anything is added.
func (v conversion) movedValue(k int) int { return v.c.Convention.Value(v.f[k]) - v.added }

// numberRow draws a value for each k from first to last, beginning in column 0.
func (v conversion) numberRow(label string, first, last int, value func(k int) int) canvas.Line {
	return v.g.Row(label, 0, last-first+1, func(column int) widget.Cell {
		return widget.Cell{Text: strconv.Itoa(value(column + first)), Role: canvas.Strong}
	})
}

// emptyRow draws the label of a row that tiles will land in, and the mark where the window cuts it.
func (v conversion) emptyRow(label string) canvas.Line {
	emptyCell := func(int) widget.Cell { return widget.Cell{} }
	return v.g.Extend(canvas.Text(canvas.Plain, label), 0, v.entryCount(), emptyCell)
}

// drawArrows draws the way from each border to its column of the middle row.
// The way is straight down, or one column to the right if the table begins with f[0].
func (v conversion) drawArrows(block canvas.Block, role canvas.Role) {
	g := v.g
	end := min(g.To-1+v.first, v.last)

	for y := 1; y < v.spacing; y++ {
		for column := g.From; column < end; column++ {
			if v.first > 0 {
				block[y].Put(g.Middle(column), role, g.Glyphs.Down)
			} else {
				block[y].Put(g.Middle(column)+g.Pitch*y/v.spacing, role, g.Glyphs.DownRight)
			}
		}
	}
}

// A flight is a tile's way from one row of numbers down to the next.
type flight struct{ fromPosition, toPosition, fromRow int }

// drawTile draws a number as a tile, as far along its flight as the motion has it.
func (v conversion) drawTile(block canvas.Block, motion widget.Motion, way flight, value int) {
	var tile canvas.Line
	moved, column := v.g.Sliding(motion, way.fromPosition, way.toPosition)
	moved.Put(&tile, column, widget.Cell{Text: strconv.Itoa(value), Background: canvas.Accent})

	row := motion.Between(way.fromRow, way.fromRow+v.spacing)
	block[row].Draw(0, tile)
}
