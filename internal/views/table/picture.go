package table

import (
	"slices"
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

// A picture is the pattern and its table, with a copy of the pattern under it
// for each border that the current entry has tried.
type picture struct {
	c     views.Context
	g     widget.Grid
	self  *algo.Search
	now   algo.TableStep
	tries []algo.Pass
}

func picturePanel(c views.Context, t *replay.Table, at replay.TableSnapshot, chain int) widget.Panel {
	m := t.Pattern.Len()
	now, isUnderWay := at.Now()
	p := picture{c: c, self: t.Self, now: now, tries: tries(at.Entry)}
	gutter := widget.Gutter(panels.PatternLabel(c), algo.Nextval.String(), borderLabel(c, m), skipLabel(c, m))
	p.g = c.Grid(widget.Need{Gutter: gutter, Columns: m + 1, Char: c.CharWidth(t.Pattern.Text), Digits: widget.Digits(m)})
	if reach := max(now.J, 0); isUnderWay {
		p.g = p.g.Follow(m+1, now.I-reach, reach+2, now.I)
	}
	tiles := p.g.TileRows()
	entries := entryRows(c, p.g, t, at)
	head := 1 + tiles + len(entries)
	least := head + 2*tiles + 2 // two tries, with a brace under each
	good := least + 2
	if c.Why || c.Tall {
		good += 2
	}
	return widget.Panel{Least: least, Good: good, Most: good + min(chain+1, 6), Draw: func(rows int) canvas.Block {
		if !isUnderWay {
			row := panels.PatternRow(c, p.g, t.Pattern, m, panels.NoGrounds)
			return slices.Concat(canvas.Block{panels.Ruler(c, p.g, m, -1)}, p.g.Raised(row), entries)
		}
		row := panels.PatternRow(c, p.g, t.Pattern, m, p.topGrounds())
		return slices.Concat(canvas.Block{p.ruler()}, p.g.Raised(row), entries, p.copies(rows-head))
	}}
}

func borderLabel(c views.Context, length int) string {
	return c.Say("label.border", locale.Args{"b": strconv.Itoa(length)})
}

func skipLabel(c views.Context, length int) string {
	return c.Say("label.length_tried", locale.Args{"b": strconv.Itoa(length)})
}

// tries turns an entry's steps into passes of the pattern over itself.
func tries(entry []algo.TableStep) (passes []algo.Pass) {
	try := func(i, j, by int) {
		known := max(j, 0)
		passes = append(passes, algo.Pass{Offset: i - j, By: by, Known: known, First: known, Last: known})
	}
	for _, s := range entry {
		if len(passes) == 0 && s.J >= 0 {
			try(s.I, s.J, 0)
		}
		if s.Action == algo.TableCompare || s.Action == algo.TableInherit {
			latest := &passes[len(passes)-1]
			if latest.Comparisons = 1; !s.Equal || s.Action == algo.TableInherit {
				latest.Outcome = algo.Mismatch
			}
		}
		if slides(s) {
			try(s.I, s.Value, s.J-s.Value)
		}
	}
	return passes
}

// ruler points to i, and to an entry that a fallback finds just before j.
func (p picture) ruler() canvas.Line {
	c, now := p.c, p.now
	var before []widget.Label
	if now.Action == algo.TableFallback && now.J > 0 && c.LooksBack() {
		before = append(before, p.g.Pointer(now.J-1, canvas.Accent, "j-1", c.Glyphs.Down))
	}
	return panels.Ruler(c, p.g, p.self.Pattern().Len(), now.I, before...)
}

// ends returns the border that the step is about, and what it is a border of.
func (p picture) ends() panels.Grounds {
	switch p.now.Action {
	case algo.TableSet:
		return panels.BothEnds(p.now.Entry, p.now.Value)
	case algo.TableCompare:
		return panels.BothEnds(p.now.I, p.now.J)
	default:
		return panels.BothEnds(p.now.I, p.now.Value)
	}
}

func (p picture) topGrounds() panels.Grounds {
	switch now := p.now; {
	case now.Action == algo.TableSet:
		return p.ends()
	case now.Action == algo.TableCompare && now.Equal:
		return p.ends().With(now.I, canvas.Matched)
	case slides(now) && !replay.Derives(now):
		return nested(now.I, now.J, now.Value).With(now.I, canvas.Accent)
	default:
		return p.ends().With(now.I, canvas.Mismatched)
	}
}

// nested picks out the border at both ends of the first k characters, and at both
// ends of each of those the shorter border within it.
func nested(k, outer, inner int) panels.Grounds {
	return func(j int) canvas.Role {
		switch within := panels.BothEnds(outer, inner); {
		case within(j) == canvas.Border, within.From(k-outer)(j) == canvas.Border:
			return canvas.Border
		case panels.BothEnds(k, outer)(j) == canvas.Border:
			return canvas.Matched
		default:
			return canvas.Plain
		}
	}
}

func (p picture) copies(rows int) canvas.Block {
	if len(p.tries) == 0 {
		return nil
	}
	c, now, current := p.c, p.now, p.tries[len(p.tries)-1]
	grounds := panels.Grounds(func(j int) canvas.Role { return notation.RoleIn(current, j) })
	if now.Action == algo.TableSet && now.Value > 0 {
		grounds = grounds.With(current.Last, canvas.Border)
	} else if current.Comparisons == 0 && current.Offset <= now.I && now.I < p.self.Pattern().Len() && !c.Motion.Moving() {
		grounds = grounds.With(current.Last, canvas.Accent)
	}
	return panels.Passes{
		Search: p.self, Latest: p.tries, Shifted: slides(now), Grounds: grounds, KeepsEnded: true, Until: now.I + 1,
		Label: p.label, Note: p.note, Under: p.under,
		SkipLabel: func(offset int) string { return skipLabel(c, now.I-offset) },
	}.Draw(c, p.g, rows)
}

func (p picture) label(try algo.Pass) string {
	switch {
	case replay.Derives(p.now) && try.By == 0:
		return algo.Next.String()
	case replay.Derives(p.now):
		return algo.Nextval.String()
	case p.now.Action == algo.TableSet && try.Outcome != algo.Mismatch:
		return borderLabel(p.c, p.now.Value)
	default:
		return borderLabel(p.c, try.Known)
	}
}

func (p picture) note(try algo.Pass) (canvas.Role, string) {
	c, pattern, i := p.c, p.self.Pattern(), p.now.I
	switch {
	case replay.Derives(p.now) && try.Outcome == algo.Mismatch:
		return canvas.Mismatched, c.Say("label.doomed", locale.Args{"char": c.Char(pattern.At(i))})
	case replay.Derives(p.now) && i < pattern.Len() && try.Offset <= i:
		return canvas.Quiet, c.Word("label.may_match")
	case try.Outcome == algo.Mismatch:
		return canvas.Mismatched, panels.Unequal(c, pattern.At(try.Last), pattern.At(i))
	default:
		return canvas.Plain, ""
	}
}

func (p picture) under(int) canvas.Block {
	c, g, now, current := p.c, p.g, p.now, p.tries[len(p.tries)-1]
	j := now.I - current.Offset
	switch {
	case now.Action == algo.TableSet && now.Value > 0:
		length := c.Say("label.length", locale.Args{"b": strconv.Itoa(now.Value)})
		return canvas.Block{g.Braced([]widget.Brace{{From: current.Offset, To: now.Entry, Role: canvas.Border, Label: length}})}
	case now.Action == algo.TableSet:
		return canvas.Block{g.Place(nil, g.Pointer(now.I, canvas.Quiet, c.Word("label.no_border"), c.Glyphs.Up))}
	case now.Action == algo.TableFallback && now.Value < 0 && c.Convention.HasSentinel():
		return canvas.Block{g.Place(nil, panels.Fallen(c, g, now.I, j, now.Value))}
	case now.Action == algo.TableFallback && now.Value >= 0:
		return canvas.Block{g.Braced(panels.KnownBrace(c, current), panels.Fallen(c, g, now.I, now.J, now.Value))}
	default:
		return canvas.Block{g.Braced(panels.KnownBrace(c, current), g.Pointer(now.I, canvas.Accent, "j="+c.Position(j), c.Glyphs.Up))}
	}
}
