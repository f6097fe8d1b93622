package panels

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
)

// stripGrid shows 20 positions, and leaves the strip 20 cells.
func stripGrid() widget.Grid {
	return widget.Grid{Glyphs: canvas.GlyphsFor(false), Width: 30, Gutter: 10, Tile: 1, Pitch: 1, To: 20}
}

func TestOnlyATextThatIsNotAllInViewHasAStrip(t *testing.T) {
	for n, want := range map[int]int{20: 0, 21: 1} {
		steps := stepsOf(strings.Repeat("x", n), "a", algo.KMP)
		strip := Strip(contextOf(algo.PMT), stripGrid(), steps.At(0), replay.NewMatchMap(steps.Trace))
		if len(strip) != want || StripRows(stripGrid(), steps.At(0)) != want {
			t.Errorf("a text of %d has the strip %q, want %d rows", n, strip, want)
		}
	}
}

func TestTheStripMarksWhatIsInViewAndTheMatchesSoFar(t *testing.T) {
	// Each cell stands for five characters.
	text := []byte(strings.Repeat("x", 100))
	for _, i := range []int{4, 5, 50, 99} {
		text[i] = 'a'
	}
	steps := stepsOf(string(text), "a", algo.KMP)

	for _, c := range []struct {
		matches       int64
		from          int
		want, colours string
	}{
		{matches: 1, from: 0, want: "✓###················", colours: "AAAA----------------"},
		{matches: 2, from: 9, want: "✓✓####··············", colours: "mAAAAA--------------"},
		{matches: 3, from: 55, want: "✓✓········✓####·····", colours: "mm--------mAAAA-----"},
		{matches: 4, from: 85, want: "✓✓········✓······##✓", colours: "mm--------m------AAA"},
	} {
		s := steps.At(steps.MatchStep(c.matches))
		line := Strip(contextOf(algo.PMT), stripGrid().ScrollTo(c.from), s, replay.NewMatchMap(steps.Trace))[0]
		if line.String() != "all of T  "+c.want || colours(line[1:]) != c.colours {
			t.Errorf("%+v gives %q in %s", c, line, colours(line[1:]))
		}
	}
}

func TestFollowKeepsThePatternOrElseTheFocusInView(t *testing.T) {
	for _, n := range []int{20, 21, 90} {
		for _, m := range []int{1, 6, 14, 40} {
			for offset := range n {
				for focus := offset; focus < min(offset+m, n); focus++ {
					g := Follow(stripGrid(), n, m, offset, focus)

					fits := n <= g.Visible()
					isShort := m < g.Visible()*3/4
					showsPattern := g.Shows(offset) && g.Shows(offset+m-1)
					if !g.Shows(focus) || fits && g.From != 0 || !fits && isShort && !showsPattern {
						t.Fatalf("n %d, m %d, offset %d, focus %d: it shows from %d", n, m, offset, focus, g.From)
					}
				}
			}
		}
	}
}
