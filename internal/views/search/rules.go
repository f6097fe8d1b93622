package search

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
)

// shiftTables is the tables of an algorithm that shifts by rules, such as Boyer-Moore.
type shiftTables struct {
	c      views.Context
	s      replay.Snapshot
	spec   widget.GridSpec
	tables []algo.ShiftTable
	rules  []algo.Rule // what each rule proposed, if the step is a shift
}

// rulesCard returns a card of the shift tables. At a shift it marks the entries
// that the rules looked up, and lists what each rule proposed.
func rulesCard(c views.Context, s replay.Snapshot) widget.Card {
	const rowsPerTable, mostRules, widestRule = 2, 2, 25

	t := &shiftTables{c: c, s: s, tables: s.ShiftTables()}
	if s.Event.Kind == algo.Shift {
		t.rules = s.Rules(s.Ended)
	}

	t.spec = widget.GridSpec{
		Gutter:    widget.Gutter(c.Word("row.char")),
		CharWidth: c.CharWidth(s.Pattern().Text),
		Digits:    widget.Digits(s.Pattern().Len()),
	}
	for _, table := range t.tables {
		t.spec.Positions = max(t.spec.Positions, len(table.Values))
	}

	return widget.Card{
		Title:         c.Word("card.table"),
		Width:         max(t.spec.LeastWidth(), widestRule),
		MinRows:       rowsPerTable * len(t.tables),
		PreferredRows: rowsPerTable*len(t.tables) + mostRules,
		Draw:          t.draw,
	}
}

func (t *shiftTables) draw(width, rows int) canvas.Block {
	g := widget.NewGrid(t.c.Glyphs, width, t.spec)

	var block canvas.Block
	for k, table := range t.tables {
		used, lit := t.entriesInUse(k)
		scrolled := g.Follow(len(table.Values), used, 1, used)
		block = append(block, t.keysRow(scrolled, table, lit), t.valuesRow(scrolled, table, used, lit))
	}

	// A rule that has no row can be left out, because the narration has it too.
	shown := min(len(t.rules), rows-len(block))
	for _, rule := range t.rules[:shown] {
		block = append(block, t.ruleRow(rule))
	}

	if len(block) < rows {
		legend := canvas.Text(canvas.Quiet, t.c.Word("legend.star"))
		block = append(block.Rows(rows-1), legend)
	}
	return block
}

// entriesInUse returns the entry that a rule looked up in the kth table. It
// returns that entry as lit too, if the rule decided the shift. Either may be -1.
func (t *shiftTables) entriesInUse(k int) (used, lit int) {
	decider, hasDecider := t.s.DecidingRule()

	for _, rule := range t.rules {
		if rule.Table != k {
			continue
		}
		if rule.Shift == t.s.Event.By || hasDecider && rule == decider {
			return rule.Entry, rule.Entry
		}
		return rule.Entry, -1
	}
	return -1, -1
}

// keysRow draws what a table is indexed by: characters, or positions in the pattern.
func (t *shiftTables) keysRow(g widget.Grid, table algo.ShiftTable, lit int) canvas.Line {
	if table.Chars == nil {
		return g.Ruler(canvas.Text(canvas.Quiet, "j"), len(table.Values), t.c.Convention.Base())
	}

	otherChars := len(table.Chars)
	return g.Row(t.c.Word("row.char"), 0, len(table.Values), func(entry int) widget.Cell {
		cell := widget.Cell{Text: t.c.ShiftKey(table, entry)}
		switch entry {
		case lit:
			cell.Background = canvas.Accent
		case otherChars:
			cell.Role = canvas.Quiet
		}
		return cell
	})
}

func (t *shiftTables) valuesRow(g widget.Grid, table algo.ShiftTable, used, lit int) canvas.Line {
	return g.Row(table.Name, 0, len(table.Values), func(entry int) widget.Cell {
		value := t.c.ShiftValue(table, entry)
		switch {
		case entry == lit:
			return widget.CurrentCell(value)
		case entry == used:
			return widget.SourceCell(value)
		case t.c.Conceal:
			return widget.Cell{Text: "?", Role: canvas.Quiet}
		default:
			return widget.Cell{Text: value, Role: canvas.Strong}
		}
	})
}

// ruleRow says what a rule proposed, and points to it if that is the shift taken.
func (t *shiftTables) ruleRow(rule algo.Rule) canvas.Line {
	words := t.c.Say("rule."+rule.Name+".name", locale.Args{"by": strconv.Itoa(rule.Shift)})
	if rule.Shift == t.s.Event.By {
		return canvas.Text(canvas.Accent, t.c.Glyphs.Right+" "+words)
	}
	return canvas.Text(canvas.Quiet, "  "+words)
}
