package panels

import (
	"slices"
	"strconv"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
)

// Transitions returns the table as a card: a column for each state, and a row
// for each character. Rows scroll to the one in use.
func (a Automaton) Transitions(c views.Context) widget.Card {
	states := a.Pattern.Len() + 1
	chars := append(a.Pattern.Automaton().Alphabet(), "") // the last row is for all others
	focus, litRow := a.State, -1
	if a.Taken != nil && a.Taken.Char != "" {
		focus, litRow = a.Taken.From, slices.Index(chars, a.Taken.Char)
		if litRow < 0 {
			litRow = len(chars) - 1
		}
	}
	need := widget.Need{Gutter: canvas.Widest(c.Word("row.state"), c.Word("row.outside")) + 1, Columns: states, Digits: widget.Digits(states - 1)}
	card := widget.Card{Title: c.Word("card.transitions"), Width: need.LeastWidth(), Least: 1 + min(len(chars), 4), Good: 1 + min(len(chars), 5), Most: 1 + min(len(chars), 10)}
	if a.X >= 0 {
		card.Good, card.Most = card.Good+1, card.Most+1 // for the arrow of a copy
	}
	card.Draw = func(width, rows int) canvas.Block {
		g := widget.NewGrid(c.Glyphs, width, need).Follow(states, focus, 1, focus)
		block := canvas.Block{g.Row(c.Word("row.state"), 0, states, func(state int) widget.Cell {
			return widget.Cell{Text: strconv.Itoa(state), Role: canvas.Quiet}
		})}
		count := min(rows-1, len(chars))
		top := min(max(litRow, 0)/count*count, len(chars)-count)
		for y := top; y < top+count; y++ {
			label := c.Word("row.outside")
			if chars[y] != "" {
				label = c.Glyphs.Char(chars[y])
			}
			if y == top && top > 0 || y == top+count-1 && y < len(chars)-1 {
				label += " " + c.Glyphs.Cut
			}
			block = append(block, a.row(c, g, label, chars[y], y == litRow))
		}
		if a.Copied && a.State > 0 && len(block) < rows {
			block = append(block, a.copyArrow(c, g))
		}
		return block
	}
	return card
}

func (a Automaton) row(c views.Context, g widget.Grid, label, char string, isLit bool) canvas.Line {
	line := g.Extend(canvas.Text(canvas.Plain, label), 0, a.Built, func(state int) widget.Cell {
		return a.cell(c, state, char, isLit && state == a.Taken.From)
	})
	if a.Copied {
		var copied canvas.Line
		moved, state := g.Sliding(c.Motion, a.X, a.State)
		moved.Put(&copied, state, a.cell(c, a.State, char, false))
		line.Draw(0, copied)
	}
	return line
}

func (a Automaton) cell(c views.Context, state int, char string, isLit bool) widget.Cell {
	to := a.next(state, char)
	cell := widget.Cell{Text: strconv.Itoa(to), Role: canvas.Strong}
	switch {
	case isLit:
		return widget.LitCell(cell.Text)
	case c.Conceal && a.X < 0:
		return widget.Cell{Text: "?", Role: canvas.Quiet}
	case a.Copied && state == a.State:
		cell.Ground = canvas.Accent
	case a.Copied && state == a.X:
		cell.Ground = canvas.Border
	case to == state+1:
		cell.Role = canvas.Matched
	case to == 0:
		cell.Role = canvas.Quiet
	}
	return cell
}

// copyArrow points from the restart state's column to its copy.
func (a Automaton) copyArrow(c views.Context, g widget.Grid) canvas.Line {
	line := canvas.Text(canvas.Quiet, c.Word("label.copy"))
	g.Put(&line, a.X, widget.Cell{Text: "X", Role: canvas.Border})
	line.Draw(0, widget.Arrow(c.Glyphs, max(line.Width(), g.Gutter), g.Middle(a.State)-1))
	g.Put(&line, a.State, widget.Cell{Text: "j", Role: canvas.Accent})
	return line
}
