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

// hashBrace names the m characters at the current pass with a hash, in the
// colour of its test while that is the step.
func (p picture) hashBrace(hash uint64) widget.Brace {
	offset, role := p.s.Pass.Offset, canvas.Accent
	if e := p.s.Event; e.Kind == algo.Hash && e.Equal {
		role = canvas.Matched
	} else if e.Kind == algo.Hash {
		role = canvas.Mismatched
	}
	return widget.Brace{From: offset, To: offset + p.s.Pattern().Len(), Role: role, Label: p.c.Say("label.hash_value", locale.Args{"hash": notation.Decimal(hash)})}
}

func hasWindow(s replay.Snapshot) bool { return s.Text().Len() >= s.Pattern().Len() }

// markWindow braces the window, and at a shift shows what leaves it and what enters.
func (p picture) markWindow(marks *textMarks) {
	c, g, s := p.c, p.g, p.s
	if marks.under = (canvas.Block{nil}); !hasWindow(s) {
		return
	}
	brace := p.hashBrace(s.RollingHash().At(s.Pass.Offset).Value)
	if s.Event.Kind == algo.Shift {
		out, in := s.Ended.Offset, brace.To-1
		marks.grounds = panels.Grounds(panels.NoGrounds).With(out, canvas.Accent).With(in, canvas.Accent)
		marks.above = []widget.Label{g.Pointer(out, canvas.Accent, c.Word("label.out"), c.Glyphs.Down), g.Pointer(in, canvas.Accent, c.Word("label.in"), c.Glyphs.Down)}
		if c.Motion.Moving() {
			g, brace.From = g.Sliding(c.Motion, out, out+1)
			brace.To, brace.Label = brace.From+s.Pattern().Len(), ""
		}
	}
	marks.under[0] = g.Braced([]widget.Brace{brace})
}

// underWindow braces the pattern with its hash, until characters are compared.
func (p picture) underWindow(rows int) canvas.Block {
	if kind := p.s.Event.Kind; kind == algo.Compare || p.s.Pass.Outcome == algo.Found {
		return p.under(rows)
	}
	return canvas.Block{p.g.Braced([]widget.Brace{p.hashBrace(p.s.RollingHash().Pattern)})}
}

// hashNotes returns what the hash test of each pass from an offset came to.
func (p picture) hashNotes(first int) func(algo.Pass) (canvas.Role, string) {
	c, s := p.c, p.s
	hash := s.RollingHash()
	if s.Counts.HashTests == 0 {
		return func(algo.Pass) (canvas.Role, string) { return canvas.Plain, "" }
	}
	windows := replay.WindowHashes(hash, first, s.Pass.Offset)
	return func(pass algo.Pass) (canvas.Role, string) {
		isCurrent := pass.Number == s.Pass.Number
		test := c.Say("note.window", locale.Args{"test": c.HashTest(windows[pass.Offset-first], hash.Pattern)})
		switch {
		case pass.Number > s.Counts.HashTests:
			return canvas.Plain, ""
		case pass.Outcome == algo.Mismatch && (!isCurrent || s.Event.Kind != algo.Compare):
			return canvas.Mismatched, c.Word("label.false_hit")
		case pass.Outcome == algo.Found && !isCurrent:
			return canvas.Matched, p.found(pass)
		case pass.Outcome != algo.Rejected:
			return canvas.Matched, test
		case isCurrent:
			return canvas.Mismatched, test
		default:
			return canvas.Quiet, test
		}
	}
}
