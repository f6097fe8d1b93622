package search

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

// tableRows is the rows that the table always has: j, P[j] and the values.
const tableRows = 3

// A borderTable is next or nextval, as the reader's convention prints it.
type borderTable struct {
	c    views.Context
	s    replay.Snapshot
	spec widget.GridSpec

	first, last int // the entries f[first] to f[last] are shown
	lastInBooks int // any entry after this one is dimmed
	lit         int // the k of the entry in use, or -1
}

// tableCard returns KMP's card: its table under the pattern, with the entry in use lit.
func tableCard(c views.Context, s replay.Snapshot) widget.Card {
	const tallRows = 9 // with rims, pointers and the table's definition

	t := newBorderTable(c, s)
	card := widget.Card{
		Title:         c.Word("card.table"),
		Width:         t.spec.LeastWidth(),
		MinRows:       tableRows,
		PreferredRows: tableRows,
		MaxRows:       tableRows + 1, // with the pointers
		Draw:          t.draw,
	}
	if c.Convention == algo.PMT {
		card.Title = c.Word("card.pmt")
	}
	if c.Tall {
		card.PreferredRows = tallRows
		card.MaxRows = tallRows
	}
	return card
}

func newBorderTable(c views.Context, s replay.Snapshot) *borderTable {
	m := s.Pattern().Len()
	t := &borderTable{c: c, s: s, lit: -1}

	// Some books leave out f[m], but a search for all matches goes on by it.
	t.first, t.lastInBooks = c.Convention.Entries(m)
	t.last = t.lastInBooks
	if s.Options().All {
		t.last = m
	}

	// A mismatch at j = 0 uses no entry, unless the convention has a sentinel there.
	if k, _, looksUp := s.Lookup(); looksUp && (k > 0 || c.Convention.HasSentinel()) {
		t.lit = k
	}

	t.spec = widget.GridSpec{
		Gutter:    widget.Gutter("P[j]", c.TableName()),
		Positions: max(t.entries(), m),
		CharWidth: c.CharWidth(s.Pattern().Text),
		Digits:    widget.Digits(m),
		Large:     c.Roomy,
	}
	return t
}

func (t *borderTable) entries() int { return t.last - t.first + 1 }

func (t *borderTable) draw(width, rows int) canvas.Block {
	const rimRows = 2

	c := t.c
	g := t.grid(width)
	spare := widget.Budget(rows - tableRows)

	hasPointerRow := spare.Take(1)
	ruler := g.Ruler(canvas.Text(canvas.Quiet, "j"), t.spec.Positions, c.Convention.Base())
	block := canvas.Block{ruler, t.patternRow(g)}

	if c.Tall && spare.Take(rimRows) {
		block = append(block, widget.WithRims(c.Glyphs, t.valuesRow(g))...)
	} else {
		block = append(block, t.valuesRow(g))
	}
	if hasPointerRow {
		block = append(block, t.pointers(g))
	}

	definition := canvas.Wrap(canvas.Quiet, t.definition(), width)
	if c.Tall && spare.Take(len(definition)) {
		block = append(block, definition...)
	}
	return block
}

// grid returns a grid that is scrolled to the entry in use, or else to j.
func (t *borderTable) grid(width int) widget.Grid {
	focus := t.s.Pass.Last
	if t.lit >= 0 {
		focus = t.lit
	}
	return widget.NewGrid(t.c.Glyphs, width, t.spec).Follow(t.spec.Positions, focus, 1, focus)
}

// patternRow draws the pattern, and colours the border that the step looks up.
func (t *borderTable) patternRow(g widget.Grid) canvas.Line {
	pattern := t.s.Pattern()
	k, border, _ := t.s.Lookup()
	roleOf := panels.BorderEnds(k, border)

	return g.Row("P[j]", 0, pattern.Len(), func(j int) widget.Cell { return g.Char(pattern, j, roleOf(j)) })
}

func (t *borderTable) valuesRow(g widget.Grid) canvas.Line {
	f := t.s.Pattern().Table(t.c.Kind)

	return g.Row(t.c.TableName(), 0, t.entries(), func(column int) widget.Cell {
		k := t.first + column
		value := t.c.Value(f[k])
		switch {
		case k == t.lit:
			return widget.CurrentCell(value)
		case t.c.Conceal:
			return widget.Cell{Text: "?", Role: canvas.Quiet}
		case k > t.lastInBooks:
			return widget.Cell{Text: value, Role: canvas.Quiet}
		default:
			return widget.Cell{Text: value, Role: canvas.Strong}
		}
	})
}

// pointers shows how the entry in use follows from j. The entry stays lit for the
// shift after a fallback, but by then j has another value, so there are none.
func (t *borderTable) pointers(g widget.Grid) canvas.Line {
	if t.s.Event.Kind != algo.Fallback || t.lit < 0 {
		return nil
	}

	j := t.lit
	var line canvas.Line
	if t.c.LooksBack() {
		g.Put(&line, j-1, widget.Cell{Text: "j-1", Role: canvas.Accent})
	}
	if g.Middle(j) < g.Width {
		line = g.Place(line, g.Pointer(j, canvas.Accent, "j", ""))
	}
	return line
}

func (t *borderTable) definition() string {
	if t.c.Kind == algo.Nextval {
		return t.c.Word("quiz.nextval")
	}
	return t.c.Definition()
}
