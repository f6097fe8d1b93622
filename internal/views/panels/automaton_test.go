package panels

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
)

// stateAfter returns the length of the longest prefix of the pattern that ends what was read.
func stateAfter(pattern, read string) int {
	state := len(pattern)
	for !strings.HasSuffix(read, pattern[:state]) {
		state--
	}
	return state
}

// restartOf returns the state that a state's characters lead to without the first of them.
func restartOf(pattern string, state int) int { return stateAfter(pattern, pattern[1:state]) }

func TestRunningKeepsTheEdgeThatLedToTheState(t *testing.T) {
	for text, pattern := range fixture.RandomPairs(60) {
		steps := stepsOf(text, pattern, algo.DFA)

		var want Edge
		for step := int64(0); step == 0 || steps.At(step-1).Event.Kind != algo.Done; step++ {
			s := steps.At(step)
			switch i := s.Event.I; s.Event.Kind {
			case algo.Transition:
				want = Edge{Char: text[i : i+1], From: want.To, To: stateAfter(pattern, text[:i+1])}
			case algo.Fallback:
				want = Edge{From: len(pattern), To: restartOf(pattern, len(pattern))}
			default:
			}

			a := Running(s)
			if a.State != want.To || (a.Taken == nil) != (step == 0) || step > 0 && *a.Taken != want {
				t.Fatalf("%s in %s, step %d: state %d by %+v, want %+v", pattern, text, step, a.State, a.Taken, want)
			}
		}
	}
}

// stagesOf returns an automaton with each number of columns, before and after the next is copied.
func stagesOf(pattern string) []Automaton {
	var stages []Automaton
	for built := 1; built <= len(pattern); built++ {
		restart := restartOf(pattern, built)
		a := Automaton{Pattern: fixture.Pattern(pattern), Built: built, State: built, Restart: restart}
		stages = append(stages, a)
		a.Copied = true
		stages = append(stages, a)
	}
	return append(stages, Automaton{Pattern: fixture.Pattern(pattern), Built: len(pattern) + 1, Restart: -1})
}

// wantedRow returns where a character leads from each state that has a column so far.
func wantedRow(a Automaton, char string) []int {
	pattern := a.Pattern.String()

	var row []int
	for state := range a.Built {
		row = append(row, stateAfter(pattern, pattern[:state]+char))
	}
	if a.Copied {
		row = append(row, row[a.Restart])
	}
	return row
}

func TestBackEdgesAreThoseBuiltSoFar(t *testing.T) {
	edges := 0
	for _, pattern := range fixture.AllStrings("abc", 4) {
		for _, a := range stagesOf(pattern) {
			for state := range len(pattern) + 1 {
				var want []Edge
				for _, char := range []string{"a", "b", "c"} {
					if row := wantedRow(a, char); state < len(row) && 0 < row[state] && row[state] <= state {
						want = append(want, Edge{Char: char, From: state, To: row[state]})
					}
				}
				edges += len(want)

				got := a.BackEdges(state)
				slices.SortFunc(got, func(x, y Edge) int { return cmp.Compare(x.Char, y.Char) })
				if !slices.Equal(got, want) {
					t.Fatalf("%s at %+v: state %d has %v, want %v", pattern, a, state, got, want)
				}
			}
		}
	}
	if edges == 0 {
		t.Error("no edge was checked")
	}
}

func wantedColour(a Automaton, state, to int) string {
	switch {
	case a.Copied && state == a.State:
		return "A"
	case a.Copied && state == a.Restart:
		return "B"
	case to == state+1:
		return "m"
	case to == 0:
		return "-"
	default:
		return "s"
	}
}

func TestTheTableHasEveryTransitionBuiltSoFar(t *testing.T) {
	for _, pattern := range fixture.AllStrings("abc", 4) {
		for _, a := range stagesOf(pattern) {
			card := a.Transitions(contextOf(algo.PMT))
			block := card.Draw(70, card.MaxRows)

			heading := "state"
			for state := range len(pattern) + 1 {
				heading += fmt.Sprint(" ", state)
			}
			if viewtest.Words(block[0]) != heading {
				t.Fatalf("want %q in\n%s", heading, block)
			}

			for y, label := range append(a.Pattern.Automaton().Alphabet(), "other") {
				want := label
				wantedColours := "."
				for state, to := range wantedRow(a, label) {
					want += " " + strconv.Itoa(to)
					wantedColours += wantedColour(a, state, to)
				}

				got := colours(block[1+y])
				if viewtest.Words(block[1+y]) != want || got != wantedColours {
					t.Fatalf("%s at %+v: want %q in %s, not %s:\n%s", pattern, a, want, wantedColours, got, block)
				}
			}
		}
	}
}

func TestAnArrowLeadsFromTheRestartStateToItsCopy(t *testing.T) {
	a := Automaton{Pattern: fixture.Pattern("abab"), Built: 3, Copied: true, State: 3, Restart: 1}
	card := a.Transitions(contextOf(algo.PMT))

	want := strings.Join([]string{
		"state  0   1   2   3   4",
		"a      1   1   3   1",
		"b      0   2   0   2",
		"other  0   0   0   0",
		"copy       X──────▸j",
	}, "\n")
	if got := card.Draw(70, card.PreferredRows).String(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestTheTableScrollsToTheCellInUse(t *testing.T) {
	const pattern = "abcdefghijklmnopqrst"

	for _, c := range []struct {
		taken       Edge
		labels, lit string
	}{
		{taken: Edge{Char: "a", From: 0, To: 1}, labels: "a,b,c,d …", lit: "a[1]"},
		{taken: Edge{Char: "e", From: 4, To: 5}, labels: "e …,f,g,h …", lit: "e …[5]"},
		{taken: Edge{Char: "s", From: 18, To: 19}, labels: "q …,r,s,t …", lit: "s[19]"},
		{taken: Edge{Char: "z", From: 19, To: 0}, labels: "r …,s,t,other", lit: "other[0]"},
		{taken: Edge{From: 20, To: 0}, labels: "a,b,c,d …", lit: ""},
	} {
		a := Automaton{Pattern: fixture.Pattern(pattern), Built: len(pattern) + 1, State: c.taken.To, Restart: -1}
		a.Taken = &c.taken
		card := a.Transitions(contextOf(algo.PMT))
		block := card.Draw(30, card.MinRows)

		var labels []string
		lit := ""
		for _, line := range block[1:] {
			labels = append(labels, line[0].Text)
			for _, cell := range line {
				if cell.Background == canvas.Accent {
					lit += line[0].Text + strings.TrimSpace(cell.Text)
				}
			}
		}
		if strings.Join(labels, ",") != c.labels || lit != c.lit {
			t.Errorf("%+v gives\n%s", c, block)
		}
	}
}
