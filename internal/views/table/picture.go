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
)

// picturePanel draws the table and its pattern. Under them it draws a copy of the pattern
// for each border that the current entry has tried, or else why one border leads to the next.
func picturePanel(c views.Context, steps *replay.Table, snapshot replay.TableSnapshot, longestChain int) widget.Panel {
	pattern := steps.Pattern
	m := pattern.Len()
	now, isUnderWay := snapshot.Now()

	g := panels.TableGrid(c, pattern)
	if isUnderWay {
		g = panels.FollowBorder(g, m, now.I, max(now.J, 0))
	}
	entries := entryRows(c, g, steps, snapshot)
	headRows := 1 + len(entries) + 1 + g.TileRows() // the ruler, the tables, the boxes and the pattern

	// Only a tall page has the rows for large tiles in the copies too.
	copyGrid := g
	copyGrid.Tall = g.Tall && c.Tall

	draw := func(rows int) canvas.Block {
		switch {
		case !isUnderWay:
			row := g.AtTileHeight(panels.PatternRow(c, g, pattern, m, panels.NoBackgrounds))
			return slices.Concat(canvas.Block{panels.Ruler(c, g, m, -1)}, entries, canvas.Block{nil}, row)
		case nestsBorders(now):
			return newNested(c, g, steps, snapshot).draw(rows)
		}

		row := g.AtTileHeight(panels.PatternRow(c, g, pattern, m, patternBackgrounds(now)))
		copies := drawCopies(c, copyGrid, steps.Self, snapshot.Entry, rows-headRows)
		ruler := canvas.Block{panels.Ruler(c, g, m, now.I)}
		return slices.Concat(ruler, entries, canvas.Block{boxesOf(c, g, now)}, row, copies)
	}

	const mostExtraRows = 3
	least := headRows + 2*(copyGrid.TileRows()+1) // two copies, with a brace under each
	preferred := least + 1
	if c.Why || c.Tall { // there are rows for the lengths that a fallback skips
		preferred += 3
	}
	return widget.Panel{
		MinRows:       least,
		PreferredRows: preferred,
		MaxRows:       preferred + min(longestChain+1, mostExtraRows),
		Draw:          draw,
	}
}

// boxesOf marks both ends of the border that a step of next compares or writes.
func boxesOf(c views.Context, g widget.Grid, now algo.TableStep) canvas.Line {
	switch now.Action {
	case algo.TableCompare:
		return boxes(c, g, now.I, now.J)
	case algo.TableSet:
		return boxes(c, g, now.Entry, now.Value)
	default:
		return nil
	}
}

// boxes draws braces over both ends of a border of the first k characters. If the ends
// overlap, there is room only for the left one.
func boxes(c views.Context, g widget.Grid, k, border int) canvas.Line {
	braces := []widget.Brace{box(c, g, 0, border)}
	if !endsOverlap(k, border) {
		braces = append(braces, box(c, g, k-border, border))
	}
	return g.Braces(braces)
}

func endsOverlap(k, border int) bool { return 2*border > k }

// box returns the brace of one end of a border.
func box(c views.Context, g widget.Grid, from, border int) widget.Brace {
	length := strconv.Itoa(border)
	brace := widget.Brace{From: from, To: from + border, Role: canvas.Border, IsAbove: true}
	return g.Labelled(brace, c.Say("label.the_border", locale.Args{"b": length}), length)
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
	case now.Action == algo.TableFallback && slidesCopy(now): // only the empty border is left
		return panels.Backgrounds(panels.NoBackgrounds).With(now.I, canvas.Accent)
	default:
		// Either no border is left, or the step is nextval's, which supposes that P[i] has failed.
		return panels.BorderEnds(now.I, now.Value).With(now.I, canvas.Mismatched)
	}
}
