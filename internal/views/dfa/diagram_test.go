package dfa

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

func wantedEdgesOfAllStates(pattern string) []string {
	var edges []string
	for state := range len(pattern) + 1 {
		edges = append(edges, wantedBackEdges(pattern, state, state)...)
	}
	return sorted(edges)
}

func TestTheWholeAutomatonIsDrawn(t *testing.T) {
	tangled := []string{"ABACABAB", "ABACABAC", "AABAACAA"}
	o := viewtest.Options(80, 22, algo.PMT) // what the player leaves of 80×24, with a row more for the counts

	for _, pattern := range slices.Concat(fixture.AllStrings("AB", 8), fixture.AllStrings("ABC", 5), tangled) {
		p := draw(New(fixture.Search("AB", pattern, algo.Options{})), runStart(pattern), o)
		if got, want := p.allBackEdges(), wantedEdgesOfAllStates(pattern); !slices.Equal(got, want) {
			p.fail(t, "%s has the edges %v, want %v", pattern, got, want)
		}
	}
}

func TestTheLegendSaysWhetherEdgesAreMissing(t *testing.T) {
	const whole, partial = "Edges not drawn go to 0.", "Not all edges are drawn."

	seen := map[string]bool{}
	for _, pattern := range []string{"abacabad", "aabaacaa", "ababab"} {
		view := New(fixture.Search("a", pattern, algo.Options{}))
		for height := 5; height <= 16; height++ {
			o := roomy(algo.PMT)
			o.Height = height
			o.Hidden = views.AllParts
			p := draw(view, runStart(pattern), o)

			legend := regexp.MustCompile(whole + "|" + partial).FindString(p.String())
			seen[legend] = true
			isWhole := len(p.allBackEdges()) == len(wantedEdgesOfAllStates(pattern))
			if legend == whole && !isWhole || legend == partial && isWhole {
				p.fail(t, "the legend %q is untrue", legend)
			}
		}
	}

	if !seen[whole] || !seen[partial] {
		t.Errorf("only these legends came up: %v", seen)
	}
}

func TestALongAutomatonNamesTheStatesOutOfView(t *testing.T) {
	const pattern = "abaabaabcabaabaabcabc"
	view := New(fixture.Search(pattern[:20]+"x", pattern, algo.Options{}))
	o := viewtest.Options(60, 22, algo.PMT)

	for _, c := range []struct {
		transitions int64
		want        []string // each is a regular expression
	}{
		{transitions: 16, want: []string{`… 15 ━a━▸\[16\]─b─▸ 17 `, `\n 12◂─+a─+╯`, `\n 6◂─+a─+╯`, `Not all edges`}},
		{transitions: 21, want: []string{`╭─+ x ─+20\n`, `\[0\] ─a─▸ 1 `, ` 5  …`, `Not all edges`}},
	} {
		p := draw(view, runStart(pattern)+c.transitions, o)
		for _, want := range c.want {
			if !regexp.MustCompile(want).MatchString(p.String()) {
				p.fail(t, "nothing matches %s", want)
			}
		}
	}
}

func TestTheEdgeTakenIsDrawnHoweverFewTheLanes(t *testing.T) {
	const pattern = "abacabad"
	o := roomy(algo.PMT)
	o.Height = 5

	for _, char := range []byte("abcx") {
		view := New(fixture.Search(pattern[:7]+string(char), pattern, algo.Options{}))
		rows := viewtest.Draw(view, runStart(pattern)+8, o)[2:] // under the text and the pattern
		if got := viewtest.Tiles(rows, "", canvas.Accent); !strings.Contains(got, string(char)) {
			t.Errorf("the edge for %c is not lit in\n%s", char, rows)
		}
	}
}

func TestAStateIsMarkedOnlyOnceTheMarkerArrives(t *testing.T) {
	const pattern = "ababac"
	view := New(fixture.Search("abababac", pattern, algo.Options{}))
	o := roomy(algo.PMT)
	o.Motion = 0.5

	for _, c := range []struct {
		step  int64
		state int
		want  string
	}{
		{step: 6, state: 0, want: "X=0"},                     // column 2 is copied
		{step: 8, state: 0, want: "X=0"},                     // X goes from 0 to 1
		{step: runStart(pattern) + 6, state: 5, want: "[5]"}, // the run goes from 5 to 4
	} {
		if p := draw(view, c.step, o); p.states()[c.state].Text != c.want {
			p.fail(t, "at step %d, want %s", c.step, c.want)
		}
	}
}

func TestOnlyCopiesAndEdgesMove(t *testing.T) {
	view := New(fixture.Search("ab", "a", algo.Options{All: true}))

	var moving []int64
	for step := range viewtest.Steps(view) {
		if view.Movement(step) > 0 {
			moving = append(moving, step)
		}
	}

	// They are the edge from 0, the copy of column 1, a transition, the restart and another transition.
	if want := []int64{2, 3, 5, 7, 9}; !slices.Equal(moving, want) {
		t.Errorf("steps %v move, want %v", moving, want)
	}
}
