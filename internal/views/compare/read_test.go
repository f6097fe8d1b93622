package compare

import (
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/views"
)

// These helpers set up races, and read a picture back as a person would.

// smallModulus makes false hits common.
const smallModulus = 3

func searchOf(text, pattern string, algorithm algo.Algorithm) *algo.Search {
	return fixture.Search(text, pattern, algo.Options{Algorithm: algorithm, All: true, Modulus: smallModulus})
}

func raceOf(text, pattern string, algorithms ...algo.Algorithm) views.View {
	var searches []*algo.Search
	for _, algorithm := range algorithms {
		searches = append(searches, searchOf(text, pattern, algorithm))
	}
	return New(searches...)
}

// rowsOf returns the lines in a box that begin with a label, without the sides of the box.
func rowsOf(picture canvas.Block, label string) canvas.Block {
	var rows canvas.Block
	for _, line := range picture {
		if len(line) > 2 && line[0].Text == "│" && strings.HasPrefix(line[1].Text, label) {
			rows = append(rows, line[1:len(line)-1])
		}
	}
	return rows
}

// spanAt returns what a row has in a screen column.
func spanAt(row canvas.Line, column int) canvas.Span {
	for _, span := range row {
		if span.Column <= column && column < span.Column+span.Width {
			span.Text = strings.TrimSpace(span.Text)
			return span
		}
	}
	return canvas.Span{}
}
