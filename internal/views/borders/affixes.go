package borders

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
)

// affixesCard lists the proper prefixes and suffixes of P[:k] side by side.
func affixesCard(c views.Context, pattern *algo.Pattern, now algo.BorderStep) widget.Card {
	m, k, borders := pattern.Len(), now.Prefix, pattern.Borders(now.Prefix)
	charWidth, between := c.CharWidth(pattern.Text), canvas.Width(c.Glyphs.NotEqual)+2
	heads := []string{c.Word("row.length"), c.Word("row.prefix"), c.Word("row.suffix")}
	first, headWidth := widget.Gutter(heads[0]), canvas.Widest(heads[1:]...)
	card := widget.Card{Title: c.Word("card.affixes"), Width: first + between + 2*max((m-1)*charWidth, headWidth), Least: 3, Good: min(max(m, 3), 6), Most: min(max(m, 3), 16)}
	card.Draw = func(room, rows int) canvas.Block {
		chars := max(min(m-1, (room-first-between)/2/charWidth), 3)
		width := max(chars*charWidth, headWidth)
		affix := func(from, to int) canvas.Line {
			return canvas.Text(canvas.Plain, c.Brief(pattern.Slice(from, to), chars))
		}
		if g := widget.NewGrid(c.Glyphs, (room-first-between)/2, widget.Need{Columns: m - 1, Char: charWidth}); g.Visible() >= m-1 && g.Tile > charWidth {
			width = max((m-1)*g.Pitch, headWidth)
			affix = func(from, to int) canvas.Line {
				return g.Fill(nil, 0, to-from, func(j int) widget.Cell { return g.CharTile(pattern, from+j, canvas.Strong) })
			}
		}
		entry := func(length string, prefix canvas.Line, mark string, suffix canvas.Line) canvas.Line {
			line := canvas.Text(canvas.Quiet, length)
			line.PutLine(first+width-prefix.Width(), prefix)
			line.Put(first+width+1, canvas.Quiet, mark)
			line.PutLine(first+width+between, suffix)
			return line
		}
		block := canvas.Block{entry(heads[0], canvas.Text(canvas.Quiet, heads[1]), "", canvas.Text(canvas.Quiet, heads[2]))}
		listed := rows - 1
		if k-1 > listed && len(borders) < listed {
			listed-- // for the count of what is left out
		}
		lengths := lengthsToList(k, borders, listed)
		for _, b := range lengths {
			prefix, mark, suffix := affix(0, b), c.Glyphs.NotEqual, affix(k-b, k)
			ground := canvas.Plain
			if slices.Contains(borders, b) {
				ground, mark = canvas.Border, "="
			}
			for j := range prefix {
				prefix[j].Ground, suffix[j].Ground = ground, ground
			}
			block = append(block, entry(strconv.Itoa(b), prefix, mark, suffix))
		}
		if left := k - 1 - len(lengths); left > 0 && len(block) < rows {
			block = append(block, canvas.Text(canvas.Quiet, c.Count("why.more", int64(left))))
		}
		return block
	}
	return card
}

// lengthsToList picks so many lengths under k, the borders before the rest, and
// returns them shortest first.
func lengthsToList(k int, borders []int, count int) []int {
	lengths := slices.Clone(borders[:min(len(borders), count)])
	for b := 1; b < k && len(lengths) < count; b++ {
		if !slices.Contains(lengths, b) {
			lengths = append(lengths, b)
		}
	}
	slices.Sort(lengths)
	return lengths
}
