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
)

// A chain is the borders of what comes before P[i], longest first. Each lies
// within the one before it, at both ends.
type chain struct {
	c       views.Context
	pattern *algo.Pattern
	now     algo.TableStep
	lengths []int
	current int // the length being tried, or -1 once none is left
}

// chainCard draws the chain, or where there is none, says what an entry means.
func chainCard(c views.Context, pattern *algo.Pattern, at replay.TableSnapshot, longest int) widget.Card {
	const widest = 44
	m := pattern.Len()
	status := widget.Digits(m) + 3 + canvas.Widest(c.Word("label.tried"), c.Word("label.trying"), c.Word("label.grows"), c.Word("label.wasted"))
	need := widget.Need{Gutter: 1, Columns: m, Char: c.CharWidth(pattern.Text)}
	card := widget.Card{
		Title: c.TableName(), Width: min(need.LeastWidth()+status, widest), Least: 3, Good: 1 + min(max(longest, 2), 4), Most: 1 + min(longest, 8),
		Draw: func(width, rows int) canvas.Block { return canvas.Wrap(canvas.Plain, c.Definition(), width).Rows(rows) },
	}
	if c.Tall {
		card.Most = max(card.Most, 1+2*min(longest, 4)) // to space them out
	}
	now, ok := at.Now()
	if !ok || now.I == 0 {
		return card
	}
	ch := chain{c, pattern, now, append(pattern.Borders(now.I), 0), now.J}
	if now.Action == algo.TableFallback || replay.Derives(now) {
		ch.current = now.Value
	}
	card.Title = c.Say("card.chain", locale.Args{"first": c.Position(0), "last": c.Position(now.I - 1)})
	card.Draw = func(width, rows int) canvas.Block {
		g := widget.NewGrid(c.Glyphs, width-status, need).Follow(now.I, now.I-1, 1, now.I-1)
		head := g.Row("", 0, now.I, func(j int) widget.Cell { return g.Char(pattern, j, canvas.Plain) })
		head.Put(head.Width()+g.Tile/2+1, canvas.Quiet, c.Word("row.length"))
		block := canvas.Block{head}
		reached := slices.Index(ch.lengths, max(ch.current, 0)) + 1
		isSpaced := rows > 2*longest
		for _, b := range ch.lengths[max(reached-(rows-1), 0):] {
			if len(block) < rows && (b >= ch.current || !c.Conceal) {
				if isSpaced {
					block = append(block, nil)
				}
				block = append(block, ch.row(g, b))
			}
		}
		return block
	}
	return card
}

func (ch chain) row(g widget.Grid, b int) canvas.Line {
	whole := ch.now.I
	line := g.Fill(nil, 0, whole, func(j int) widget.Cell {
		atAnEnd := j < b || j >= whole-b
		switch {
		case atAnEnd && (b == ch.current || b == ch.now.J && slides(ch.now) && nested(whole, b, ch.current)(j) == canvas.Border):
			return g.CharTile(ch.pattern, j, canvas.Border)
		case atAnEnd && b > ch.current:
			return g.CharTile(ch.pattern, j, canvas.Strong)
		case atAnEnd:
			return g.Char(ch.pattern, j, canvas.Quiet)
		default:
			return widget.Cell{Text: g.Glyphs.Track, Role: canvas.Quiet}
		}
	})
	line.Put(g.Right(min(whole, g.To)-1)+1+widget.Digits(ch.pattern.Len())-widget.Digits(b), canvas.Strong, strconv.Itoa(b))
	role, mark, id := ch.status(b)
	if id != "" {
		line.Put(line.Width()+1, role, mark+" "+ch.c.Word(id))
	}
	return line
}

func (ch chain) status(b int) (role canvas.Role, mark, id string) {
	glyphs, now := ch.c.Glyphs, ch.now
	isCompared := now.Action == algo.TableCompare || now.Action == algo.TableSet
	switch {
	case b < ch.current || now.I == ch.pattern.Len():
		return canvas.Plain, "", ""
	case b > ch.current && replay.Derives(now):
		return canvas.Mismatched, glyphs.Cross, "label.wasted"
	case b > ch.current || isCompared && !now.Equal:
		return canvas.Mismatched, glyphs.Cross, "label.tried"
	case isCompared:
		return canvas.Matched, glyphs.Tick, "label.grows"
	default:
		return canvas.Accent, glyphs.Left, "label.trying"
	}
}
