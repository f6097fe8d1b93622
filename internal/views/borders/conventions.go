package borders

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/notation"
)

// conventionsPanel lines up every table that books print under the pattern.
func conventionsPanel(c views.Context, pattern *algo.Pattern) widget.Panel {
	tables := c.Tables()
	labels := make([]string, len(tables))
	for k, table := range tables {
		labels[k] = "  " + table.Label()
	}
	g := patternGrid(c, pattern, labels...)
	most := 1 + len(tables)
	if c.Tall {
		most += len(tables) // to space them out
	}
	return widget.Panel{Least: 5, Good: 1 + len(tables), Most: most, Draw: func(rows int) canvas.Block {
		block := canvas.Block{panels.Slide{Label: "  " + panels.PatternLabel(c), Chars: pattern, Grounds: panels.NoGrounds}.Row(g, 0)}
		// If rows are short, the last ones that are not chosen give way.
		excess := 1 + len(tables) - rows
		if more := c.Count("why.more", int64(excess)); excess > 0 && block[0].Width()+3+canvas.Width(more) <= c.Width {
			block[0].Put(block[0].Width()+3, canvas.Quiet, more)
		}
		for k, table := range slices.Backward(tables) {
			if excess > 0 && !isChosen(c, table) {
				excess--
			} else {
				block = slices.Insert(block, 1, conventionRow(c, g, labels[k], table, pattern))
			}
			if rows > 2*len(tables) {
				block = slices.Insert(block, 1, nil)
			}
		}
		return block
	}}
}

func isChosen(c views.Context, table notation.Notation) bool {
	return table.Convention == c.Convention.For(table.Kind)
}

func conventionRow(c views.Context, g widget.Grid, label string, table notation.Notation, pattern *algo.Pattern) canvas.Line {
	line, ground, values := canvas.Text(canvas.Quiet, label), canvas.Plain, table.Values(pattern)
	if isChosen(c, table) {
		line, ground = canvas.Text(canvas.Accent, c.Glyphs.Right+label[1:]), canvas.Accent
	}
	return g.Extend(line, 0, len(values), func(column int) widget.Cell {
		return widget.Cell{Text: strconv.Itoa(values[column]), Role: canvas.Strong, Ground: ground}
	})
}
