package dfa

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
)

// A buildFrame is the picture of a step of the construction.
type buildFrame struct {
	picture
	pattern string
	action  algo.ColumnAction
	j       int
	oldX, x int // before and after the step
}

// buildFrames has every step in building the automata of some patterns.
var buildFrames = sync.OnceValue(func() []buildFrame {
	var frames []buildFrame
	for k, pattern := range append(fixture.AllStrings("ab", 4), "ababac", "abacabab", "aabaacaa") {
		view := New(fixture.Search("", pattern, algo.Options{}))
		o := roomy(algo.Conventions()[k%len(algo.Conventions())])

		for step, now := range slices.Collect(fixture.Pattern(pattern).ColumnSteps()) {
			f := buildFrame{
				picture: draw(view, int64(step+1), o),
				pattern: pattern,
				action:  now.Action,
				j:       now.J,
				oldX:    restartState(pattern, now.J),
				x:       restartState(pattern, now.J),
			}
			if now.Action == algo.ColumnAdvance {
				f.x = restartState(pattern, now.J+1)
			}
			frames = append(frames, f)
		}
	}
	return frames
})

// built returns how many columns are finished.
func (f buildFrame) built() int {
	if f.action == algo.ColumnCopy {
		return f.j
	}
	return f.j + 1
}

// litState returns the state whose edge for P[j] is in use, or -1.
func (f buildFrame) litState() int {
	return map[algo.ColumnAction]int{algo.ColumnCopy: -1, algo.ColumnMatch: f.j, algo.ColumnAdvance: f.oldX}[f.action]
}

func TestTheCardHasTheColumnsBuiltSoFar(t *testing.T) {
	for _, f := range buildFrames() {
		for _, char := range alphabet(f.pattern) {
			var want []string
			for state := range f.built() {
				cell := strconv.Itoa(nextState(f.pattern, state, char))
				if state == f.litState() && char == f.pattern[f.j] {
					cell = "[" + cell + "]"
				}
				want = append(want, cell)
			}

			switch {
			case f.action == algo.ColumnCopy && f.j == 0:
				want = append(want, "0")
			case f.action == algo.ColumnCopy:
				want = append(want, strconv.Itoa(nextState(f.pattern, f.x, char)))
			}

			if got := f.tableRow(string(char)); !slices.Equal(got, want) {
				f.fail(t, "row %c is %v, want %v", char, got, want)
			}
		}
	}
}

func TestJAndXAreMarkedOnTheStatesAndCounted(t *testing.T) {
	for _, f := range buildFrames() {
		states := f.states()
		if want := fmt.Sprintf("j %d X %d", f.j, f.x); f.counts() != want || len(states) != len(f.pattern)+1 {
			f.fail(t, "want every state, and the counts %q", want)
		}

		for state, cell := range states {
			name := strconv.Itoa(state)
			background := canvas.Strong
			switch {
			case state == f.j:
				name = "j=" + name
				background = canvas.Accent
			case state == f.x:
				name = "X=" + name
				background = canvas.Border
			case state > f.built():
				background = canvas.Plain
			}

			if cell.Text != name || cell.Background != background {
				f.fail(t, "state %d is %+v, want %q on background %d", state, cell, name, background)
			}
		}
	}
}

func TestEdgesAppearAsTheyAreBuilt(t *testing.T) {
	for _, f := range buildFrames() {
		want := map[canvas.Role][]string{}
		for state := range f.built() {
			role := canvas.Plain
			if f.action == algo.ColumnCopy && state == f.x {
				role = canvas.Border
			}
			want[role] = append(want[role], wantedBackEdges(f.pattern, state, state)...)
		}

		switch {
		case f.action == algo.ColumnCopy && f.j > 0:
			want[canvas.Accent] = wantedBackEdges(f.pattern, f.j, f.x)
		case f.action == algo.ColumnAdvance && f.x <= f.oldX:
			taken := edgeName(f.oldX, f.pattern[f.j], f.x)
			want[canvas.Accent] = []string{taken}
			want[canvas.Plain] = slices.DeleteFunc(want[canvas.Plain], func(edge string) bool { return edge == taken })
		}

		got := f.backEdges()
		for _, role := range []canvas.Role{canvas.Plain, canvas.Border, canvas.Accent} {
			if !slices.Equal(sorted(got[role]), sorted(want[role])) {
				f.fail(t, "the edges in role %d are %v, want %v", role, got[role], want[role])
			}
		}

		lit := f.litState()
		if f.action == algo.ColumnAdvance && f.x <= f.oldX {
			lit = -1
		}
		checkForwardEdges(t, f.picture, f.pattern[:f.built()], lit)
	}
}

// checkForwardEdges checks the letters between the states. Only the edge from one state is lit.
func checkForwardEdges(t *testing.T, p picture, letters string, lit int) {
	t.Helper()

	var got strings.Builder
	for _, span := range p.stateRow() {
		if !strings.ContainsAny(span.Text, "abc") {
			continue
		}
		if isLit := span.Role == canvas.Accent; isLit != (got.Len() == lit) {
			p.fail(t, "only the edge from %d should be lit", lit)
		}
		got.WriteString(span.Text)
	}

	if got.String() != letters {
		p.fail(t, "the forward edges read %q, want %q", got.String(), letters)
	}
}

func TestTheTapeShowsWhatXStandsFor(t *testing.T) {
	for _, f := range buildFrames() {
		read := f.j
		if f.action == algo.ColumnAdvance {
			read++
		}
		if want := fmt.Sprintf("X = %d", f.x); f.picture[lowerRow][0].Text != want {
			f.fail(t, "want the label %q", want)
		}

		for position := range len(f.pattern) {
			var want canvas.Span
			if read-f.x <= position && position < read {
				want = canvas.Span{Text: f.pattern[position : position+1], Background: canvas.Border}
				if position == f.j {
					want.Background = canvas.Accent
				}
			}
			if got := f.tapeCell(lowerRow, position); got.Text != want.Text || got.Background != want.Background {
				f.fail(t, "under P[%d] is %+v, want %+v", position, got, want)
			}

			upper := f.tapeCell(upperRow, position).Background
			isBeingRead := position == f.j && f.action != algo.ColumnCopy
			isBorder := want.Background == canvas.Border
			if (upper == canvas.Accent) != isBeingRead || (upper == canvas.Border) != isBorder {
				f.fail(t, "P[%d] is on background %d", position, upper)
			}
		}
	}
}
