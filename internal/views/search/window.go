package search

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/notation"
)

// hasWindow reports whether the text is long enough for Rabin-Karp to hash any of it.
func hasWindow(s replay.Snapshot) bool { return s.Text().Len() >= s.Pattern().Len() }

// hashBrace labels the m positions of the current pass with a hash. At a hash
// test, its colour says whether the hashes are equal.
func (p picture) hashBrace(hash uint64) widget.Brace {
	label := p.c.Say("label.hash_value", locale.Args{"hash": notation.Decimal(hash)})

	switch event := p.s.Event; {
	case event.Kind != algo.Hash:
		return p.wholeBrace(canvas.Accent, label)
	case event.Equal:
		return p.wholeBrace(canvas.Matched, label)
	default:
		return p.wholeBrace(canvas.Mismatched, label)
	}
}

// markWindow braces the window with its hash. At a shift it also points to the
// character that leaves the window and the one that enters.
func (p picture) markWindow(marks *textMarks) {
	c, g := p.c, p.g
	s := p.s
	if !hasWindow(s) {
		marks.under = canvas.Block{nil}
		return
	}

	brace := p.hashBrace(s.RollingHash().At(s.Pass.Offset).Value)
	if s.Event.Kind == algo.Shift {
		leaving := s.Ended.Offset
		entering := brace.To - 1
		none := panels.Backgrounds(panels.NoBackgrounds)
		marks.backgrounds = none.With(leaving, canvas.Accent).With(entering, canvas.Accent)
		marks.above = []widget.Label{
			g.Pointer(leaving, canvas.Accent, c.Word("label.out"), c.Glyphs.Down),
			g.Pointer(entering, canvas.Accent, c.Word("label.in"), c.Glyphs.Down),
		}

		// The brace slides along with the pattern, and has no hash until it arrives.
		if c.Motion.Moving() {
			g, brace.From = g.Sliding(c.Motion, leaving, leaving+1)
			brace.To = brace.From + s.Pattern().Len()
			brace.Label = ""
		}
	}
	marks.under = canvas.Block{g.Braces([]widget.Brace{brace})}
}

// underHashedPattern braces the pattern with its hash, except at a comparison or
// a match, which look as they do in any other search.
func (p picture) underHashedPattern(rows int) canvas.Block {
	if p.s.Event.Kind == algo.Compare || p.s.Pass.Outcome == algo.Found {
		return p.underPattern(rows)
	}

	brace := p.hashBrace(p.s.RollingHash().Pattern)
	return canvas.Block{p.g.Braces([]widget.Brace{brace})}
}

// hashNotes returns a function that says what came of a pass's hash test. It
// serves the passes from an offset on.
func (p picture) hashNotes(firstOffset int) func(algo.Pass) (canvas.Role, string) {
	c, s := p.c, p.s
	if s.Counts.HashTests == 0 {
		return func(algo.Pass) (canvas.Role, string) { return canvas.Plain, "" }
	}

	hash := s.RollingHash()
	windowHashes := replay.WindowHashes(hash, firstOffset, s.Pass.Offset)
	return func(pass algo.Pass) (canvas.Role, string) {
		isCurrent := pass.Number == s.Pass.Number
		isBeingCompared := isCurrent && s.Event.Kind == algo.Compare
		windowHash := windowHashes[pass.Offset-firstOffset]
		test := c.Say("note.window", locale.Args{"test": c.HashTest(windowHash, hash.Pattern)})

		switch {
		case pass.Number > s.Counts.HashTests: // its hash has yet to be tested
			return canvas.Plain, ""
		case pass.Outcome == algo.Mismatch && !isBeingCompared:
			return canvas.Mismatched, c.Word("label.false_hit")
		case pass.Outcome == algo.Found && !isCurrent:
			return canvas.Matched, p.foundWords(pass)
		case pass.Outcome != algo.Rejected:
			return canvas.Matched, test
		case isCurrent:
			return canvas.Mismatched, test
		default:
			return canvas.Quiet, test
		}
	}
}
