package dfa

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"unicode"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

// These helpers read a picture back, as a person would.

// nextState returns where a state goes on a character, from the definition.
func nextState(pattern string, state int, char byte) int {
	read := pattern[:state] + string(char)

	to := min(len(read), len(pattern))
	for !strings.HasSuffix(read, pattern[:to]) {
		to--
	}
	return to
}

// restartState returns the length of the longest border of P[:state].
func restartState(pattern string, state int) int {
	x := max(state-1, 0)
	for !strings.HasSuffix(pattern[:state], pattern[:x]) {
		x--
	}
	return x
}

// runStart returns the step at which the finished automaton begins to read the text.
func runStart(pattern string) int64 {
	// There is the start, then three steps for each character but for X's first, then the last copy.
	return int64(1 + 3*len(pattern) - 1 + 1)
}

// roomy returns options with room for all of a short pattern's picture.
func roomy(convention algo.Convention) views.Options {
	o := viewtest.Options(170, 29, convention)
	o.Hidden = views.Code | views.Narration
	return o
}

// A picture is a step's picture without its blank lines.
type picture canvas.Block

func draw(view views.View, step int64, o views.Options) picture {
	isBlank := func(line canvas.Line) bool { return len(line) == 0 }
	return picture(slices.DeleteFunc(viewtest.Draw(view, step, o), isBlank))
}

func (p picture) String() string { return canvas.Block(p).String() }

func (p picture) fail(t *testing.T, format string, args ...any) {
	t.Helper()
	t.Fatalf("%s in\n%s", fmt.Sprintf(format, args...), p)
}

// The rows of the tape, above the diagram.
const (
	rulerRow = 0
	upperRow = 1
	lowerRow = 2
)

// tapeCell returns what a row of the tape has at a position of the upper row.
func (p picture) tapeCell(row, position int) canvas.Span {
	const pitch = 4 // on a wide page that is not tall

	firstCell := p[upperRow][1]
	middle := firstCell.Column + firstCell.Width/2 + position*pitch
	for _, span := range p[row] {
		if span.Column <= middle && middle < span.Column+span.Width {
			span.Text = strings.TrimSpace(span.Text)
			return span
		}
	}
	return canvas.Span{}
}

// cardTop returns the row at which the card begins, or the end if there is no card.
func (p picture) cardTop() int {
	for y, line := range p {
		if strings.Contains(line.String(), "Transitions") {
			return y
		}
	}
	return len(p)
}

// diagram returns the rows between the tape and the card.
func (p picture) diagram() picture {
	top := 0
	for y, line := range p {
		if label := line[0].Text; label == "pattern P" || strings.HasPrefix(label, "X = ") {
			top = y + 1
		}
	}
	return p[top:p.cardTop()]
}

// stateRow returns the row of the states, which ends in a tick.
func (p picture) stateRow() canvas.Line {
	rows := p.diagram()
	endsInTick := func(line canvas.Line) bool { return strings.HasSuffix(viewtest.Words(line), "✓") }
	return rows[slices.IndexFunc(rows, endsInTick)]
}

// states returns the cell of each state.
func (p picture) states() []canvas.Span {
	var states []canvas.Span
	for _, span := range p.stateRow() {
		if strings.ContainsAny(span.Text, "0123456789") {
			span.Text = strings.TrimSpace(span.Text)
			states = append(states, span)
		}
	}
	return states
}

// backEdges follows each letter on a line to the states at the line's two ends,
// and writes the edge as in "5b4". It groups the edges by the colour of the letter.
func (p picture) backEdges() map[canvas.Role][]string {
	states := p.states()
	stateAt := func(column int) int {
		return slices.IndexFunc(states, func(s canvas.Span) bool { return column < s.Column+s.Width })
	}

	edges := map[canvas.Role][]string{}
	for _, line := range p.diagram() {
		row := []rune(line.String())
		for _, span := range line {
			isLetter := len(span.Text) == 1 && unicode.IsLetter(rune(span.Text[0]))
			if !isLetter || !strings.ContainsAny(string(row), "╮╯┤") {
				continue
			}

			from, to := span.Column, span.Column
			for !strings.ContainsRune("╮╯┤┬┴┼", row[from]) {
				from++
			}
			for !strings.ContainsRune("╭╰├▾▴", row[to]) {
				to--
			}
			role := cmp.Or(span.Background, span.Role)
			edges[role] = append(edges[role], edgeName(stateAt(from), span.Text[0], stateAt(to)))
		}
	}
	return edges
}

func edgeName(from int, char byte, to int) string { return fmt.Sprintf("%d%c%d", from, char, to) }

// sorted joins lists of edges in one order, so that they can be compared.
func sorted(edges ...[]string) []string { return slices.Sorted(slices.Values(slices.Concat(edges...))) }

// allBackEdges returns the back edges of every colour.
func (p picture) allBackEdges() []string {
	return sorted(slices.Collect(maps.Values(p.backEdges()))...)
}

// wantedBackEdges returns the edges of a state that lead back, but not to 0, with the cells of a column.
func wantedBackEdges(pattern string, state, column int) []string {
	var edges []string
	for _, char := range alphabet(pattern) {
		if to := nextState(pattern, column, char); 0 < to && to <= state {
			edges = append(edges, edgeName(state, char, to))
		}
	}
	return edges
}

func alphabet(pattern string) []byte {
	return slices.Compact(slices.Sorted(slices.Values([]byte(pattern))))
}

// tableRow returns the cells of a row of the card.
func (p picture) tableRow(label string) []string {
	for _, line := range p[p.cardTop():] {
		if fields := strings.Fields(strings.ReplaceAll(line.String(), "│", "")); len(fields) > 0 && fields[0] == label {
			return fields[1:]
		}
	}
	return nil
}

func (p picture) counts() string { return viewtest.Words(p[len(p)-1]) }
