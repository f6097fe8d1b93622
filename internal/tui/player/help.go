package player

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
)

// helpPage lists the commands, what the marks mean, and the jobs of the command line.
func helpPage(commands []command) dialog.Page {
	return func(d screen.Display) (title canvas.Line, text canvas.Block) {
		gap := canvas.Block{nil}
		legend := canvas.Block{d.Legend(d.Glyphs.Tick)}

		text = slices.Concat(
			inTwoColumns(keyList(d, commands), d.Width).Indent(1),
			gap,
			legend.Indent(1),
			gap,
			d.Prose(canvas.Plain, d.Word("help.more")),
			gap,
			dialog.DrawJobs(d),
		)
		return d.Heading(d.Word("help.title")), text
	}
}

// keyList has a line for each command that has help.
func keyList(d screen.Display, commands []command) canvas.Block {
	const descriptionColumn = 9
	arrows := map[string]string{
		"right": d.Glyphs.Right,
		"left":  d.Glyphs.Left,
		"down":  d.Glyphs.Down,
		"up":    d.Glyphs.Up,
	}

	var list canvas.Block
	for _, c := range commands {
		if c.label == "" {
			continue
		}

		label := c.label
		if arrow, isArrow := arrows[c.keys.Keys()[0]]; isArrow && !d.Glyphs.IsASCII() {
			label = arrow + " " + label
		}

		line := canvas.Text(canvas.Accent, label)
		line.Put(descriptionColumn, canvas.Plain, d.Word(c.helpID))
		list = append(list, line)
	}
	return list
}

// inTwoColumns sets a list's second half beside its first, if they fit in a width.
func inTwoColumns(list canvas.Block, width int) canvas.Block {
	const (
		leastSpare = 3 // a margin, and two columns between
		usualGap   = 6
	)

	half := (len(list) + 1) / 2
	left := list[:half]
	right := list[half:]
	if left.Width()+right.Width()+leastSpare > width {
		return list
	}

	return left.Beside(min(left.Width()+usualGap, width-right.Width()-1), right)
}
