package panels

import (
	"slices"
	"strconv"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
)

// otherChars stands for every character that is not in the pattern.
const otherChars = ""

// A transitionTable is an automaton as a card draws it.
type transitionTable struct {
	Automaton
	c     views.Context
	spec  widget.GridSpec
	chars []string // one for each row; the last is otherChars

	litRow int // the row of the edge in use, or -1
	focus  int // the state to keep in view
}

// Transitions returns the table as a card, with a column for each state and a
// row for each character. It scrolls to the cell in use.
func (a Automaton) Transitions(c views.Context) widget.Card {
	const fewestChars, usualChars, mostChars = 4, 5, 10

	table := newTransitionTable(c, a)
	rowsFor := func(chars int) int { return 1 + min(len(table.chars), chars) } // with the heading
	arrowRows := 0
	if !a.IsRunning() {
		arrowRows = 1
	}

	return widget.Card{
		Title:         c.Word("card.transitions"),
		Width:         table.spec.LeastWidth(),
		MinRows:       rowsFor(fewestChars),
		PreferredRows: rowsFor(usualChars) + arrowRows,
		MaxRows:       rowsFor(mostChars) + arrowRows,
		Draw:          table.draw,
	}
}

// IsRunning reports whether the automaton is finished and reads the text.
func (a Automaton) IsRunning() bool { return a.Restart < 0 }

func newTransitionTable(c views.Context, a Automaton) *transitionTable {
	m := a.Pattern.Len()
	t := &transitionTable{
		Automaton: a,
		c:         c,
		spec: widget.GridSpec{
			Gutter:    canvas.Widest(c.Word("row.state"), c.Word("row.outside")) + 1,
			Positions: m + 1,
			Digits:    widget.Digits(m),
		},
		chars:  append(a.Pattern.Automaton().Alphabet(), otherChars),
		litRow: -1,
		focus:  a.State,
	}

	// The restart after a match reads no character, so it has no cell.
	if a.Taken != nil && a.Taken.Char != "" {
		t.focus = a.Taken.From
		t.litRow = slices.Index(t.chars, a.Taken.Char)
		if t.litRow < 0 {
			t.litRow = slices.Index(t.chars, otherChars)
		}
	}
	return t
}

func (t *transitionTable) draw(width, rows int) canvas.Block {
	states := t.spec.Positions
	g := widget.NewGrid(t.c.Glyphs, width, t.spec).Follow(states, t.focus, 1, t.focus)
	heading := g.Row(t.c.Word("row.state"), 0, states, func(state int) widget.Cell {
		return widget.Cell{Text: strconv.Itoa(state), Role: canvas.Quiet}
	})

	// The rows scroll a page at a time, so that they mostly stand still.
	pageRows := min(rows-1, len(t.chars))
	page := max(t.litRow, 0) / pageRows
	first := min(page*pageRows, len(t.chars)-pageRows)
	last := first + pageRows - 1

	block := canvas.Block{heading}
	for y := first; y <= last; y++ {
		hasMoreBeyond := y == first && first > 0 || y == last && last < len(t.chars)-1
		block = append(block, t.row(g, y, hasMoreBeyond))
	}
	if t.Copied && t.State > 0 && len(block) < rows {
		block = append(block, t.copyArrow(g))
	}
	return block
}

// row draws where one character leads from each state.
func (t *transitionTable) row(g widget.Grid, y int, hasMoreBeyond bool) canvas.Line {
	label := t.c.Word("row.outside")
	if t.chars[y] != otherChars {
		label = t.c.Glyphs.Char(t.chars[y])
	}
	if hasMoreBeyond {
		label += " " + t.c.Glyphs.Ellipsis
	}

	line := g.Extend(canvas.Text(canvas.Plain, label), 0, t.Built, func(state int) widget.Cell {
		isLit := y == t.litRow && state == t.Taken.From
		return t.cell(state, t.chars[y], isLit)
	})

	// A copied column slides over the others, from the restart state to its own place.
	if t.Copied {
		var copied canvas.Line
		moved, position := g.Sliding(t.c.Motion, t.Restart, t.State)
		moved.Put(&copied, position, t.cell(t.State, t.chars[y], false))
		line.Draw(0, copied)
	}
	return line
}

func (t *transitionTable) cell(state int, char string, isLit bool) widget.Cell {
	to := t.next(state, char)
	cell := widget.Cell{Text: strconv.Itoa(to), Role: canvas.Strong}

	switch {
	case isLit:
		return widget.CurrentCell(cell.Text)
	case t.c.Conceal && t.IsRunning():
		return widget.Cell{Text: "?", Role: canvas.Quiet}
	case t.Copied && state == t.State:
		cell.Background = canvas.Accent
	case t.Copied && state == t.Restart:
		cell.Background = canvas.Border
	case to == state+1:
		cell.Role = canvas.Matched
	case to == 0:
		cell.Role = canvas.Quiet
	}
	return cell
}

// copyArrow points from the restart state's column to its copy.
func (t *transitionTable) copyArrow(g widget.Grid) canvas.Line {
	line := canvas.Text(canvas.Quiet, t.c.Word("label.copy"))
	g.Put(&line, t.Restart, widget.Cell{Text: "X", Role: canvas.Border})
	line.Draw(0, widget.Arrow(t.c.Glyphs, max(line.Width(), g.Gutter), g.Middle(t.State)-1))
	g.Put(&line, t.State, widget.Cell{Text: "j", Role: canvas.Accent})
	return line
}
