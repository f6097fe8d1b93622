package compare

import (
	"fmt"
	"sync"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

// A record is what a runner has done, gathered from its events one by one.
type record struct {
	text, pattern string
	offset        int                  // of the current alignment
	known         map[int]int          // by offset, for each alignment tried
	compared      map[int]map[int]bool // by offset, the positions of the text
	hashed        map[int]bool         // by offset
	reads         map[int]int          // by position of the text
}

func recordOf(search *algo.Search, upTo algo.Moment) record {
	r := record{
		text:     search.Text().String(),
		pattern:  search.Pattern().String(),
		known:    map[int]int{0: 0},
		compared: map[int]map[int]bool{0: {}},
		hashed:   map[int]bool{},
		reads:    map[int]int{},
	}

	step := int64(0)
	for event := range search.Events() {
		step++
		if step > upTo.Step {
			break
		}

		switch event.Kind {
		case algo.Shift:
			r.offset = event.Offset()
			r.compared[r.offset] = map[int]bool{}
			if !search.RightToLeft() {
				r.known[r.offset] = event.J
			}
		case algo.Compare, algo.Transition:
			r.compared[r.offset][event.I] = true
			r.reads[event.I]++
		case algo.Hash:
			r.hashed[r.offset] = true
		default:
		}
	}
	return r
}

// A frame is the picture of one runner at a step, with room for all that it has done.
type frame struct {
	record
	algorithm algo.Algorithm
	moment    algo.Moment
	base      int // of the convention
	picture   canvas.Block
}

// frames has some steps of every algorithm, and all those of Rabin-Karp.
var frames = sync.OnceValue(func() []frame {
	var all []frame
	turn := 0
	for text, pattern := range fixture.RandomPairs(16) {
		turn++
		convention := algo.Conventions()[turn%len(algo.Conventions())]
		o := viewtest.Options(150, 90, convention)
		o.Hidden = views.Narration

		for _, algorithm := range algo.Algorithms() {
			search := searchOf(text, pattern, algorithm)
			view := New(search)
			trace := algo.NewTrace(search)

			for step := range viewtest.Steps(view) {
				if algorithm != algo.RabinKarp && (viewtest.Last(view)-step)%5 != 0 {
					continue
				}
				all = append(all, frame{
					record:    recordOf(search, trace.AtComparison(step)),
					algorithm: algorithm,
					moment:    trace.AtComparison(step),
					base:      convention.Base(),
					picture:   viewtest.Draw(view, step, o),
				})
			}
		}
	}
	return all
})

func (f frame) fail(t *testing.T, format string, args ...any) {
	t.Helper()
	t.Fatalf("%s for %s: %s in\n%s", f.algorithm, f.pattern, fmt.Sprintf(format, args...), f.picture)
}

// columns returns the screen column of each character of the text.
func (f frame) columns() []int {
	var columns []int
	for _, char := range rowsOf(f.picture, "text")[0][1:] {
		columns = append(columns, char.Column)
	}
	return columns
}
