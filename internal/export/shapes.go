package export

import (
	"slices"

	"kmpviz/internal/canvas"
)

// Fonts leave seams between lines and blocks that should join, so exports draw
// these characters themselves.

// A band is the part of a cell's height that a character fills from side to
// side, in eighths from the top.
type band struct{ top, bottom int }

func bandOf(char string) (band, bool) {
	glyphs := canvas.GlyphsFor(false)
	if level := slices.Index(glyphs.Levels, char); level >= 0 {
		return band{7 - level, 8}, true
	}
	return band{0, 4}, char == glyphs.RimBelow
}

// strokes has the other characters as SVG paths, across a cell of 9 by 18 from
// its top left corner.
var strokes = map[string]string{
	"│": "m4.5 0v18", "╲": "l9 18",
	"╭": "m4.5 18v-4.5q0 -4.5 4.5 -4.5", "╮": "m4.5 18v-4.5q0 -4.5 -4.5 -4.5",
	"╰": "m4.5 0v4.5q0 4.5 4.5 4.5", "╯": "m4.5 0v4.5q0 4.5 -4.5 4.5",
	"├": "m4.5 0v18m0 -9h4.5", "┤": "m4.5 0v18m0 -9h-4.5", "┼": "m4.5 0v18m-4.5 -9h9",
	"┬": "m0 9h9m-4.5 0v9", "┴": "m0 9h9m-4.5 0v-9",
}

// ruleWidths has the thickness of the lines that run across.
var ruleWidths = map[string]int{"─": 1, "━": 3}

// runsOn reports whether several of a character make one shape.
func runsOn(char string) bool {
	_, isBand := bandOf(char)
	return isBand || ruleWidths[char] > 0
}
