package search

import (
	"fmt"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// A picture is the text, and the pattern under it pass by pass.
type picture struct {
	c views.Context
	g widget.Grid
	s replay.Snapshot
	// See [replay.Snapshot.Decider].
	decider   algo.Rule
	isDecided bool
}

func picturePanel(c views.Context, s replay.Snapshot, matches *replay.MatchMap) widget.Panel {
	n, m := s.Text().Len(), s.Pattern().Len()
	gutter := widget.Gutter(panels.TextLabel(c), c.Word("row.pattern"), c.Word("label.whole"), narrate.PassLabel(c.Notation, int64(n)), skipLabel(c, m))
	p := picture{c: c, s: s}
	p.decider, p.isDecided = s.Decider()
	focus := p.i()
	if p.isDecided {
		focus = p.decider.I
	} else if focus < 0 {
		focus = s.Pass.Offset + s.Pass.Last
	}
	start := min(s.Pass.Offset, focus)
	if s.Profile().Hashes() {
		start = max(start-1, 0) // with the character that has left
	}
	p.g = panels.Follow(c.Grid(widget.Need{Gutter: gutter, Columns: max(n, m), Char: c.CharWidth(s.Text(), s.Pattern().Text)}), n, m, start, focus)

	const manyPasses, manySkipped = 24, 4
	least := panels.StripRows(p.g, s) + 3 + 2*p.g.TileRows() // with the ruler, the marks and j
	if s.Profile().Hashes() {
		least++ // the window's brace is never left out
	}
	good, more := least+3, int(s.Trace.AtPass(manyPasses).Counts.Shifts)+min(m-1, manySkipped)
	if c.Why {
		good += min(m-1, manySkipped) - 1
	}
	if c.Tall {
		more += min(more, manySkipped) // to space them out
	}
	return widget.Panel{Least: least, Good: good, Most: max(good, least+more), Draw: func(rows int) canvas.Block {
		head := slices.Concat(panels.Strip(c, p.g, s, matches), p.head(rows > least || s.Profile().Hashes()))
		return append(head, p.passes(rows).Draw(c, p.g, rows-len(head))...)
	}}
}

func skipLabel(c views.Context, by int) string {
	return c.Say("label.shift_tried", locale.Args{"by": strconv.Itoa(by)})
}

// grounds colours the pattern by what the pass has learnt, and the step does.
func (p picture) grounds() panels.Grounds {
	e, pass := p.s.Event, p.s.Pass
	learnt := panels.Grounds(func(j int) canvas.Role {
		role := notation.RoleIn(pass, j)
		switch {
		case e.Kind == algo.Fallback && panels.BothEnds(e.J, e.To)(j) == canvas.Border:
			return canvas.Border
		case role == canvas.Border && (e.Kind == algo.Fallback || pass.Outcome == algo.Found):
			return canvas.Matched
		default:
			return role
		}
	})
	switch {
	case p.isDecided && p.decider.Shift == e.By: // the character that it brings under the one that decided it
		return learnt.With(p.decider.I-pass.Offset, canvas.Accent)
	case !p.isDecided && p.i() >= 0 && (e.Kind == algo.Start || e.Kind == algo.Shift && !p.c.Motion.Moving()):
		return learnt.With(e.J, canvas.Accent)
	default:
		return learnt
	}
}

func (p picture) passes(count int) panels.Passes {
	c, s := p.c, p.s
	passes := panels.Passes{
		Search: s.Search, Latest: s.Trace.Passes(s.Moment, count), Shifted: s.Event.Kind == algo.Shift, Grounds: p.grounds(), Under: p.under,
		Label: func(pass algo.Pass) string {
			if s.Event.Kind == algo.Done && s.Counts.Passes() == 0 {
				return c.Word("row.pattern")
			}
			return narrate.PassLabel(c.Notation, pass.Number)
		},
		Note: func(pass algo.Pass) (canvas.Role, string) {
			switch isCurrent := pass.Number == s.Pass.Number; {
			case isCurrent && s.Event.Kind == algo.Shift && p.shiftGoesAfter():
				return canvas.Accent, p.shift()
			case pass.Outcome != algo.Found || isCurrent && s.Event.Kind != algo.Fallback:
				return canvas.Plain, ""
			default:
				return canvas.Matched, p.found(pass)
			}
		},
		SkipLabel: func(offset int) string { return skipLabel(c, offset-s.Ended.Offset) },
	}
	if s.Profile().Hashes() {
		passes.Note, passes.Under = p.hashNotes(passes.Latest[0].Offset), p.underWindow
	}
	return passes
}

func (p picture) found(pass algo.Pass) string {
	return p.c.Say("note.found", locale.Args{"at": p.c.Position(pass.Offset)})
}

// shift names the shift, with its arithmetic if a border has decided it.
func (p picture) shift() string {
	words := p.c.Say("note.shift", locale.Args{"by": strconv.Itoa(p.s.Event.By)})
	if k, border, looksUp := p.s.Lookup(); looksUp && border > 0 {
		words += fmt.Sprintf(" = %d-%d", k, border)
	}
	return words
}

// shiftGoesAfter reports whether the shift is named after the pattern, because
// under its arrow the words would crowd those of the brace or of j.
func (p picture) shiftGoesAfter() bool {
	g, pass, width := p.g, p.s.Pass, canvas.Width(p.shift())
	braceIsShort := pass.Known > 0 && pass.Known*g.Pitch <= canvas.Width(p.c.Word("label.known"))+2
	return (braceIsShort || pass.By*g.Pitch+g.Pitch/2 <= width) && g.Right(pass.Offset+p.s.Pattern().Len()-1)+2+width <= g.Width
}

// under draws the braces and labels that say what the step did.
func (p picture) under(rows int) canvas.Block {
	c, g, e, pass := p.c, p.g, p.s.Event, p.s.Pass
	j := g.Pointer(pass.Offset+e.J, canvas.Accent, "j="+c.Position(e.J), c.Glyphs.Up)
	switch {
	case e.Kind == algo.Fallback:
		return p.fallback(rows, j)
	case pass.Outcome == algo.Found:
		return canvas.Block{g.Braced([]widget.Brace{{From: pass.Offset, To: pass.Offset + p.s.Pattern().Len(), Role: canvas.Matched, Label: p.found(pass)}})}
	case e.Kind == algo.Done:
		return nil
	case e.Kind == algo.Shift && !p.shiftGoesAfter():
		words := p.shift()
		shift := widget.LabelAround(g.Left(max(pass.Offset-e.By, g.From)), g.Left(pass.Offset)-1, canvas.Accent, words)
		shift.Column = min(shift.Column, g.Left(pass.Offset)-canvas.Width(words)-1)
		return canvas.Block{g.Braced(panels.KnownBrace(c, pass), j, shift)}
	default:
		return canvas.Block{g.Braced(panels.KnownBrace(c, pass), j)}
	}
}

func (p picture) fallback(rows int, j widget.Label) canvas.Block {
	c, g, e, offset := p.c, p.g, p.s.Event, p.s.Pass.Offset
	if e.To >= 0 || c.Convention.HasSentinel() {
		j = panels.Fallen(c, g, offset+e.J, e.J, e.To)
	}
	if e.To <= 0 && p.s.Pattern().Table(algo.Next)[e.J] > 0 { // there are borders, but nextval passes over them
		brace := widget.Brace{From: offset, To: offset + e.J, Role: canvas.Quiet}
		words := widget.Label{Column: g.Left(max(offset, g.From)), Role: canvas.Quiet, Text: c.Word("label.all_doomed")}
		return canvas.Block{g.Braced([]widget.Brace{brace}, j), g.Place(nil, words)}[:rows]
	}
	return panels.BorderBraces(c, g, rows, offset, e.J, e.To, j)
}
