package search

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

// rulesCard draws the shift tables of an algorithm that has rules, with the
// entry of the deciding rule lit.
func rulesCard(c views.Context, s replay.Snapshot) widget.Card {
	tables := s.ShiftTables()
	var rules []algo.Rule
	if s.Event.Kind == algo.Shift {
		rules = s.Rules(s.Ended)
	}
	decider, isDecided := s.Decider()
	need := widget.Need{Gutter: widget.Gutter(c.Word("row.char")), Char: c.CharWidth(s.Pattern().Text), Digits: widget.Digits(s.Pattern().Len())}
	for _, table := range tables {
		need.Columns = max(need.Columns, len(table.Values))
	}
	const widestRule = 25
	card := widget.Card{Title: c.Word("card.table"), Width: max(need.LeastWidth(), widestRule), Least: 2 * len(tables), Good: 2*len(tables) + 2}
	card.Draw = func(width, rows int) (block canvas.Block) {
		for k, table := range tables {
			used := ruleUsing(rules, k)
			block = append(block, shiftTable(c, widget.NewGrid(c.Glyphs, width, need), table, used.Entry, used.Shift == s.Event.By || isDecided && used == decider)...)
		}
		for _, rule := range rules[:min(len(rules), rows-len(block))] { // the narration has them too
			role, mark := canvas.Quiet, " "
			if rule.Shift == s.Event.By {
				role, mark = canvas.Accent, c.Glyphs.Right
			}
			block = append(block, canvas.Text(role, mark+" "+c.Say("rule."+rule.Name+".name", locale.Args{"by": strconv.Itoa(rule.Shift)})))
		}
		if len(block) < rows {
			block = append(block.Rows(rows-1), canvas.Text(canvas.Quiet, c.Word("legend.star")))
		}
		return block
	}
	return card
}

func ruleUsing(rules []algo.Rule, table int) algo.Rule {
	if k := slices.IndexFunc(rules, func(rule algo.Rule) bool { return rule.Table == table }); k >= 0 {
		return rules[k]
	}
	return algo.Rule{Entry: -1}
}

func shiftTable(c views.Context, g widget.Grid, table algo.ShiftTable, used int, decides bool) canvas.Block {
	g = g.Follow(len(table.Values), used, 1, used)
	deciding := -1
	if decides {
		deciding = used
	}
	return canvas.Block{shiftKeys(c, g, table, deciding), g.Row(table.Name, 0, len(table.Values), func(entry int) widget.Cell {
		switch value := c.ShiftValue(table, entry); {
		case entry == deciding:
			return widget.LitCell(value)
		case entry == used:
			return widget.SourceCell(value)
		case c.Conceal:
			return widget.Cell{Text: "?", Role: canvas.Quiet}
		default:
			return widget.Cell{Text: value, Role: canvas.Strong}
		}
	})}
}

func shiftKeys(c views.Context, g widget.Grid, table algo.ShiftTable, deciding int) canvas.Line {
	if table.Chars == nil {
		return g.Ruler(canvas.Text(canvas.Quiet, "j"), len(table.Values), c.Convention.Base())
	}
	return g.Row(c.Word("row.char"), 0, len(table.Values), func(entry int) widget.Cell {
		cell := widget.Cell{Text: c.ShiftKey(table, entry)}
		if entry == deciding {
			cell.Ground = canvas.Accent
		} else if entry == len(table.Chars) {
			cell.Role = canvas.Quiet
		}
		return cell
	})
}

// markDecider lights the character that has decided a shift, as its cell of the
// table is lit, and writes that cell under it.
func (p picture) markDecider(marks *textMarks) {
	c, rule := p.c, p.decider
	table := p.s.ShiftTables()[rule.Table]
	cell := table.Name + `["` + c.Glyphs.Char(p.s.Text().At(rule.I)) + `"] = ` + c.ShiftValue(table, rule.Entry)
	marks.grounds, marks.under = panels.Grounds(panels.NoGrounds).With(rule.I, canvas.Accent), canvas.Block{nil}
	if p.g.Shows(rule.I) {
		marks.under[0] = p.g.Place(nil, p.g.Callout(rule.I, canvas.Accent, cell))
	}
}
