package notation

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
)

// RoleIn returns what a pass has learnt about pattern position j.
func RoleIn(pass algo.Pass, j int) canvas.Role {
	switch {
	case 0 <= j && j < pass.Known:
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

// Findings are the roles that a pass can give a character.
var Findings = []canvas.Role{canvas.Matched, canvas.Mismatched, canvas.Border}

// Meaning names one of the [Findings].
func (n Notation) Meaning(role canvas.Role) string {
	return n.Word(map[canvas.Role]string{canvas.Matched: "legend.matched", canvas.Mismatched: "legend.mismatched", canvas.Border: "legend.known"}[role])
}

// Legend says what the tiles mean. The matched one shows a sample.
func (n Notation) Legend(matched string) (line canvas.Line) {
	for _, role := range Findings {
		sample := n.Mark(role)
		if role == canvas.Matched {
			sample = matched
		}
		line.PutLine(line.Width()+2*min(len(line), 1), canvas.Tile(role, sample, "  "))
		line.Add(canvas.Quiet, " "+n.Meaning(role))
	}
	return line
}
