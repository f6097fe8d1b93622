package search

import (
	"fmt"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// passes returns the rows under the text, for up to so many of the latest passes.
func (p picture) passes(count int) panels.Passes {
	passes := panels.Passes{
		Search:      p.s.Search,
		Latest:      p.s.Trace.Passes(p.s.Moment, count),
		Shifted:     p.s.Event.Kind == algo.Shift,
		Backgrounds: p.patternBackgrounds(),
		Label:       p.passLabel,
		Note:        p.passNote,
		SkipLabel:   func(offset int) string { return panels.TriedShiftLabel(p.c, offset-p.s.Ended.Offset) },
		Under:       p.underPattern,
	}

	if p.s.Profile().Hashes() {
		passes.Note = p.hashNotes(passes.Latest[0].Offset)
		passes.Under = p.underHashedPattern
	}
	return passes
}

// patternBackgrounds colours the pattern by what the pass has learnt, and highlights
// the character that the step points to.
func (p picture) patternBackgrounds() panels.Backgrounds {
	event := p.s.Event
	learnt := panels.Backgrounds(p.roleOf)
	isAboutToCompare := event.Kind == algo.Start || event.Kind == algo.Shift && !p.c.Motion.Moving()

	switch {
	case p.hasDecider && p.decider.Shift == event.By:
		// The shift has brought this character under the one that decided it.
		return learnt.With(p.decider.I-p.s.Pass.Offset, canvas.Accent)
	case !p.hasDecider && p.pointerI() >= 0 && isAboutToCompare:
		return learnt.With(event.J, canvas.Accent)
	default:
		return learnt
	}
}

// roleOf returns the colour of P[j]. At a fallback, only the new border is
// highlighted, and the border that the pass began with is drawn as matched.
// So is that border once the pass has found the pattern.
func (p picture) roleOf(j int) canvas.Role {
	event := p.s.Event
	isFallback := event.Kind == algo.Fallback
	if isFallback && panels.BorderEnds(event.J, event.To)(j) == canvas.Border {
		return canvas.Border
	}

	role := notation.RoleIn(p.s.Pass, j)
	if role == canvas.Border && (isFallback || p.s.Pass.Outcome == algo.Found) {
		return canvas.Matched
	}
	return role
}

// passLabel numbers a pass. A search that ended without comparing anything has no pass to number.
func (p picture) passLabel(pass algo.Pass) string {
	if p.s.Event.Kind == algo.Done && p.s.Counts.Passes() == 0 {
		return p.c.Word("row.pattern")
	}
	return narrate.PassLabel(p.c.Notation, pass.Number)
}

// passNote returns what is written after a pass's row. The current pass has its
// match named in the brace under it, until a fallback needs that place.
func (p picture) passNote(pass algo.Pass) (canvas.Role, string) {
	kind := p.s.Event.Kind
	isCurrent := pass.Number == p.s.Pass.Number

	switch {
	case isCurrent && kind == algo.Shift && p.shiftIsNamedAfterRow():
		return canvas.Accent, p.shiftWords()
	case pass.Outcome == algo.Found && (!isCurrent || kind == algo.Fallback):
		return canvas.Matched, p.foundWords(pass)
	default:
		return canvas.Plain, ""
	}
}

func (p picture) foundWords(pass algo.Pass) string {
	return p.c.Say("note.found", locale.Args{"at": p.c.Position(pass.Offset)})
}

// shiftWords names the shift, with its arithmetic if a border decided it: "shift 3 = 5-2".
func (p picture) shiftWords() string {
	words := p.c.Say("note.shift", locale.Args{"by": strconv.Itoa(p.s.Event.By)})
	if matched, border, looksUp := p.s.Lookup(); looksUp && border > 0 {
		words += fmt.Sprintf(" = %d-%d", matched, border)
	}
	return words
}

// shiftIsNamedAfterRow reports whether the shift is named after the pattern. Its
// usual place is under the arrow, but there it may crowd j or the brace's label.
func (p picture) shiftIsNamedAfterRow() bool {
	const gap = 2

	g := p.g
	pass := p.s.Pass
	width := canvas.Width(p.shiftWords())

	braceIsShort := pass.Known > 0 && pass.Known*g.Pitch <= canvas.Width(p.c.Word("label.known"))+widget.BraceEnds
	arrowIsShort := pass.By*g.Pitch+g.Pitch/2 <= width
	rowEnd := g.Right(pass.Offset + p.s.Pattern().Len() - 1)
	return (braceIsShort || arrowIsShort) && rowEnd+gap+width <= g.Width
}

// underPattern draws the braces and labels that say what the step did.
func (p picture) underPattern(rows int) canvas.Block {
	event := p.s.Event
	pass := p.s.Pass

	switch {
	case event.Kind == algo.Fallback:
		return p.underFallback(rows)
	case pass.Outcome == algo.Found:
		return canvas.Block{p.g.Braces([]widget.Brace{p.wholeBrace(canvas.Matched, p.foundWords(pass))})}
	case event.Kind == algo.Done:
		return nil
	case event.Kind == algo.Shift && !p.shiftIsNamedAfterRow():
		return canvas.Block{p.g.Braces(panels.KnownBrace(p.c, pass), p.labelJ(), p.labelUnderArrow())}
	default:
		return canvas.Block{p.g.Braces(panels.KnownBrace(p.c, pass), p.labelJ())}
	}
}

// wholeBrace returns a brace round the m positions of the current pass.
func (p picture) wholeBrace(role canvas.Role, label string) widget.Brace {
	offset := p.s.Pass.Offset
	return widget.Brace{From: offset, To: offset + p.s.Pattern().Len(), Role: role, Label: label}
}

func (p picture) labelJ() widget.Label {
	j := p.s.Event.J
	return p.g.Pointer(p.s.Pass.Offset+j, canvas.Accent, "j="+p.c.Position(j), p.c.Glyphs.Up)
}

// labelUnderArrow names the shift under the middle of its arrow, or further left
// if the words would reach the pattern.
func (p picture) labelUnderArrow() widget.Label {
	offset := p.s.Pass.Offset
	tail := p.g.Left(max(offset-p.s.Event.By, p.g.From))
	head := p.g.Left(offset) - 1

	label := widget.LabelAround(tail, head, canvas.Accent, p.shiftWords())
	label.Column = min(label.Column, head-canvas.Width(label.Text))
	return label
}

// underFallback braces the border that j falls back to.
func (p picture) underFallback(rows int) canvas.Block {
	c, g := p.c, p.g
	event := p.s.Event
	offset := p.s.Pass.Offset

	// A convention without a sentinel can't write that j falls before the pattern's start.
	label := p.labelJ()
	if event.To >= 0 || c.Convention.HasSentinel() {
		label = panels.FallbackLabel(c, g, offset+event.J, event.J, event.To)
	}

	hasBorder := p.s.Pattern().Table(algo.Next)[event.J] > 0
	if !hasBorder || event.To > 0 {
		return panels.BorderBraces(c, g, rows, offset, event.J, event.To, label)
	}

	// There are borders, but nextval passes over them all.
	brace := widget.Brace{From: offset, To: offset + event.J, Role: canvas.Quiet}
	words := widget.Label{
		Column: g.Left(max(offset, g.From)),
		Role:   canvas.Quiet,
		Text:   c.Word("label.no_useful_border"),
	}
	block := canvas.Block{g.Braces([]widget.Brace{brace}, label), g.Place(nil, words)}
	return block[:rows]
}
