package model

import (
	"slices"

	"kmpviz/internal/canvas"
)

func (a *app) showHelp() {
	a.show(&card{title: func() canvas.Line { return a.heading("help.title") }, lines: a.helpLines})
}

// helpLines lists the commands in two columns if they fit, and then the marks.
func (a *app) helpLines() canvas.Block {
	s := a.screen()
	arrows := map[string]string{"right": s.Glyphs.Right, "left": s.Glyphs.Left, "down": s.Glyphs.Down, "up": s.Glyphs.Up}
	var list canvas.Block
	for _, c := range commands() {
		if help := c.Help(); help.Key != "" {
			if arrow, ok := arrows[c.Keys()[0]]; ok && !a.ascii {
				help.Key = arrow + " " + help.Key
			}
			line := canvas.Text(canvas.Accent, help.Key)
			line.Put(9, canvas.Plain, s.Word(help.Desc))
			list = append(list, line)
		}
	}
	half := (len(list) + 1) / 2
	if left, right := list[:half], list[half:]; left.Width()+right.Width()+3 <= a.width {
		list = left.Beside(min(left.Width()+6, a.width-right.Width()-1), right)
	}
	return slices.Concat(list.Indent(1), canvas.Block{nil}, canvas.Block{s.Legend()}.Indent(1), canvas.Block{nil}, s.Prose(canvas.Plain, s.Word("help.more")))
}
