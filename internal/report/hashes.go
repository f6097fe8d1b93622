package report

import (
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// A hashTeller writes the passes of a search that hashes, one after another.
type hashTeller struct {
	out       document.Writer
	n         notation.Notation
	search    *algo.Search
	window    algo.Window
	falseHits int64
}

// tell writes how a pass's hash comes about, its test, and any comparisons.
func (h *hashTeller) tell(pass algo.Pass, tables *passTables) {
	var origin string
	if pass.Number == 1 {
		h.window = h.search.RollingHash().At(0)
		origin = narrate.FirstWindow(h.n, h.window)
	} else {
		origin, h.window = narrate.Roll(h.n, h.search.Text(), h.window), h.window.Next()
	}
	h.say(origin, narrate.HashTest(h.n, h.window))
	if pass.Comparisons > 0 {
		h.out.Table(tables.of(pass))
	}
	if pass.Outcome == algo.Mismatch {
		h.falseHits++
		h.say(narrate.FalseHit(h.n, h.search, pass.Offset, h.falseHits))
	}
}

// say writes narrations as one paragraph.
func (h *hashTeller) say(narrations ...string) {
	h.out.Paragraph(h.n.Sentences(strings.Split(strings.Join(narrations, "\n"), "\n")...))
}
