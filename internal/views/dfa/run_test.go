package dfa

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
)

// A run is what the tests work out for themselves of a search so far.
type run struct {
	text, pattern string
	read          int // characters of the text
	matches       int
	from, state   int  // the latest edge; from is -1 at the start
	char          byte // that it read, or 0 for the restart after a match
	shift         int  // how far the pattern has moved since the pass before
	passOffset    int
}

// after returns the run after an event. It takes only the event's kind from the trace.
func (r run) after(kind algo.Kind) run {
	switch kind {
	case algo.Transition:
		r.from = r.state
		r.char = r.text[r.read]
		r.state = nextState(r.pattern, r.state, r.char)
		r.read++
	case algo.Fallback:
		r.from = r.state
		r.char = 0
		r.state = restartState(r.pattern, r.state)
	case algo.Shift:
		r.shift = r.offset() - r.passOffset
		r.passOffset = r.offset()
	case algo.Match:
		r.matches++
	default:
	}
	return r
}

func (r run) offset() int { return r.read - r.state }

// A runFrame is the picture of a step of the run.
type runFrame struct {
	picture
	run
	kind algo.Kind
	base int // of the convention
}

// runFrames has every step of some searches.
var runFrames = sync.OnceValue(func() []runFrame {
	var frames []runFrame
	turn := 0
	for text, pattern := range fixture.RandomPairs(24) {
		turn++
		convention := algo.Conventions()[turn%len(algo.Conventions())]
		all := turn%3 > 0

		// The view runs the automaton, whatever the search's algorithm.
		view := New(fixture.Search(text, pattern, algo.Options{Algorithm: algo.Naive, All: all}))
		trace := algo.NewTrace(fixture.Search(text, pattern, algo.Options{Algorithm: algo.DFA, All: all}))

		f := runFrame{run: run{text: text, pattern: pattern, from: -1}, base: convention.Base()}
		for step := int64(0); f.kind != algo.Done; step++ {
			f.kind = trace.At(step).Event.Kind
			f.run = f.after(f.kind)
			f.picture = draw(view, runStart(pattern)+step, roomy(convention))
			frames = append(frames, f)
		}
	}
	return frames
})

func TestTheCurrentStateAndTheEdgeThatLedToItAreLit(t *testing.T) {
	for _, f := range runFrames() {
		var want []string
		for state := range len(f.pattern) + 1 {
			want = append(want, strconv.Itoa(state))
		}
		if f.from > f.state {
			want[f.from] = "(" + want[f.from] + ")"
		}
		want[f.state] = "[" + want[f.state] + "]"

		var got []string
		for _, cell := range f.states() {
			got = append(got, cell.Text)
		}
		if !slices.Equal(got, want) {
			f.fail(t, "the states are %v, want %v", got, want)
		}

		litForward := -1
		var litBack []string
		if f.state > f.from {
			litForward = f.from
		} else if f.char != 0 {
			litBack = []string{edgeName(f.from, f.char, f.state)}
		}
		checkForwardEdges(t, f.picture, f.pattern, litForward)
		if got := f.backEdges()[canvas.Accent]; !slices.Equal(got, litBack) {
			f.fail(t, "the lit back edges are %v, want %v", got, litBack)
		}
	}
}

func TestTheCardHasEveryCellAndTheCountsAreRight(t *testing.T) {
	for _, f := range runFrames() {
		for _, char := range alphabet(f.pattern) {
			var want []string
			for state := range len(f.pattern) + 1 {
				want = append(want, strconv.Itoa(nextState(f.pattern, state, char)))
			}
			if char == f.char {
				want[f.from] = "[" + want[f.from] + "]"
			}

			if got := f.tableRow(string(char)); !slices.Equal(got, want) {
				f.fail(t, "row %c is %v, want %v", char, got, want)
			}
		}

		if want := fmt.Sprintf("transitions %d matches %d", f.read, f.matches); f.counts() != want {
			f.fail(t, "want the counts %q", want)
		}
	}
}

func TestTheRulerPointsToI(t *testing.T) {
	pointers := regexp.MustCompile(`i=\d+`)

	for _, f := range runFrames() {
		i := f.read
		if f.kind == algo.Transition {
			i--
		}

		want := fmt.Sprintf("i=%d", i+f.base)
		if f.kind == algo.Done {
			want = ""
		}
		got := pointers.FindString(viewtest.Words(f.picture[rulerRow]))
		if got != want || want != "" && f.tapeCell(rulerRow, i).Text != want {
			f.fail(t, "want %q over T[%d]", want, i)
		}
	}
}

// wantedBackground returns the colour of a position of the text, or Plain if it has none.
func (f runFrame) wantedBackground(position int) canvas.Role {
	switch {
	case f.kind == algo.Transition && position == f.read-1:
		return canvas.Accent
	case position < f.offset() || position >= f.read:
		return canvas.Plain
	case f.state == len(f.pattern):
		return canvas.Matched
	default:
		return canvas.Border
	}
}

func TestThePatternLiesWhereTheStatePutsIt(t *testing.T) {
	for _, f := range runFrames() {
		for i := range len(f.text) {
			if got, want := f.tapeCell(upperRow, i).Background, f.wantedBackground(i); got != want {
				f.fail(t, "T[%d] is on background %d, want %d", i, got, want)
			}
		}

		for j := range min(len(f.pattern), len(f.text)-f.offset()) {
			i := f.offset() + j
			want := canvas.Span{Text: f.pattern[j : j+1], Background: cmp.Or(f.wantedBackground(i), canvas.Strong)}
			if got := f.tapeCell(lowerRow, i); got.Text != want.Text || got.Background != want.Background {
				f.fail(t, "under T[%d] is %+v, want %+v", i, got, want)
			}
		}
	}
}

func (f runFrame) wantedNote() (canvas.Role, string) {
	switch {
	case f.kind == algo.Shift:
		return canvas.Accent, fmt.Sprintf("shift %d", f.shift)
	case f.kind == algo.Transition && f.state <= f.from:
		return canvas.Mismatched, fmt.Sprintf("state %d needed %c, not %c", f.from, f.pattern[f.from], f.char)
	case f.kind != algo.Transition && f.state == len(f.pattern):
		return canvas.Matched, fmt.Sprintf("found at %d", f.offset()+f.base)
	default:
		return canvas.Plain, ""
	}
}

func TestTheNoteTellsOfAShiftAMismatchOrAMatch(t *testing.T) {
	notes := regexp.MustCompile(`(shift|state|found).*`)

	seen := map[canvas.Role]bool{}
	for _, f := range runFrames() {
		row := f.picture[lowerRow]
		role, note := f.wantedNote()
		seen[role] = true

		if notes.FindString(viewtest.Words(row)) != note || note != "" && row[len(row)-1].Role != role {
			f.fail(t, "want the note %q in role %d", note, role)
		}
	}

	if len(seen) != 4 {
		t.Errorf("only these kinds of note came up: %v", seen)
	}
}

func TestConcealHidesEveryBackEdgeButTheOneJustTaken(t *testing.T) {
	const pattern = "ababac"
	const sixthTransition = 6
	o := roomy(algo.PMT)
	o.Conceal = true

	p := draw(New(fixture.Search("abababac", pattern, algo.Options{})), runStart(pattern)+sixthTransition, o)
	if got := p.allBackEdges(); !slices.Equal(got, []string{"5b4"}) || strings.Contains(p.String(), "drawn") {
		p.fail(t, "got the edges %v, want only 5b4 and no legend", got)
	}
}
