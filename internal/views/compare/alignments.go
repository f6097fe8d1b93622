package compare

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/words/notation"
)

// drawAlignments draws a footprint's row for each offset from top to bottom.
func drawAlignments(
	c views.Context, g widget.Grid, runner replay.Runner, plan rowPlan, top, bottom int,
) canvas.Block {
	if bottom < top {
		return nil
	}
	passes := runner.PassesBetween(top, bottom)

	var hashes []uint64
	if runner.Counts.HashTests > 0 {
		hashes = replay.WindowHashes(runner.RollingHash(), top, bottom)
	}

	var block canvas.Block
	for offset := top; offset <= bottom; offset++ {
		label := alignmentLabel(c, offset)
		if plan.hasShortLabels {
			label = c.Position(offset)
		}

		pass, isTried := passAt(passes, offset)
		if !isTried {
			block = append(block, skippedRow(c, g, label, offset))
			continue
		}

		row := passRow(c, g, label, runner.Pattern(), pass)
		if hashes != nil {
			row = withHashTest(c, g, row, pass, hashes[offset-top], runner.RollingHash().Pattern)
		}
		block = append(block, row)
	}
	return block
}

// passAt finds the pass that stands at an offset.
func passAt(passes []algo.Pass, offset int) (pass algo.Pass, found bool) {
	k := slices.IndexFunc(passes, func(pass algo.Pass) bool { return pass.Offset == offset })
	if k < 0 {
		return algo.Pass{}, false
	}
	return passes[k], true
}

func alignmentLabel(c views.Context, offset int) string {
	return c.Say("label.at", locale.Args{"n": c.Position(offset)})
}

// skippedRow draws an alignment that a shift jumped over. Its word begins where the pattern would.
func skippedRow(c views.Context, g widget.Grid, label string, offset int) canvas.Line {
	word := c.Word("label.skipped")
	column := min(g.Left(max(offset, g.From)), g.Width-canvas.Width(word))

	line := canvas.Text(canvas.Quiet, label)
	line.Put(column, canvas.Border, word)
	return line
}

// passRow draws a tile for each character that a pass has compared or knows to match.
func passRow(c views.Context, g widget.Grid, label string, pattern *algo.Pattern, pass algo.Pass) canvas.Line {
	end := pass.Offset + max(pass.First, pass.Last) + 1
	if pass.Comparisons == 0 && pass.Known == 0 {
		end = pass.Offset // there is no tile yet, so none can be out of view
	}

	row := g.Extend(canvas.Text(canvas.Plain, label), pass.Offset, end, func(i int) widget.Cell {
		j := i - pass.Offset
		return tile(&c.Notation, pattern.At(j), notation.RoleIn(pass, j))
	})

	if pass.Outcome == algo.Found {
		return withNote(g, row, pass.Offset, canvas.Matched, c.Word("label.found"))
	}
	return row
}

// tile shows a character only where it was compared and equal. Elsewhere it shows the role's mark.
func tile(n *notation.Notation, char string, role canvas.Role) widget.Cell {
	if role == canvas.Matched {
		return widget.Cell{Text: n.Glyphs.Char(char), Background: role}
	}
	return widget.Cell{Text: n.Mark(role), Background: role}
}

// withHashTest adds a pass's hash test to its row, unless tiles have taken its place.
func withHashTest(c views.Context, g widget.Grid, row canvas.Line, pass algo.Pass, window, pattern uint64) canvas.Line {
	if pass.Outcome == algo.Mismatch { // characters are only compared where the hashes were equal
		return withNote(g, row, pass.Offset, canvas.Mismatched, c.Word("label.false_hit"))
	}
	if pass.Comparisons > 0 {
		return row
	}

	test := c.HashTest(window, pattern)
	if named := c.Say("label.hash_value", locale.Args{"hash": test}); g.Gutter+canvas.Width(named) <= g.Width {
		test = named
	}

	role := canvas.Quiet
	if pass.Outcome == algo.Open { // the hashes are equal, and the characters come next
		role = canvas.Matched
	}
	return g.Place(row, widget.Label{Column: g.Left(max(pass.Offset, g.From)), Role: role, Text: test})
}

// withNote adds words to a row: after its tiles if they fit there, or else before them.
func withNote(g widget.Grid, row canvas.Line, offset int, role canvas.Role, words string) canvas.Line {
	width := canvas.Width(words)
	if row.Width()+1+width <= g.Width {
		row.Put(row.Width()+1, role, words)
		return row
	}
	return g.Place(row, widget.Label{Column: g.Left(offset) - 1 - width, Role: role, Text: words})
}
