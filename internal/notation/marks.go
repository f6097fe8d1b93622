package notation

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
)

// RoleIn returns what a pass has learnt about pattern position j.
func RoleIn(pass algo.Pass, j, border int) canvas.Role {
	matched := pass.Matched()
	switch {
	case j < 0:
		return canvas.Plain
	case border > 0 && j < matched:
		if j < border || j >= matched-border {
			return canvas.Border
		}
		return canvas.Matched
	case j < pass.Known:
		return canvas.Border
	case !pass.Compared(j):
		return canvas.Plain
	case j == pass.Last && pass.Outcome == algo.Mismatch:
		return canvas.Mismatched
	default:
		return canvas.Matched
	}
}

// Mark returns the mark that goes with a role, if any.
func (n Notation) Mark(role canvas.Role) string {
	switch role {
	case canvas.Matched:
		return n.Glyphs.Tick
	case canvas.Mismatched:
		return n.Glyphs.Cross
	case canvas.Border:
		return n.Glyphs.Known
	default:
		return ""
	}
}

// Legend says what the marks mean.
func (n Notation) Legend() (line canvas.Line) {
	for _, entry := range []struct {
		role     canvas.Role
		mark, id string
	}{
		{canvas.Matched, n.Glyphs.Tick, "legend.matched"},
		{canvas.Mismatched, n.Glyphs.Cross, "legend.mismatched"},
		{canvas.Border, "(" + n.Glyphs.Known + ")", "legend.known"},
	} {
		line.Put(line.Width()+3*min(len(line), 1), entry.role, entry.mark)
		line.Add(canvas.Quiet, " "+n.Word(entry.id))
	}
	return line
}
