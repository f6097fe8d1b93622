package parts

import (
	"slices"
	"strconv"

	"kmpviz/internal/canvas"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
)

// Transitions draws the table: a column for each state, and a row for
// each character. Rows scroll to the one in use.
func (a Automaton) Transitions(c views.Context) Side {
	dfa, states := a.Pattern.Automaton(), a.Pattern.Len()+1
	chars := append(dfa.Alphabet(), "") // the last row is for all others
	labels := []string{c.Word("row.state"), c.Word("row.outside")}
	focus, litRow := a.State, -1
	if a.Taken.Char != "" {
		focus, litRow = a.Taken.From, slices.Index(chars, a.Taken.Char)
		if litRow < 0 {
			litRow = len(chars) - 1
		}
	}
	g := c.Grid(ui.Gutter(labels...), ui.Digits(states-1), states).Follow(states, focus, 1, focus)
	header := 1
	if a.Built <= a.Pattern.Len() || a.X >= 0 {
		header = 2 // X is of interest only while building
	}
	good := header + min(len(chars), 5)
	if c.Tall {
		good = header + min(len(chars), 10)
	}
	shown := a.Built
	if a.Copied {
		shown++
	}
	return Side{Least: min(good, header+3), Good: good, Width: g.End(g.From+states-1) + 2, Draw: func(_, rows int) canvas.Block {
		block := canvas.Block{g.Ruler(labels[0], states, 0)}
		rows = min(rows-header, len(chars))
		top := min(max(litRow, 0)/rows*rows, len(chars)-rows)
		for y := top; y < top+rows; y++ {
			label := labels[1]
			if chars[y] != "" {
				label = c.Glyphs.Char(chars[y])
			}
			if y == top && top > 0 || y == top+rows-1 && y < len(chars)-1 {
				label += " " + c.Glyphs.Cut
			}
			block = append(block, g.Extend(canvas.Text(canvas.Plain, label), 0, shown, func(state int) ui.Cell {
				return a.cell(c, state, chars[y], y == litRow && state == focus)
			}))
		}
		if header == 2 {
			block = append(block, g.Extend(canvas.Text(canvas.Border, "X"), 0, shown, func(state int) ui.Cell {
				return ui.Cell{Text: strconv.Itoa(dfa.Restart(state)), Role: canvas.Border}
			}))
		}
		return block
	}}
}

func (a Automaton) cell(c views.Context, state int, char string, lit bool) ui.Cell {
	to := a.next(state, char)
	cell := ui.Cell{Text: strconv.Itoa(to), Role: canvas.Strong}
	switch {
	case lit:
		return ui.LitCell(cell.Text)
	case c.Conceal && a.X < 0:
		return ui.Cell{Text: "?", Role: canvas.Quiet}
	case a.Copied && (state == a.State || state == a.X):
		cell.Role = canvas.Border
	case to == state+1:
		cell.Role = canvas.Matched
	case to == 0:
		cell.Role = canvas.Quiet
	}
	return cell
}
