// Package screen draws what goes around a view's frame: the tabs, the progress
// bar and the key hints. The player and the exports share it.
package screen

import (
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/notation"
	"kmpviz/render"
)

// A Screen is a width to draw in, and a way to word things.
type Screen struct {
	notation.Notation
	Width int
}

// New returns the screen that suits frames drawn with the given options.
func New(o render.Options) Screen {
	return Screen{notation.New(o.Language, o.ASCII, o.Convention), o.Width}
}

// Prose wraps a user's text, line breaks and all, within the margins.
func (s Screen) Prose(role canvas.Role, text string) canvas.Block {
	lines := strings.Split(strings.TrimSpace(strings.ReplaceAll(text, "\r\n", "\n")), "\n")
	for y, line := range lines {
		lines[y] = s.Glyphs.Safe(line)
	}
	return canvas.Wrap(role, strings.Join(lines, "\n"), min(s.Width-2, canvas.WidestProse)).Indent(1)
}
