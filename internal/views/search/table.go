package search

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

// tableCard draws next or nextval under its pattern, with the entry in use lit.
func tableCard(c views.Context, s replay.Snapshot) widget.Card {
	pattern, f := s.Pattern(), s.Pattern().Table(c.Kind)
	m := pattern.Len()
	first, last := c.Convention.Entries(m)
	lastInBooks := last
	if s.Options().All {
		last = m
	}
	k, border, looksUp := s.Lookup()
	lit, focus := -1, s.Pass.Last
	if looksUp && (k > 0 || c.Convention.HasSentinel()) {
		lit, focus = k, k
	}
	need := widget.Need{Gutter: widget.Gutter("P[j]", c.TableName()), Columns: max(last-first+1, m), Char: c.CharWidth(pattern.Text), Digits: widget.Digits(m), Large: c.Tall}
	card := widget.Card{Title: c.Word("card.table"), Width: need.LeastWidth(), Least: 3, Good: 3, Most: 4}
	if c.Tall {
		card.Good, card.Most = 9, 9
	}
	card.Draw = func(width, rows int) canvas.Block {
		g := widget.NewGrid(c.Glyphs, width, need).Follow(need.Columns, focus, 1, focus)
		ends, spare := panels.BothEnds(k, border), widget.Budget(rows-card.Least)
		hasPointers, ruler, pointers := spare.Take(1), canvas.Text(canvas.Quiet, "j"), canvas.Line(nil)
		if s.Event.Kind == algo.Fallback { // after it, j is another
			pointers = entryPointers(c, g, lit)
		}
		if !hasPointers && c.LooksBack() {
			ruler.Draw(0, pointers)
		}
		block := canvas.Block{
			g.Ruler(ruler, need.Columns, c.Convention.Base()),
			g.Row("P[j]", 0, m, func(j int) widget.Cell { return g.Char(pattern, j, ends(j)) }),
		}
		values := g.Row(c.TableName(), 0, last-first+1, func(column int) widget.Cell {
			switch k := column + first; {
			case k == lit:
				return widget.LitCell(c.Value(f[k]))
			case c.Conceal:
				return widget.Cell{Text: "?", Role: canvas.Quiet}
			case k > lastInBooks:
				return widget.Cell{Text: c.Value(f[k]), Role: canvas.Quiet}
			default:
				return widget.Cell{Text: c.Value(f[k]), Role: canvas.Strong}
			}
		})
		if c.Tall && spare.Take(2) {
			block = append(block, widget.Rimmed(c.Glyphs, values)...)
		} else {
			block = append(block, values)
		}
		if hasPointers {
			block = append(block, pointers)
		}
		if definition := canvas.Wrap(canvas.Quiet, definition(c), width); c.Tall && spare.Take(len(definition)) {
			block = append(block, definition...)
		}
		return block
	}
	return card
}

// entryPointers shows how the entry in use follows from j.
func entryPointers(c views.Context, g widget.Grid, j int) (line canvas.Line) {
	if j >= 0 && c.LooksBack() {
		g.Put(&line, j-1, widget.Cell{Text: "j-1", Role: canvas.Accent})
	}
	if j >= 0 && g.Middle(j) < g.Width {
		line = g.Place(line, g.Pointer(j, canvas.Accent, "j", ""))
	}
	return line
}

func definition(c views.Context) string {
	if c.Kind == algo.Nextval {
		return c.Word("quiz.nextval")
	}
	return c.Definition()
}
