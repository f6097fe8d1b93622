package render

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/narrate"
	"kmpviz/internal/notation"
	"kmpviz/internal/replay"
)

func (p *painter) racePage(race replay.Race, tick int64) page {
	runners := race.At(tick)
	pg := page{panels: []panel{p.lanesPanel(runners), p.barsPanel(runners)}, narration: narrate.Race(p.Notation, runners, tick)}
	if lanes, bars := pg.panels[0], pg.panels[1]; bars.least <= p.height && p.height < lanes.least+bars.least+p.narrationRows() && len(runners) > 2 {
		pg.panels = pg.panels[1:] // of a crowd, the counts say more than a row each
	}
	return pg
}

// lanesPanel draws the runners under one text if it fits. Otherwise they are
// soon far apart, so each has its own window on it.
func (p *painter) lanesPanel(runners []replay.Snapshot) panel {
	text, pattern := runners[0].Text(), runners[0].Pattern()
	reads := "  " + p.Word("row.reads")
	labels := []string{p.Word("row.text"), reads}
	for _, r := range runners {
		labels = append(labels, p.Runner(r.Search))
	}
	g := p.newGrid(gutter(labels...), max(p.charWidth(text, pattern.Text), digits(pattern.Len())), text.Len())
	shared := text.Len() <= g.to
	count := len(runners)
	if shared {
		return panel{1 + count, 2 + 2*count, 2 + 3*count, func(rows int) (block canvas.Block) {
			if rows >= 2+2*count {
				block = append(block, g.ruler("", text.Len(), p.Convention.Base()))
			}
			block = append(block, g.chars(labels[0], text, canvas.Plain))
			for _, r := range runners {
				block = append(block, make(canvas.Block, rows/(2+3*count))...)
				block = append(block, p.annotate(g, p.lane(r), r.Pass, p.passRow(g, p.lane(r), r.Pass, false, true)))
				if rows > 2*count {
					block = append(block, readsRow(g, reads, r))
				}
			}
			return block
		}}
	}
	return panel{count, 3 * count, 5 * count, func(rows int) (block canvas.Block) {
		for _, r := range runners {
			g := g.followPass(r.Search, r.Pass, r.Pass.Offset+r.Pass.Last)
			each := rows / count
			lane := canvas.Block{textRow(g, labels[0], text, r.Pass, 0), p.passRow(g, p.lane(r), r.Pass, false, true), readsRow(g, reads, r)}
			if each == 1 {
				lane[0] = p.windowRow(g, r)
			} else if each > 3 {
				lane = slices.Insert(lane, 0, g.ruler("", text.Len(), p.Convention.Base()))
			}
			block = append(block, lane.Fit(p.width, each)...)
		}
		return block
	}}
}

// windowRow is a lane in one row: the text, bracketed where the pattern lies.
func (p *painter) windowRow(g grid, r replay.Snapshot) canvas.Line {
	return g.row(p.Runner(r.Search), 0, r.Text().Len(), func(i int) cell {
		j := i - r.Pass.Offset
		return g.char(r.Text(), i, notation.RoleIn(r.Pass, j, 0)).bracketed("[]", j == 0, j == r.Pattern().Len()-1)
	})
}

func (p *painter) lane(r replay.Snapshot) stage {
	return stage{
		search: r.Search,
		label:  func(algo.Pass) string { return p.Runner(r.Search) },
		note: func(pass algo.Pass) string {
			if pass.Outcome == algo.Found {
				return narrate.PassNote(p.Notation, pass)
			}
			return ""
		},
	}
}

func readsRow(g grid, label string, r replay.Snapshot) canvas.Line {
	to := max(min(g.to, r.Text().Len()), g.from)
	reads := r.Trace.Reads(r.Moment, g.from, to)
	return g.fill(canvas.Text(canvas.Quiet, label), g.from, to, func(i int) cell {
		switch count := reads[i-g.from]; count {
		case 0:
			return cell{}
		case 1:
			return cell{text: "1", role: canvas.Quiet}
		default:
			return cell{text: strconv.Itoa(count), role: canvas.Accent}
		}
	})
}
