package table

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
)

// picturePanel draws the pattern and its table. Under them it draws a copy of
// the pattern for each border that the current entry has tried.
func picturePanel(c views.Context, steps *replay.Table, snapshot replay.TableSnapshot, longestChain int) widget.Panel {
	pattern := steps.Pattern
	m := pattern.Len()
	now, isUnderWay := snapshot.Now()

	g := pictureGrid(c, pattern)
	if isUnderWay {
		// The window follows the border that ends at i, with P[i] and the entry after it.
		border := max(now.J, 0)
		g = g.Follow(m+1, now.I-border, border+2, now.I)
	}
	entries := entryRows(c, g, steps, snapshot)
	headRows := 1 + g.TileRows() + len(entries) // the ruler, the pattern and the tables

	draw := func(rows int) canvas.Block {
		if !isUnderWay {
			row := panels.PatternRow(c, g, pattern, m, panels.NoBackgrounds)
			return slices.Concat(canvas.Block{panels.Ruler(c, g, m, -1)}, g.AtTileHeight(row), entries)
		}

		row := panels.PatternRow(c, g, pattern, m, patternBackgrounds(now))
		copies := drawCopies(c, g, steps.Self, snapshot.Entry, rows-headRows)
		return slices.Concat(canvas.Block{ruler(c, g, m, now)}, g.AtTileHeight(row), entries, copies)
	}

	const mostExtraRows = 6
	least := headRows + 2*(g.TileRows()+1) // two copies, with a brace under each
	preferred := least + 2
	if c.Why || c.Tall { // there are rows for the lengths that a fallback skips
		preferred += 2
	}
	return widget.Panel{
		MinRows:       least,
		PreferredRows: preferred,
		MaxRows:       preferred + min(longestChain+1, mostExtraRows),
		Draw:          draw,
	}
}

// pictureGrid returns a grid with a column for each of f[0] to f[m].
func pictureGrid(c views.Context, pattern *algo.Pattern) widget.Grid {
	m := pattern.Len()

	return c.Grid(widget.GridSpec{
		Gutter:    widget.Gutter(panels.PatternLabel(c), algo.Nextval.String(), borderLabel(c, m), skippedLabel(c, m)),
		Positions: m + 1,
		CharWidth: c.CharWidth(pattern.Text),
		Digits:    widget.Digits(m),
	})
}

// ruler points to i. It also points to j-1, if the convention has a fallback look there.
func ruler(c views.Context, g widget.Grid, m int, now algo.TableStep) canvas.Line {
	if now.Action == algo.TableFallback && now.J > 0 && c.LooksBack() {
		return panels.Ruler(c, g, m, now.I, g.Pointer(now.J-1, canvas.Accent, "j-1", c.Glyphs.Down))
	}
	return panels.Ruler(c, g, m, now.I)
}

// patternBackgrounds colours both ends of the border that a step is about, and P[i]
// by how it compares.
func patternBackgrounds(now algo.TableStep) panels.Backgrounds {
	switch {
	case now.Action == algo.TableSet:
		return panels.BorderEnds(now.Entry, now.Value)
	case now.Action == algo.TableCompare && now.Equal:
		return panels.BorderEnds(now.I, now.J).With(now.I, canvas.Matched)
	case now.Action == algo.TableCompare:
		return panels.BorderEnds(now.I, now.J).With(now.I, canvas.Mismatched)
	case now.Action == algo.TableFallback && slidesCopy(now):
		return nestedBorders(now.I, now.J, now.Value).With(now.I, canvas.Accent)
	default:
		// Either no border is left, or the step is nextval's, which supposes that P[i] has failed.
		return panels.BorderEnds(now.I, now.Value).With(now.I, canvas.Mismatched)
	}
}

// nestedBorders colours the outer border at both ends of P[:k], and within each
// of those ends the inner border at both of its own. In abacaba, with the outer
// border aba and the inner one a, each a is a Border and each b is Matched.
func nestedBorders(k, outer, inner int) panels.Backgrounds {
	outerEnds := panels.BorderEnds(k, outer)
	withinPrefix := panels.BorderEnds(outer, inner)
	withinSuffix := withinPrefix.MovedBy(k - outer)

	return func(j int) canvas.Role {
		switch {
		case withinPrefix(j) == canvas.Border, withinSuffix(j) == canvas.Border:
			return canvas.Border
		case outerEnds(j) == canvas.Border:
			return canvas.Matched
		default:
			return canvas.Plain
		}
	}
}
