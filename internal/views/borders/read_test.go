package borders

import (
	"cmp"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

// These helpers read a picture back, as a person would.

// pitch is the distance between columns, for a short pattern on a page that is not tall.
const pitch = 4

// roomy returns options with room for all of a short pattern's picture.
func roomy(convention algo.Convention) views.Options {
	o := viewtest.Options(100, 29, convention)
	o.Hidden = views.Code | views.Narration
	return o
}

// rowsOf returns the lines that begin with a label.
func rowsOf(picture canvas.Block, label string) canvas.Block {
	var rows canvas.Block
	for _, line := range picture {
		if strings.HasPrefix(viewtest.Words(line)+" ", label+" ") {
			rows = append(rows, line)
		}
	}
	return rows
}

func rowOf(t *testing.T, picture canvas.Block, label string) canvas.Line {
	t.Helper()

	rows := rowsOf(picture, label)
	if len(rows) == 0 {
		t.Fatalf("no row begins with %q in\n%s", label, picture)
	}
	return rows[0]
}

// cellsOf returns what a row has in the first columns. Column 0 is that of P[0].
func cellsOf(t *testing.T, picture canvas.Block, row canvas.Line, count int) []canvas.Span {
	t.Helper()

	firstTile := rowOf(t, picture, "pattern P")[1]
	cells := make([]canvas.Span, count)
	for k := range cells {
		middle := firstTile.Column + 1 + k*pitch
		for _, span := range row {
			if span.Column <= middle && middle < span.Column+span.Width {
				cells[k] = span
				cells[k].Text = strings.TrimSpace(span.Text)
			}
		}
	}
	return cells
}

// texts joins the text of cells, with an underscore for an empty one.
func texts(cells []canvas.Span) string {
	var all []string
	for _, cell := range cells {
		all = append(all, cmp.Or(cell.Text, "_"))
	}
	return strings.Join(all, " ")
}

// numbers writes numbers as texts would.
func numbers(values []int) string {
	var all []string
	for _, value := range values {
		all = append(all, strconv.Itoa(value))
	}
	return strings.Join(all, " ")
}

func spaced(chars string) string { return strings.Join(strings.Split(chars, ""), " ") }

// countingUp returns count numbers from the first.
func countingUp(first, count int) []int {
	values := make([]int, count)
	for k := range values {
		values[k] = first + k
	}
	return values
}
