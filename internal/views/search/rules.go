package search

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
	"kmpviz/internal/views/parts"
)

// rulesPanel draws the shift tables of an algorithm that has rules, with the
// entry of the deciding rule lit.
func rulesPanel(c views.Context, s replay.Snapshot) parts.Side {
	tables, m := s.ShiftTables(), s.Pattern().Len()
	var rules []algo.Rule
	if s.Event.Kind == algo.Shift {
		rules = s.Rules(s.Ended)
	}
	content := max(c.CharWidth(s.Pattern().Text), ui.Digits(m))
	columns := 0
	for _, table := range tables {
		columns = max(columns, len(table.Values))
	}
	base := c.Grid(ui.Gutter(c.Word("row.char")), content, columns)
	return parts.Side{Least: 2 * len(tables), Good: 2*len(tables) + 2, Width: max(base.End(columns-1)+2, 24), Draw: func(_, rows int) (block canvas.Block) {
		for k, table := range tables {
			used, decides := -1, false
			for _, rule := range rules {
				if rule.Table == k {
					used, decides = rule.Entry, rule.Shift == s.Event.By
				}
			}
			g := base.Follow(len(table.Values), used, 1, used)
			block = append(block, shiftKeys(c, g, table), g.Row(table.Name, 0, len(table.Values), func(entry int) ui.Cell {
				switch value := c.ShiftValue(table, entry); {
				case entry == used && decides:
					return ui.LitCell(value)
				case entry == used:
					return ui.Cell{Text: value, Role: canvas.Strong, Open: "(", Close: ")"}
				case c.Conceal:
					return ui.Cell{Text: "?", Role: canvas.Quiet}
				default:
					return ui.Cell{Text: value, Role: canvas.Strong}
				}
			}))
		}
		for _, rule := range rules[:min(len(rules), rows-len(block))] { // the narration has them too
			role, mark := canvas.Quiet, " "
			if rule.Shift == s.Event.By {
				role, mark = canvas.Accent, c.Glyphs.Right
			}
			block = append(block, canvas.Text(role, mark+" "+c.Word("rule."+rule.Name+".name")+" "+strconv.Itoa(rule.Shift)))
		}
		return block
	}}
}

func shiftKeys(c views.Context, g ui.Grid, table algo.ShiftTable) canvas.Line {
	if table.Chars == nil {
		return g.Ruler("j", len(table.Values), c.Convention.Base())
	}
	return g.Row(c.Word("row.char"), 0, len(table.Values), func(entry int) ui.Cell {
		if entry == len(table.Chars) {
			return ui.Cell{Text: c.ShiftKey(table, entry), Role: canvas.Quiet}
		}
		return ui.Cell{Text: c.ShiftKey(table, entry)}
	})
}
