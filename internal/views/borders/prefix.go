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

// A slides is a prefix of the pattern, and a copy of it slid along under it. Where
// the copy fits, what overlaps is a border.
type slides struct {
	c       views.Context
	g       widget.Grid
	pattern *algo.Pattern
	k       int
	borders []int
	picked  bool
}

func slidesPanel(c views.Context, pattern *algo.Pattern, now algo.BorderStep) widget.Panel {
	m, k := pattern.Len(), now.Prefix
	g := patternGrid(c, pattern).Follow(m+1, 0, k+1, k)
	s := slides{c, g, pattern, k, pattern.Borders(k), now.Picked}
	var table canvas.Block
	if !c.Hidden.Has(views.Panel) { // a lesson may show borders before it comes to the table
		table = canvas.Block{g.Ruler(canvas.Text(canvas.Quiet, "k"), m, 1), s.entries()}
	}
	head := len(table) + g.TileRows()
	least, most := head+3, head+2+min(max(m-1, 1), 12)
	good := min(least+3, most)
	if c.Tall {
		most += min(m-1, 8) // to space them out
	}
	return widget.Panel{Least: least, Good: good, Most: most, Draw: func(rows int) canvas.Block {
		braceRows := min(rows-head-2, 2)
		return slices.Concat(table, g.Raised(s.prefix()), s.braces(braceRows).Rows(braceRows), s.copies(rows-head-braceRows))
	}}
}

func lengthLabel(c views.Context, length int) string {
	return c.Say("label.length", locale.Args{"b": strconv.Itoa(length)})
}

// longest returns the border that is picked out on the prefix, once all are known.
func (s slides) longest() int {
	if len(s.borders) == 0 || s.c.Motion.Moving() {
		return 0
	}
	return s.borders[0]
}

func (s slides) entries() canvas.Line {
	f := s.pattern.Table(algo.Next)
	return s.g.Row(s.c.Word("row.border"), 0, s.k, func(j int) widget.Cell {
		switch {
		case j+1 < s.k:
			return widget.Cell{Text: strconv.Itoa(f[j+1]), Role: canvas.Strong}
		case s.picked:
			return widget.LitCell(strconv.Itoa(f[s.k]))
		default:
			return widget.Cell{Text: "?", Role: canvas.Accent}
		}
	})
}

func (s slides) prefix() canvas.Line {
	return panels.PatternRow(s.c, s.g, s.pattern, cmp.Or(s.k, s.pattern.Len()), panels.BothEnds(s.k, s.longest()))
}

func (s slides) braces(rows int) canvas.Block {
	if s.c.Motion.Moving() || s.k == 0 {
		return canvas.Block{s.g.Braced([]widget.Brace{{To: s.k, Role: canvas.Quiet}})}
	}
	return panels.BorderBraces(s.c, s.g, rows, 0, s.k, s.longest())
}

// copies draws the copy at each length that there is a row for, longest first.
// In motion it leaves those behind it as it goes.
func (s slides) copies(rows int) (block canvas.Block) {
	lengths := lengthsToList(s.k, s.borders, rows)
	slices.Reverse(lengths)
	isSpaced := s.c.Tall && 2*(s.pattern.Len()-1) <= rows
	for _, b := range lengths {
		if moved, offset := s.g.Sliding(s.c.Motion, 0, s.k-1); offset < s.k-b {
			copied := panels.Slide{Chars: s.pattern.Slice(0, s.k), To: offset, Grounds: panels.NoGrounds}
			return append(block, copied.Row(moved, 0))
		}
		if block = append(block, s.copyAt(b)); isSpaced {
			block = append(block, nil)
		}
	}
	return block
}

func (s slides) copyAt(b int) canvas.Line {
	c, g, offset := s.c, s.g, s.k-b
	noted := func(row canvas.Line, role canvas.Role, verdict string) canvas.Line {
		withShift := c.Say("label.at_shift", locale.Args{"verdict": verdict, "by": strconv.Itoa(offset)})
		return panels.Noted(g, row, g.Left(s.k)+1, role, withShift, verdict)
	}
	if !slices.Contains(s.borders, b) {
		culprit := offset
		for s.pattern.Canonical(s.pattern.At(culprit)) == s.pattern.Canonical(s.pattern.At(culprit-offset)) {
			culprit++
		}
		return noted(panels.Clash(g, lengthLabel(c, b), s.pattern.Slice(0, b), offset, culprit), canvas.Quiet, c.Word("label.clashes"))
	}
	row := panels.Slide{Label: lengthLabel(c, b), Chars: s.pattern.Slice(0, b), To: offset, Grounds: panels.BothEnds(b, b)}.Row(g, 0)
	if s.picked && b == s.longest() {
		return noted(row, canvas.Accent, c.Glyphs.Left+" "+c.Word("borders.longest"))
	}
	return noted(row, canvas.Border, c.Glyphs.Tick+" "+c.Word("label.fits"))
}
