package borders

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/notation"
	"kmpviz/internal/replay"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
)

// conversionPanel shows a step in turning the borders into a convention's table.
func conversionPanel(c views.Context, pattern *algo.Pattern, step replay.Conversion) ui.Panel {
	if step == replay.AllConventions {
		return conventionsPanel(c, pattern)
	}
	m, f := pattern.Len(), pattern.Table(algo.Next)
	first, last := c.Convention.Entries(m)
	added := c.Convention.Value(0)
	g := borderGrid(c, pattern, 0, c.TableName())
	values := func(label string, role canvas.Role, first, last int, value func(k int) int) canvas.Line {
		return g.Row(label, 0, last-first+1, func(column int) ui.Cell { return ui.Cell{Text: strconv.Itoa(value(column + first)), Role: role} })
	}
	arrows := func(count int, text string) canvas.Line {
		return g.Fill(nil, 0, count, func(int) ui.Cell { return ui.Cell{Text: text, Role: canvas.Accent} })
	}
	block := canvas.Block{
		g.Ruler("j", max(last-first+1, m), c.Convention.Base()), g.Chars(c.Word("row.pattern"), pattern.Text, canvas.Plain),
		values(c.Word("row.border"), canvas.Strong, 1, m, func(k int) int { return f[k] }), arrows(m, c.Glyphs.Down),
	}
	if first == 0 {
		block[3] = g.Fill(nil, 0, last, func(int) ui.Cell { return ui.Cell{Text: " ", Role: canvas.Accent, Close: c.Glyphs.DownRight} })
	}
	moved := func(k int) int { return c.Convention.Value(f[k]) - added }
	if step == replay.MoveEntries {
		block = append(block, values("", canvas.Border, first, last, moved), nil, nil)
	} else {
		change := c.Glyphs.Down
		if added > 0 {
			change = "+1"
		} else if added < 0 {
			change = "-1"
		}
		block = append(block, values("", canvas.Strong, first, last, moved), arrows(last-first+1, change),
			values(c.TableName(), canvas.Border, first, last, func(k int) int { return moved(k) + added }))
	}
	return ui.Fixed(block)
}

// conventionsPanel lines up every table that books print under the pattern.
func conventionsPanel(c views.Context, pattern *algo.Pattern) ui.Panel {
	tables := c.Tables()
	labels := make([]string, len(tables))
	for k, table := range tables {
		labels[k] = "  " + table.Label()
	}
	g := borderGrid(c, pattern, 0, labels...)
	return ui.Panel{Least: 5, Good: 1 + len(tables), Most: 1 + len(tables), Draw: func(rows int) canvas.Block {
		block := canvas.Block{g.Chars("  "+c.Word("row.pattern"), pattern.Text, canvas.Strong)}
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
		}
		return block
	}}
}

func isChosen(c views.Context, table notation.Notation) bool {
	return table.Convention == c.Convention.For(table.Kind)
}

func conventionRow(c views.Context, g ui.Grid, label string, table notation.Notation, pattern *algo.Pattern) canvas.Line {
	line, role, values := canvas.Text(canvas.Quiet, label), canvas.Strong, table.Values(pattern)
	if isChosen(c, table) {
		line, role = canvas.Text(canvas.Accent, c.Glyphs.Right+label[1:]), canvas.Accent
	}
	return g.Extend(line, 0, len(values), func(column int) ui.Cell { return ui.Cell{Text: strconv.Itoa(values[column]), Role: role} })
}
