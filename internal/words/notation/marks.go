package notation

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
)

// PassRoles are the roles that a pass can give a character, in a legend's order.
var PassRoles = []canvas.Role{canvas.Matched, canvas.Mismatched, canvas.Border}

// RoleIn returns what a pass has learnt about pattern position j: one of the
// [PassRoles], or [canvas.Plain] for nothing.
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

// Mark returns the mark of one of the [PassRoles]. Other roles have none.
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

// RoleName says what one of the [PassRoles] means.
func (n Notation) RoleName(role canvas.Role) string {
	switch role {
	case canvas.Matched:
		return n.Word("legend.matched")
	case canvas.Mismatched:
		return n.Word("legend.mismatched")
	default:
		return n.Word("legend.known")
	}
}

// Legend says what the tiles mean. The matched tile shows the given sample, and
// the others show their marks.
func (n Notation) Legend(matched string) canvas.Line {
	const gap = 2

	var line canvas.Line
	column := 0
	for _, role := range PassRoles {
		sample := n.Mark(role)
		if role == canvas.Matched {
			sample = matched
		}

		line.PutLine(column, canvas.Tile(role, sample, "  "))
		line.Add(canvas.Quiet, " "+n.RoleName(role))
		column = line.Width() + gap
	}
	return line
}
