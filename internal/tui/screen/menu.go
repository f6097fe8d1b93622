package screen

import "kmpviz/internal/canvas"

// nameColumn is where the name of a menu's row begins, after the cursor.
const nameColumn = 3

// A MenuRow is one thing to choose: a name, and some words about it.
type MenuRow struct {
	Name, Detail string
	NameRole     canvas.Role
	DetailRole   canvas.Role // if Plain, the detail is quiet except at the cursor
}

// DetailColumn returns the column at which the details of some rows line up.
func DetailColumn(rows []MenuRow) int {
	widest := 0
	for _, row := range rows {
		widest = max(widest, canvas.Width(row.Name))
	}
	return nameColumn + widest + 2
}

// DrawMenuRow draws a row, with the cursor if it is the current one.
func (d Display) DrawMenuRow(row MenuRow, detailColumn int, isCurrent bool) canvas.Line {
	role := row.DetailRole
	if role == canvas.Plain && !isCurrent {
		role = canvas.Quiet
	}

	var line canvas.Line
	line.Put(nameColumn, row.NameRole, row.Name)
	line.Put(detailColumn, role, canvas.Shorten(row.Detail, d.Width-detailColumn-1, d.Glyphs.Ellipsis))

	if isCurrent {
		line.Draw(1, canvas.Text(canvas.Strong, d.Glyphs.Right))
		line.Fill(0, detailColumn-1, canvas.Accent)
	}
	return line
}
