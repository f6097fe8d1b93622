package borders

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
	"kmpviz/internal/views/parts"
)

// affixesPanel lists the proper prefixes and suffixes of P[:k] side by side.
func affixesPanel(c views.Context, pattern *algo.Pattern, now algo.BorderStep) parts.Side {
	m, k, borders := pattern.Len(), now.Prefix, pattern.Borders(now.Prefix)
	charWidth := min(c.CharWidth(pattern.Text), 2)
	heads := []string{c.Word("row.length"), c.Word("row.prefix"), c.Word("row.suffix")}
	first, longest := ui.Gutter(heads[0]), c.Word("borders.longest")
	fixed := first + 5 + 3 + canvas.Width(longest)
	chars := max(min(m-1, (c.Width-fixed)/2/charWidth), 3)
	width := max(chars*charWidth, canvas.Widest(heads[1:]...))
	good := min(max(m, 2), 8)
	if c.Tall {
		good = min(max(m, 2), 22)
	}
	return parts.Side{Least: min(good, 4), Good: good, Width: fixed + 2*width, Draw: func(_, rows int) canvas.Block {
		entry := func(role canvas.Role, length, prefix, mark, suffix string) canvas.Line {
			line := canvas.Text(canvas.Quiet, length)
			line.Put(first+width-canvas.Width(prefix), role, prefix)
			line.Put(first+width+1, role, mark)
			line.Put(first+width+2+canvas.Width(c.Glyphs.NotEqual), role, suffix)
			return line
		}
		block := canvas.Block{entry(canvas.Quiet, heads[0], heads[1], "", heads[2])}
		lengths := lengthsToList(k, borders, rows-1)
		for _, b := range lengths {
			role, mark := canvas.Plain, c.Glyphs.NotEqual
			if slices.Contains(borders, b) {
				role, mark = canvas.Border, "="
			}
			line := entry(role, strconv.Itoa(b), c.Brief(pattern.Slice(0, b), chars), mark, c.Brief(pattern.Slice(k-b, k), chars))
			if now.Picked && len(borders) > 0 && b == borders[0] {
				line.Add(canvas.Accent, " "+c.Glyphs.Left+" "+longest)
			}
			block = append(block, line)
		}
		if left := k - 1 - len(lengths); left > 0 {
			block = append(block, canvas.Text(canvas.Quiet, c.Count("why.more", int64(left))))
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
