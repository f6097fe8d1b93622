package parts

import (
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/notation"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
)

// TextRow draws the text, coloured by what a pass has learnt of it.
func TextRow(g ui.Grid, label string, text *algo.Text, pass algo.Pass, border int) canvas.Line {
	return g.Row(label, 0, text.Len(), func(i int) ui.Cell { return g.Char(text, i, notation.RoleIn(pass, i-pass.Offset, border)) })
}

func (a Alignment) patternEnd(offset int) int {
	end := offset + a.Search.Pattern().Len()
	if a.WithinText {
		return min(end, a.Search.Text().Len())
	}
	return end
}

// PassRow draws the pattern where a pass has it. If it is compact, and so has
// no row of marks, a cross follows the mismatch.
func (a Alignment) PassRow(c views.Context, g ui.Grid, pass algo.Pass, past, compact bool) canvas.Line {
	line, border := canvas.Text(canvas.Quiet, a.Label(pass)), 0
	if !past {
		line, border = canvas.Text(canvas.Plain, a.Label(pass)), a.Border
	}
	if from := max(pass.Offset-pass.By, g.From); !past && from < pass.Offset && pass.Offset < g.To {
		start, end := g.End(from)-1, g.End(pass.Offset-1)
		line.Put(start, canvas.Accent, strings.Repeat(c.Glyphs.Across, end-start)+c.Glyphs.Right)
	}
	return g.Extend(line, pass.Offset, a.patternEnd(pass.Offset), func(i int) ui.Cell {
		j := i - pass.Offset
		cell := g.Char(a.Search.Pattern().Text, j, notation.RoleIn(pass, j, border))
		if j < pass.Known {
			cell = cell.Bracketed("()", j == 0, j == pass.Known-1)
		}
		if compact && cell.Role == canvas.Mismatched {
			cell.Close = c.Glyphs.Cross
		}
		if past {
			cell.Role = canvas.Quiet
		}
		return cell
	})
}

func (a Alignment) marksRow(c views.Context, g ui.Grid, pass algo.Pass, past bool) (line canvas.Line) {
	for i := max(pass.Offset, g.From); i < min(a.patternEnd(pass.Offset), g.To); i++ {
		j := i - pass.Offset
		role := notation.RoleIn(pass, j, 0)
		cell := ui.Cell{Text: c.Mark(role), Role: role}
		if past {
			cell.Role = canvas.Quiet
		}
		switch {
		case past || !a.ShowsJ || j != pass.Last:
			g.Put(&line, i, cell)
		case pass.Comparisons == 0:
			g.Put(&line, i, ui.Cell{Text: "j", Role: canvas.Accent})
		case a.Search.RightToLeft():
			line.Put(g.End(i)-3, canvas.Accent, "j"+c.Glyphs.Right)
			g.Put(&line, i, cell)
		default:
			g.Put(&line, i, cell)
			line.Add(canvas.Accent, c.Glyphs.Left+"j")
		}
	}
	return line
}

// Annotate adds a pass's note, clear of the text's end, if there is room.
func (a Alignment) Annotate(c views.Context, g ui.Grid, pass algo.Pass, line canvas.Line) canvas.Line {
	if a.Note == nil {
		return line
	}
	note := a.Note(pass)
	if column := max(g.End(a.Search.Text().Len()), line.Width()+2); column+canvas.Width(note) <= c.Width {
		line.Put(column, canvas.Quiet, note)
	}
	return line
}

// skippedRows draws the alignments that a shift jumped over, each with the
// character that rules it out.
func (a Alignment) skippedRows(c views.Context, g ui.Grid, ended algo.Pass, landing, most int) (block canvas.Block) {
	for offset := ended.Offset + 1; offset < landing && len(block) < most; offset++ {
		culprit, found := a.Search.RuledOut(ended, offset)
		label := "  +" + strconv.Itoa(offset-ended.Offset) + "?"
		block = append(block, g.Row(label, offset, a.patternEnd(offset), func(i int) ui.Cell {
			cell := g.Char(a.Search.Pattern().Text, i-offset, canvas.Quiet)
			if found && i == culprit {
				cell.Role, cell.Close = canvas.Mismatched, c.Glyphs.Cross
			}
			return cell
		}))
	}
	return block
}
