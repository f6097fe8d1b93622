package report

import (
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// A passWriter writes the passes of a trace. It must be given them all, in order.
type passWriter struct {
	out      document.Writer
	notation notation.Notation
	search   *algo.Search
	shifts   profile.Shifting
	tables   *passTables

	previous    algo.Pass // the last pass written
	latestMatch int       // where the pattern was last found

	// Only Rabin-Karp uses these.
	window    algo.Window // that of the last pass written
	falseHits int64
}

func newPassWriter(out document.Writer, n notation.Notation, search *algo.Search, width int) *passWriter {
	return &passWriter{
		out:      out,
		notation: n,
		search:   search,
		shifts:   profile.Of(search).Shifting,
		tables:   newPassTables(n, search, width),
	}
}

func (w *passWriter) write(pass algo.Pass) {
	shift := w.shiftTo(pass)
	w.out.Heading(narrate.PassHeading(w.notation, shift))
	if w.shifts == profile.ByRules && pass.Number > 1 {
		w.out.Paragraph(narrate.Rules(w.notation, shift))
	}

	if w.shifts == profile.ByRolling {
		w.writeHashed(pass)
	} else {
		w.out.Table(w.tables.of(pass))
	}

	if pass.Outcome == algo.Found {
		w.out.Paragraph(narrate.Match(w.notation, pass.Offset))
		w.latestMatch = pass.Offset
	}
	w.previous = pass
}

// shiftTo returns the snapshot of the shift that leads to a pass. It is filled
// in only as far as a heading and the rules need, which saves replaying a trace.
func (w *passWriter) shiftTo(pass algo.Pass) replay.Snapshot {
	return replay.Snapshot{
		Search: w.search,
		Moment: algo.Moment{Event: algo.Event{Kind: algo.Shift, By: pass.By}},
		Pass:   pass,
		Ended:  w.previous,
	}
}

// writeHashed writes how a pass's hash is worked out, its test, and any comparisons.
func (w *passWriter) writeHashed(pass algo.Pass) {
	var working string
	if pass.Number == 1 {
		w.window = w.search.RollingHash().At(0)
		working = narrate.FirstWindow(w.notation, w.window)
	} else {
		working = narrate.Roll(w.notation, w.search.Text(), w.window)
		w.window = w.window.Next()
	}
	w.writeParagraph(working, narrate.HashTest(w.notation, w.window))

	if pass.Comparisons > 0 {
		w.out.Table(w.tables.of(pass))
	}

	if pass.Outcome == algo.Mismatch {
		w.falseHits++
		w.writeParagraph(narrate.FalseHit(w.notation, w.search, pass.Offset, w.falseHits))
	}
}

// writeParagraph runs narrations together, without the line break after each one's point.
func (w *passWriter) writeParagraph(narrations ...string) {
	sentences := strings.Split(strings.Join(narrations, "\n"), "\n")
	w.out.Paragraph(w.notation.Sentences(sentences...))
}
