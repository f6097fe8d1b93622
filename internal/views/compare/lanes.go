package compare

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/narrate"
	"kmpviz/internal/notation"
	"kmpviz/internal/replay"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
	"kmpviz/internal/views/parts"
)

// lanesPanel draws the runners under one text if it fits. Otherwise they are
// soon far apart, so each has its own window on it.
func lanesPanel(c views.Context, runners []replay.Snapshot) ui.Panel {
	text, pattern := runners[0].Text(), runners[0].Pattern()
	reads := "  " + c.Word("row.reads")
	labels := []string{c.Word("row.text"), reads}
	for _, r := range runners {
		labels = append(labels, c.Runner(r.Search))
	}
	g := c.Grid(ui.Gutter(labels...), max(c.CharWidth(text, pattern.Text), ui.Digits(pattern.Len())), text.Len())
	shared := text.Len() <= g.To
	count := len(runners)
	if shared {
		return ui.Panel{Least: 1 + count, Good: 2 + 2*count, Most: 2 + 3*count, Draw: func(rows int) (block canvas.Block) {
			if rows >= 2+2*count {
				block = append(block, g.Ruler("", text.Len(), c.Convention.Base()))
			}
			block = append(block, g.Chars(labels[0], text, canvas.Plain))
			for _, r := range runners {
				block = append(block, make(canvas.Block, rows/(2+3*count))...)
				block = append(block, alignment(c, r).Annotate(c, g, r.Pass, alignment(c, r).PassRow(c, g, r.Pass, false, true)))
				if rows > 2*count {
					block = append(block, readsRow(g, reads, r))
				}
			}
			return block
		}}
	}
	return ui.Panel{Least: count, Good: 3 * count, Most: 5 * count, Draw: func(rows int) (block canvas.Block) {
		for _, r := range runners {
			g := parts.FollowPass(g, r.Search, r.Pass, r.Pass.Offset+r.Pass.Last)
			each := rows / count
			lane := canvas.Block{parts.TextRow(g, labels[0], text, r.Pass, 0), alignment(c, r).PassRow(c, g, r.Pass, false, true), readsRow(g, reads, r)}
			if each == 1 {
				lane[0] = windowRow(c, g, r)
			} else if each > 3 {
				lane = slices.Insert(lane, 0, g.Ruler("", text.Len(), c.Convention.Base()))
			}
			block = append(block, lane.Rows(each)...)
		}
		return block
	}}
}

// windowRow is a lane in one row: the text, bracketed where the pattern lies.
func windowRow(c views.Context, g ui.Grid, r replay.Snapshot) canvas.Line {
	return g.Row(c.Runner(r.Search), 0, r.Text().Len(), func(i int) ui.Cell {
		j := i - r.Pass.Offset
		return g.Char(r.Text(), i, notation.RoleIn(r.Pass, j, 0)).Bracketed("[]", j == 0, j == r.Pattern().Len()-1)
	})
}

func alignment(c views.Context, r replay.Snapshot) parts.Alignment {
	return parts.Alignment{
		Search: r.Search,
		Label:  func(algo.Pass) string { return c.Runner(r.Search) },
		Note: func(pass algo.Pass) string {
			if pass.Outcome == algo.Found {
				return narrate.PassNote(c.Notation, pass)
			}
			return ""
		},
	}
}

func readsRow(g ui.Grid, label string, r replay.Snapshot) canvas.Line {
	to := max(min(g.To, r.Text().Len()), g.From)
	reads := r.Trace.Reads(r.Moment, g.From, to)
	return g.Fill(canvas.Text(canvas.Quiet, label), g.From, to, func(i int) ui.Cell {
		switch count := reads[i-g.From]; count {
		case 0:
			return ui.Cell{}
		case 1:
			return ui.Cell{Text: "1", Role: canvas.Quiet}
		default:
			return ui.Cell{Text: strconv.Itoa(count), Role: canvas.Accent}
		}
	})
}
