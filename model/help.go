package model

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/screen"
)

// helpPage lists the commands in two columns if they fit, and then the marks.
func helpPage(s screen.Display) (title canvas.Line, text canvas.Block) {
	arrows := map[string]string{"right": s.Glyphs.Right, "left": s.Glyphs.Left, "down": s.Glyphs.Down, "up": s.Glyphs.Up}
	var list canvas.Block
	for _, c := range commands() {
		if help := c.Help(); help.Key != "" {
			if arrow, ok := arrows[c.Keys()[0]]; ok && !s.Glyphs.IsASCII() {
				help.Key = arrow + " " + help.Key
			}
			line := canvas.Text(canvas.Accent, help.Key)
			line.Put(9, canvas.Plain, s.Word(help.Desc))
			list = append(list, line)
		}
	}
	half := (len(list) + 1) / 2
	if left, right := list[:half], list[half:]; left.Width()+right.Width()+3 <= s.Width {
		list = left.Beside(min(left.Width()+6, s.Width-right.Width()-1), right)
	}
	return s.Heading(s.Word("help.title")), slices.Concat(list.Indent(1), canvas.Block{nil}, canvas.Block{s.Legend(s.Glyphs.Tick)}.Indent(1), canvas.Block{nil}, s.Prose(canvas.Plain, s.Word("help.more")))
}
