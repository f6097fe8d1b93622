package table

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/notation"
)

// copies has what is needed to label the copies of the pattern. Each border that
// an entry tries is drawn as a pass of a search of the pattern for itself.
type copies struct {
	c       views.Context
	g       widget.Grid
	pattern *algo.Pattern
	now     algo.TableStep
	current algo.Pass // the latest copy
}

// drawCopies draws the borders that have been tried in the steps so far of one entry.
func drawCopies(c views.Context, g widget.Grid, self *algo.Search, entry []algo.TableStep, rows int) canvas.Block {
	passes := passesOf(entry)
	if len(passes) == 0 {
		return nil
	}

	now := entry[len(entry)-1]
	cs := copies{
		c:       c,
		g:       g,
		pattern: self.Pattern(),
		now:     now,
		current: passes[len(passes)-1],
	}
	return panels.Passes{
		Search:        self,
		Latest:        passes,
		Shifted:       slidesCopy(now),
		Backgrounds:   cs.backgrounds(),
		KeepsPrevious: true,
		Until:         now.I + 1,
		Label:         cs.label,
		Note:          cs.note,
		SkipLabel:     func(offset int) string { return panels.TriedLengthLabel(c, now.I-offset) },
		Under:         func(int) canvas.Block { return canvas.Block{cs.braceRow()} },
	}.Draw(c, g, rows)
}

// passesOf turns an entry's steps into passes of the pattern over itself. The
// first entry has none, since it has no border to try.
func passesOf(entry []algo.TableStep) []algo.Pass {
	var passes []algo.Pass
	for _, step := range entry {
		if len(passes) == 0 && step.J >= 0 {
			passes = append(passes, passAt(step.I, step.J))
		}

		if step.Action == algo.TableCompare || step.Action == algo.TableInherit {
			latest := &passes[len(passes)-1]
			latest.Comparisons = 1

			// Nextval inherits where P[j] equals P[i], and so would fail just as P[i] has.
			if !step.Equal || step.Action == algo.TableInherit {
				latest.Outcome = algo.Mismatch
			}
		}

		if slidesCopy(step) {
			next := passAt(step.I, step.Value)
			next.By = step.J - step.Value
			passes = append(passes, next)
		}
	}
	return passes
}

// passAt returns the pass that is about to compare P[i] with P[j]. If j is -1,
// the copy stands just past P[i].
func passAt(i, j int) algo.Pass {
	known := max(j, 0)
	return algo.Pass{
		Offset: i - j,
		Known:  known,
		First:  known,
		Last:   known,
	}
}

// backgrounds colours the latest copy.
func (cs copies) backgrounds() panels.Backgrounds {
	now, current := cs.now, cs.current
	backgrounds := panels.Backgrounds(func(j int) canvas.Role { return notation.RoleIn(current, j) })
	comparesNext := current.Comparisons == 0 && current.Offset <= now.I && now.I < cs.pattern.Len()

	switch {
	case now.Action == algo.TableSet && now.Value > 0: // the character that matched has joined the border
		return backgrounds.With(current.Last, canvas.Border)
	case comparesNext && !cs.c.Motion.Moving():
		return backgrounds.With(current.Last, canvas.Accent)
	default:
		return backgrounds
	}
}

// label names a copy by its border, or under nextval by the table that puts it there.
func (cs copies) label(pass algo.Pass) string {
	switch {
	case replay.DerivesNextval(cs.now) && pass.By == 0:
		return algo.Next.String()
	case replay.DerivesNextval(cs.now):
		return algo.Nextval.String()
	case cs.now.Action == algo.TableSet && pass.Outcome != algo.Mismatch && cs.now.Value > 0:
		return panels.GrownBorderLabel(cs.c, cs.now.Value)
	default:
		return panels.BorderLabel(cs.c, pass.Known)
	}
}

// note returns the words that stand beside a copy, if any.
func (cs copies) note(pass algo.Pass) (canvas.Role, string) {
	c, pattern := cs.c, cs.pattern
	i := cs.now.I
	isNextval := replay.DerivesNextval(cs.now)

	switch {
	case isNextval && pass.Outcome == algo.Mismatch:
		return canvas.Mismatched, c.Say("label.fails_again", locale.Args{"char": c.Char(pattern.At(i))})
	case isNextval && i < pattern.Len() && pass.Offset <= i:
		return canvas.Quiet, c.Word("label.may_match")
	case pass.Outcome == algo.Mismatch:
		return canvas.Mismatched, panels.Unequal(c, pattern.At(pass.Last), pattern.At(i))
	default:
		return canvas.Plain, ""
	}
}

// braceRow draws what goes under the latest copy: the length of a border that
// has just been written, or else what is known to match and where j is.
func (cs copies) braceRow() canvas.Line {
	c, g := cs.c, cs.g
	now, current := cs.now, cs.current
	j := now.I - current.Offset

	switch {
	case now.Action == algo.TableSet && now.Value > 0:
		border := widget.Brace{
			From:  current.Offset,
			To:    now.Entry,
			Role:  canvas.Border,
			Label: c.Say("label.length", locale.Args{"b": strconv.Itoa(now.Value)}),
		}
		return g.Braces([]widget.Brace{border})
	case now.Action == algo.TableSet:
		return g.Place(nil, g.Pointer(now.I, canvas.Quiet, c.Word("label.no_border"), c.Glyphs.Up))
	case now.Action == algo.TableFallback && now.Value >= 0:
		return g.Braces(panels.KnownBrace(c, current), panels.FallbackLabel(c, g, now.I, now.J, now.Value))
	case now.Action == algo.TableFallback && c.Convention.HasSentinel():
		return g.Place(nil, panels.FallbackLabel(c, g, now.I, j, now.Value))
	default:
		pointer := g.Pointer(now.I, canvas.Accent, "j="+c.Position(j), c.Glyphs.Up)
		return g.Braces(panels.KnownBrace(c, current), pointer)
	}
}
