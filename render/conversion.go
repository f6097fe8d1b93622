package render

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/narrate"
	"kmpviz/internal/notation"
	"kmpviz/internal/replay"
)

// conversionPage shows a stage in turning the borders into a convention's table.
func (p *painter) conversionPage(pattern *algo.Pattern, stage replay.Conversion) page {
	pg := page{narration: narrate.Conversion(p.Notation, pattern, stage)}
	if stage == replay.AllConventions {
		pg.panels = []panel{p.conventionsPanel(pattern)}
		return pg
	}
	m, f := pattern.Len(), pattern.Table(algo.Next)
	first, last := p.Convention.Entries(m)
	added := p.Convention.Value(0)
	g := p.borderGrid(pattern, 0, p.TableName())
	values := func(label string, role canvas.Role, first, last int, value func(k int) int) canvas.Line {
		return g.row(label, 0, last-first+1, func(column int) cell { return cell{text: strconv.Itoa(value(column + first)), role: role} })
	}
	arrows := func(count int, text string) canvas.Line {
		return g.fill(nil, 0, count, func(int) cell { return cell{text: text, role: canvas.Accent} })
	}
	block := canvas.Block{
		g.ruler("j", max(last-first+1, m), p.Convention.Base()), g.chars(p.Word("row.pattern"), pattern.Text, canvas.Plain),
		values(p.Word("row.border"), canvas.Value, 1, m, func(k int) int { return f[k] }), arrows(m, p.Glyphs.Down),
	}
	if first == 0 {
		block[3] = g.fill(nil, 0, last, func(int) cell { return cell{text: " ", role: canvas.Accent, close: p.Glyphs.DownRight} })
	}
	moved := func(k int) int { return p.Convention.Value(f[k]) - added }
	if stage == replay.MoveEntries {
		block = append(block, values("", canvas.Border, first, last, moved), nil, nil)
	} else {
		change := p.Glyphs.Down
		if added > 0 {
			change = "+1"
		} else if added < 0 {
			change = "-1"
		}
		block = append(block, values("", canvas.Value, first, last, moved), arrows(last-first+1, change),
			values(p.TableName(), canvas.Border, first, last, func(k int) int { return moved(k) + added }))
	}
	pg.panels = []panel{fixedPanel(len(block), block)}
	return pg
}

// conventionsPanel lines up every table that books print under the pattern.
func (p *painter) conventionsPanel(pattern *algo.Pattern) panel {
	tables := p.Tables()
	labels := make([]string, len(tables))
	for k, table := range tables {
		labels[k] = "  " + table.Label()
	}
	g := p.borderGrid(pattern, 0, labels...)
	return panel{5, 1 + len(tables), 1 + len(tables), func(rows int) canvas.Block {
		block := canvas.Block{g.chars("  "+p.Word("row.pattern"), pattern.Text, canvas.Strong)}
		// If rows are short, the last ones that are not chosen give way.
		excess := 1 + len(tables) - rows
		if more := p.Count("why.more", int64(excess)); excess > 0 && block[0].Width()+3+canvas.Width(more) <= p.width {
			block[0].Put(block[0].Width()+3, canvas.Quiet, more)
		}
		for k, table := range slices.Backward(tables) {
			if excess > 0 && !p.isChosen(table) {
				excess--
			} else {
				block = slices.Insert(block, 1, p.conventionRow(g, labels[k], table, pattern))
			}
		}
		return block
	}}
}

func (p *painter) isChosen(table notation.Notation) bool {
	return table.Convention == p.chosen.For(table.Kind)
}

func (p *painter) conventionRow(g grid, label string, table notation.Notation, pattern *algo.Pattern) canvas.Line {
	line, role, values := canvas.Text(canvas.Quiet, label), canvas.Value, table.Values(pattern)
	if p.isChosen(table) {
		line, role = canvas.Text(canvas.Accent, p.Glyphs.Right+label[1:]), canvas.Accent
	}
	return g.extend(line, 0, len(values), func(column int) cell { return cell{text: strconv.Itoa(values[column]), role: role} })
}
