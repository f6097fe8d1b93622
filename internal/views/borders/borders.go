// Package borders is the view of the table worked out from its definition, and
// then written as a book does.
package borders

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/listing"
	"kmpviz/internal/narrate"
	"kmpviz/internal/replay"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
	"kmpviz/internal/views/parts"
)

type view struct{ steps *replay.Borders }

// New returns the view of a pattern.
func New(pattern *algo.Pattern) views.View { return view{replay.NewBorders(pattern)} }

func (v view) Timeline() replay.Timeline { return v.steps }

func (v view) Page(step int64, c views.Context) views.Page {
	pattern := v.steps.Pattern
	now, conversion := v.steps.At(step)
	if conversion != 0 {
		return views.Page{Panels: []ui.Panel{conversionPanel(c, pattern, conversion)}, Narration: narrate.Conversion(c.Notation, pattern, conversion)}
	}
	return views.Page{
		Panels:    []ui.Panel{ui.Fixed(borderTable(c, pattern, now)), parts.WithCode(c, affixesPanel(c, pattern, now), listing.Borders(pattern, now))},
		Narration: narrate.Borders(c.Notation, pattern, now),
	}
}

func borderGrid(c views.Context, pattern *algo.Pattern, focus int, labels ...string) ui.Grid {
	m := pattern.Len()
	labels = append(labels, c.Word("row.pattern"), c.Word("row.border"))
	return c.Grid(ui.Gutter(labels...), max(c.CharWidth(pattern.Text), ui.Digits(m)), m+1).Follow(m+1, focus, 1, focus)
}

func borderTable(c views.Context, pattern *algo.Pattern, now algo.BorderStep) canvas.Block {
	m, k, f := pattern.Len(), now.Prefix, pattern.Table(algo.Next)
	g := borderGrid(c, pattern, k)
	return canvas.Block{
		g.Ruler("k", m, 1),
		g.Row(c.Word("row.pattern"), 0, m, func(j int) ui.Cell {
			if j < k {
				return g.Char(pattern.Text, j, canvas.Strong).Bracketed("[]", j == 0, j == k-1)
			}
			return g.Char(pattern.Text, j, canvas.Quiet)
		}),
		g.Row(c.Word("row.border"), 0, k, func(j int) ui.Cell {
			switch {
			case j+1 < k:
				return ui.Cell{Text: strconv.Itoa(f[j+1]), Role: canvas.Strong}
			case now.Picked:
				return ui.LitCell(strconv.Itoa(f[k]))
			default:
				return ui.Cell{Text: "?", Role: canvas.Accent}
			}
		}),
	}
}
