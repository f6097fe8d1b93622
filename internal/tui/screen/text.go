package screen

import (
	"slices"
	"strings"

	"kmpviz/internal/canvas"
)

// Heading draws a title.
func (d Display) Heading(title string) canvas.Line {
	var line canvas.Line
	line.Put(1, canvas.Strong, title)
	return line
}

// Prose wraps a user's text, line breaks and all, within the margins.
func (d Display) Prose(role canvas.Role, text string) canvas.Block {
	text = strings.TrimSpace(strings.ReplaceAll(text, "\r\n", "\n"))

	lines := strings.Split(text, "\n")
	for y, line := range lines {
		lines[y] = d.Glyphs.Safe(line)
	}

	width := min(d.Width-2, canvas.WidestProse)
	return canvas.Wrap(role, strings.Join(lines, "\n"), width).Indent(1)
}

// Note is [Display.Prose] with a bar down its left, for a teacher's words.
func (d Display) Note(text string) canvas.Block {
	const indent = 2

	d.Width -= indent
	block := d.Prose(canvas.Plain, text).Indent(indent)
	for y := range block {
		block[y].Draw(1, canvas.Text(canvas.Accent, d.Glyphs.Margin))
	}
	return block
}

// Spaced joins sections, with a blank row after each if all that fits in so many
// rows. If not even the sections fit, they lose their own blank rows.
func Spaced(rows int, sections ...canvas.Block) canvas.Block {
	joined := slices.Concat(sections...)
	if len(joined) > rows {
		return slices.DeleteFunc(joined, func(line canvas.Line) bool { return len(line) == 0 })
	}
	if len(joined)+len(sections) > rows {
		return joined
	}

	var spaced canvas.Block
	for _, section := range sections {
		spaced = append(spaced, section...)
		spaced = append(spaced, nil)
	}
	return spaced
}
