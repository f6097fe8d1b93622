package render

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/narrate"
	"kmpviz/internal/replay"
)

func (p *painter) bordersPage(t *replay.Borders, step int) page {
	now, conversion := t.At(int64(step))
	if conversion != 0 {
		return p.conversionPage(t.Pattern, conversion)
	}
	k, c := now.Prefix, code{name: "build-borders", cue: cueStart}
	borders := t.Pattern.Borders(k)
	switch {
	case now.Picked && borders != nil:
		c.cue = cueWrite
	case now.Picked:
		c.cue = cueExhausted
	case k > 1:
		c.cue = cueCompare
	case k == 1:
		c.cue = cueAdvance
	}
	return page{
		panels:    []panel{fixedPanel(3, p.borderTable(t.Pattern, now)), p.withCode(p.affixesPanel(t.Pattern, now, borders), c)},
		narration: narrate.Borders(p.Notation, t.Pattern, now),
	}
}

func (p *painter) borderGrid(pattern *algo.Pattern, focus int, labels ...string) grid {
	m := pattern.Len()
	labels = append(labels, p.Word("row.pattern"), p.Word("row.border"))
	return p.newGrid(gutter(labels...), max(p.charWidth(pattern.Text), digits(m)), m+1).follow(m+1, focus, 1, focus)
}

func (p *painter) borderTable(pattern *algo.Pattern, now algo.BorderStep) canvas.Block {
	m, k, f := pattern.Len(), now.Prefix, pattern.Table(algo.Next)
	g := p.borderGrid(pattern, k)
	return canvas.Block{
		g.ruler("k", m, 1),
		g.row(p.Word("row.pattern"), 0, m, func(j int) cell {
			if j < k {
				return g.char(pattern.Text, j, canvas.Strong).bracketed("[]", j == 0, j == k-1)
			}
			return g.char(pattern.Text, j, canvas.Quiet)
		}),
		g.row(p.Word("row.border"), 0, k, func(j int) cell {
			switch {
			case j+1 < k:
				return cell{text: strconv.Itoa(f[j+1]), role: canvas.Value}
			case now.Picked:
				return litCell(strconv.Itoa(f[k]))
			default:
				return cell{text: "?", role: canvas.Accent}
			}
		}),
	}
}

// affixesPanel lists the proper prefixes and suffixes of P[:k] side by side.
func (p *painter) affixesPanel(pattern *algo.Pattern, now algo.BorderStep, borders []int) sidePanel {
	m, k := pattern.Len(), now.Prefix
	charWidth := min(p.charWidth(pattern.Text), 2)
	heads := []string{p.Word("row.length"), p.Word("row.prefix"), p.Word("row.suffix")}
	first, longest := gutter(heads[0]), p.Word("borders.longest")
	fixed := first + 5 + 3 + canvas.Width(longest)
	chars := max(min(m-1, (p.width-fixed)/2/charWidth), 3)
	width := max(chars*charWidth, canvas.Widest(heads[1:]...))
	good := min(max(m, 2), 8)
	if p.tall {
		good = min(max(m, 2), 22)
	}
	return sidePanel{min(good, 4), good, fixed + 2*width, func(_, rows int) canvas.Block {
		entry := func(role canvas.Role, length, prefix, mark, suffix string) canvas.Line {
			line := canvas.Text(canvas.Quiet, length)
			line.Put(first+width-canvas.Width(prefix), role, prefix)
			line.Put(first+width+1, role, mark)
			line.Put(first+width+2+canvas.Width(p.Glyphs.NotEqual), role, suffix)
			return line
		}
		block := canvas.Block{entry(canvas.Quiet, heads[0], heads[1], "", heads[2])}
		lengths := lengthsToList(k, borders, rows-1)
		for _, b := range lengths {
			role, mark := canvas.Plain, p.Glyphs.NotEqual
			if slices.Contains(borders, b) {
				role, mark = canvas.Border, "="
			}
			line := entry(role, strconv.Itoa(b), p.Brief(pattern.Slice(0, b), chars), mark, p.Brief(pattern.Slice(k-b, k), chars))
			if now.Picked && len(borders) > 0 && b == borders[0] {
				line.Add(canvas.Accent, " "+p.Glyphs.Left+" "+longest)
			}
			block = append(block, line)
		}
		if left := k - 1 - len(lengths); left > 0 {
			block = append(block, canvas.Text(canvas.Quiet, p.Count("why.more", int64(left))))
		}
		return block
	}}
}

// lengthsToList picks what to list in so many rows: everything, or else the
// borders before the rest, leaving a row to count what is left out.
func lengthsToList(k int, borders []int, rows int) []int {
	if k-1 > rows {
		rows--
	}
	lengths := slices.Clone(borders[:min(len(borders), rows)])
	for b := 1; b < k && len(lengths) < rows; b++ {
		if !slices.Contains(lengths, b) {
			lengths = append(lengths, b)
		}
	}
	slices.Sort(lengths)
	return lengths
}
