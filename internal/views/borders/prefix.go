package borders

import (
	"cmp"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

// A prefixPicture shows P[:k], and a copy of it that slides along underneath.
// Wherever the copy fits, the part that overlaps is a border.
type prefixPicture struct {
	c       views.Context
	g       widget.Grid
	pattern *algo.Pattern
	k       int
	borders []int // the lengths of the borders of P[:k], longest first
	picked  bool  // whether the longest has been written in the table
}

const (
	mostBraceRows = 2
	mostCopyRows  = 12
	mostBlankRows = 8 // between the copies, on a tall page
)

func prefixPanel(c views.Context, pattern *algo.Pattern, now algo.BorderStep) widget.Panel {
	m, k := pattern.Len(), now.Prefix
	g := patternGrid(c, pattern).Follow(m+1, 0, k+1, k)
	p := prefixPicture{
		c:       c,
		g:       g,
		pattern: pattern,
		k:       k,
		borders: pattern.Borders(k),
		picked:  now.Picked,
	}

	// The table can be hidden, since a lesson may show borders before it comes to the table.
	var table canvas.Block
	if !c.Hidden.Has(views.Cards) {
		table = canvas.Block{g.Ruler(canvas.Text(canvas.Quiet, "k"), m, 1), p.entryRow()}
	}
	headRows := len(table) + g.TileRows()

	const leastCopyRows = 2
	draw := func(rows int) canvas.Block {
		head := slices.Concat(table, g.AtTileHeight(p.prefixRow()))
		if k == 0 { // no prefix has been looked at
			return head
		}

		braceRows := min(rows-headRows-leastCopyRows, mostBraceRows)
		braces := p.braces(braceRows).Rows(braceRows)
		return slices.Concat(head, braces, p.copies(rows-headRows-braceRows))
	}

	const goodCopyRows = 4
	copyRows := min(max(m-1, 1), mostCopyRows)
	most := headRows + mostBraceRows + copyRows
	if c.Tall {
		most += min(m-1, mostBlankRows)
	}
	return widget.Panel{
		MinRows:       headRows + 1 + leastCopyRows,
		PreferredRows: headRows + mostBraceRows + min(copyRows, goodCopyRows),
		MaxRows:       most,
		Draw:          draw,
	}
}

// longest returns the length of the longest border. It returns 0 while the copy
// is still sliding, since that border is not known until every length is tried.
func (p prefixPicture) longest() int {
	if len(p.borders) == 0 || p.c.Motion.Moving() {
		return 0
	}
	return p.borders[0]
}

// entryRow draws the table as far as f[k], which is a question mark until it is picked.
func (p prefixPicture) entryRow() canvas.Line {
	f := p.pattern.Table(algo.Next)

	return p.g.Row(p.c.Word("row.border"), 0, p.k, func(column int) widget.Cell {
		k := column + 1
		switch {
		case k < p.k:
			return widget.Cell{Text: strconv.Itoa(f[k]), Role: canvas.Strong}
		case p.picked:
			return widget.CurrentCell(strconv.Itoa(f[k]))
		default:
			return widget.Cell{Text: "?", Role: canvas.Accent}
		}
	})
}

func (p prefixPicture) prefixRow() canvas.Line {
	reached := cmp.Or(p.k, p.pattern.Len()) // before the first prefix, the whole pattern is shown
	return panels.PatternRow(p.c, p.g, p.pattern, reached, panels.BorderEnds(p.k, p.longest()))
}

// braces marks both ends of the longest border, or the whole prefix until that is known.
func (p prefixPicture) braces(rows int) canvas.Block {
	if p.c.Motion.Moving() {
		return canvas.Block{p.g.Braces([]widget.Brace{{To: p.k, Role: canvas.Quiet}})}
	}
	return panels.BorderBraces(p.c, p.g, rows, 0, p.k, p.longest())
}

// copies draws the copy at each length that there is a row for, longest first.
// While the copy slides, only the lengths that it has reached have their rows.
func (p prefixPicture) copies(rows int) canvas.Block {
	lengths := lengthsToList(p.k, p.borders, rows)
	isSpaced := p.c.Tall && 2*(p.pattern.Len()-1) <= rows
	moved, reached := p.g.Sliding(p.c.Motion, 0, p.k-1)

	rowsAtRest := len(lengths)
	if isSpaced {
		rowsAtRest = max(2*len(lengths)-1, 0)
	}

	var block canvas.Block
	for _, length := range slices.Backward(lengths) {
		if reached < p.k-length {
			sliding := panels.SlidingRow{Chars: p.pattern.Slice(0, p.k), To: reached, Backgrounds: panels.NoBackgrounds}
			return append(block, sliding.Row(moved, 0)).Rows(rowsAtRest)
		}

		block = append(block, p.copyRow(length))
		if isSpaced {
			block = append(block, nil)
		}
	}
	return block.Rows(rowsAtRest)
}

// copyRow draws a prefix of some length under the end of P[:k], and says whether it fits there.
func (p prefixPicture) copyRow(length int) canvas.Line {
	c := p.c
	shift := p.k - length
	label := lengthLabel(c, length)
	chars := p.pattern.Slice(0, length)

	if !slices.Contains(p.borders, length) {
		row := panels.Clash(p.g, label, chars, shift, p.firstDifference(shift))
		return p.withVerdict(row, shift, canvas.Quiet, c.Word("label.clashes"))
	}

	slide := panels.SlidingRow{
		Label:       label,
		Chars:       chars,
		To:          shift,
		Backgrounds: panels.BorderEnds(length, length),
	}
	row := slide.Row(p.g, 0)
	if p.picked && length == p.longest() {
		return p.withVerdict(row, shift, canvas.Accent, c.Glyphs.Left+" "+c.Word("borders.longest"))
	}
	return p.withVerdict(row, shift, canvas.Border, c.Glyphs.Tick+" "+c.Word("label.fits"))
}

// firstDifference returns the first position at which the pattern differs from
// a copy of itself that is shifted right. The two must differ somewhere.
func (p prefixPicture) firstDifference(shift int) int {
	at := func(j int) string { return p.pattern.Canonical(p.pattern.At(j)) }

	j := shift
	for at(j) == at(j-shift) {
		j++
	}
	return j
}

// withVerdict writes a verdict after a copy's row, with the shift too if that fits.
func (p prefixPicture) withVerdict(row canvas.Line, shift int, role canvas.Role, verdict string) canvas.Line {
	withShift := p.c.Say("label.at_shift", locale.Args{"verdict": verdict, "by": strconv.Itoa(shift)})
	return panels.WithNote(p.g, row, p.g.Left(p.k)+1, role, withShift, verdict)
}
