package render

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
)

// rulesPanel draws the shift tables of an algorithm that has rules, with the
// entry of the deciding rule lit.
func (p *painter) rulesPanel(s replay.Snapshot) sidePanel {
	tables, m := s.ShiftTables(), s.Pattern().Len()
	var rules []algo.Rule
	if s.Event.Kind == algo.Shift {
		rules = s.Rules(s.Ended)
	}
	content := max(p.charWidth(s.Pattern().Text), digits(m))
	columns := 0
	for _, table := range tables {
		columns = max(columns, len(table.Values))
	}
	base := p.newGrid(gutter(p.Word("row.char")), content, columns)
	return sidePanel{2 * len(tables), 2*len(tables) + 2, max(base.end(columns-1)+2, 24), func(_, _ int) (block canvas.Block) {
		for k, table := range tables {
			used, decides := -1, false
			for _, rule := range rules {
				if rule.Table == k {
					used, decides = rule.Entry, rule.Shift == s.Event.By
				}
			}
			g := base.follow(len(table.Values), used, 1, used)
			block = append(block, p.shiftKeys(g, table), g.row(table.Name, 0, len(table.Values), func(entry int) cell {
				switch value := p.ShiftValue(table, entry); {
				case entry == used && decides:
					return litCell(value)
				case entry == used:
					return cell{value, canvas.Strong, "(", ")"}
				case p.conceal:
					return cell{text: "?", role: canvas.Quiet}
				default:
					return cell{text: value, role: canvas.Value}
				}
			}))
		}
		for _, rule := range rules {
			role, mark := canvas.Quiet, " "
			if rule.Shift == s.Event.By {
				role, mark = canvas.Accent, p.Glyphs.Right
			}
			block = append(block, canvas.Text(role, mark+" "+p.Word("rule."+rule.Name+".name")+" "+strconv.Itoa(rule.Shift)))
		}
		return block
	}}
}

func (p *painter) shiftKeys(g grid, table algo.ShiftTable) canvas.Line {
	if table.Chars == nil {
		return g.ruler("j", len(table.Values), p.Convention.Base())
	}
	return g.row(p.Word("row.char"), 0, len(table.Values), func(entry int) cell {
		if entry == len(table.Chars) {
			return cell{text: p.ShiftKey(table, entry), role: canvas.Quiet}
		}
		return cell{text: p.ShiftKey(table, entry)}
	})
}
