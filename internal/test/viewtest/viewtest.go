// Package viewtest draws views for their tests, and reads the pictures back.
package viewtest

import (
	"iter"
	"strings"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/views"
	"kmpviz/internal/words/notation"
)

// Options returns those for a size, in English.
func Options(width, height int, convention algo.Convention) views.Options {
	return views.Options{Notation: notation.New(language.English, false, convention), Width: width, Height: height}
}

// Last indexes the whole of a view, and returns its last step.
func Last(view views.View) int64 {
	view.Timeline().Index(1 << 40)
	last, _ := view.Timeline().Last()
	return last
}

// Steps yields every step of a view.
func Steps(view views.View) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		for step := range Last(view) + 1 {
			if !yield(step) {
				return
			}
		}
	}
}

// Draw returns the picture of a step.
func Draw(view views.View, step int64, o views.Options) canvas.Block {
	layout, _ := views.LayOut(view, step, o)
	return layout.Block(o.Width, o.Height)
}

// Tiles returns the characters that stand on a background, in the rows that begin with a label.
func Tiles(picture canvas.Block, label string, background canvas.Role) string {
	var chars strings.Builder
	for _, line := range picture {
		if !strings.HasPrefix(strings.TrimSpace(line.String()), label) {
			continue
		}

		for _, span := range line {
			if span.Background == background {
				chars.WriteString(strings.TrimSpace(span.Text))
			}
		}
	}
	return chars.String()
}

// Words returns a line's text, with one space between its words.
func Words(line canvas.Line) string { return fixture.OneLine(line.String()) }

var roleLetters = map[canvas.Role]string{
	canvas.Plain:      ".",
	canvas.Quiet:      "-",
	canvas.Strong:     "s",
	canvas.Accent:     "a",
	canvas.Matched:    "m",
	canvas.Mismatched: "x",
	canvas.Border:     "b",
	canvas.Inner:      "i",
}

// Letter returns the letter that stands for a role.
func Letter(role canvas.Role) string { return roleLetters[role] }

// Colour returns the letter of a span's colour, as a capital if the span is a tile.
func Colour(span canvas.Span) string {
	if span.Background != canvas.Plain {
		return strings.ToUpper(Letter(span.Background))
	}
	return Letter(span.Role)
}
