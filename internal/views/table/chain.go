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

// A chain lists the borders of P[:i], longest first, in the order that they are
// tried. Each lies within the one before it, at both ends:
//
//	abaab length
//	ab·ab 2 ✗ can't grow
//	····· 0 ◂ try this
type chain struct {
	c       views.Context
	pattern *algo.Pattern
	now     algo.TableStep
	lengths []int
	current int // the length being tried, or -1 once none is left
}

// chainCard draws the chain. At a step that has none, it says what an entry means.
func chainCard(c views.Context, pattern *algo.Pattern, snapshot replay.TableSnapshot, longestChain int) widget.Card {
	spec := widget.GridSpec{Gutter: 1, Positions: pattern.Len(), CharWidth: c.CharWidth(pattern.Text)}
	statusWidth := statusWidth(c, pattern)
	card := emptyChainCard(c, spec.LeastWidth()+statusWidth, longestChain)

	now, isUnderWay := snapshot.Now()
	if !isUnderWay || now.I == 0 {
		card.Title = c.TableName()
		card.Draw = func(width, rows int) canvas.Block {
			return canvas.Wrap(canvas.Plain, c.Definition(), width).Rows(rows)
		}
		return card
	}

	ch := newChain(c, pattern, now)
	card.Title = c.Say("card.chain", locale.Args{"first": c.Position(0), "last": c.Position(now.I - 1)})
	card.Draw = func(width, rows int) canvas.Block {
		g := widget.NewGrid(c.Glyphs, width-statusWidth, spec).Follow(now.I, now.I-1, 1, now.I-1)
		isSpaced := rows > 2*longestChain
		return ch.draw(g, rows, isSpaced)
	}
	return card
}

// emptyChainCard returns a card with only its sizes, which are the same at every step.
func emptyChainCard(c views.Context, width, longestChain int) widget.Card {
	const (
		widest       = 44
		leastBorders = 2
		goodBorders  = 4
		mostBorders  = 8
	)

	// Each height has a row for the heading.
	card := widget.Card{
		Width:         min(width, widest),
		MinRows:       1 + leastBorders,
		PreferredRows: 1 + min(max(longestChain, leastBorders), goodBorders),
		MaxRows:       1 + min(longestChain, mostBorders),
	}
	if c.Tall { // there is room for a blank row above each border
		card.MaxRows = max(card.MaxRows, 1+2*min(longestChain, goodBorders))
	}
	return card
}

// statusWidth returns the room for what follows a border's characters, such as "2 ✗ can't grow".
func statusWidth(c views.Context, pattern *algo.Pattern) int {
	const markAndBlanks = 3

	words := canvas.Widest(
		c.Word("label.cannot_grow"),
		c.Word("label.trying"),
		c.Word("label.grows"),
		c.Word("label.doomed"),
	)
	return widget.Digits(pattern.Len()) + markAndBlanks + words
}

func newChain(c views.Context, pattern *algo.Pattern, now algo.TableStep) chain {
	current := now.J
	if now.Action == algo.TableFallback || replay.DerivesNextval(now) {
		current = now.Value
	}

	return chain{
		c:       c,
		pattern: pattern,
		now:     now,
		lengths: append(pattern.Borders(now.I), 0),
		current: current,
	}
}

func (ch chain) draw(g widget.Grid, rows int, isSpaced bool) canvas.Block {
	// The list scrolls just far enough to show the border being tried.
	reached := slices.Index(ch.lengths, max(ch.current, 0)) + 1
	top := max(reached-(rows-1), 0)
	block := canvas.Block{ch.heading(g, top)}

	for _, length := range ch.lengths[top:] {
		tellsNextStep := length < ch.current
		if len(block) >= rows || tellsNextStep && ch.c.Conceal {
			break
		}

		if isSpaced {
			block = append(block, nil)
		}
		block = append(block, ch.row(g, length))
	}
	return block
}

// heading draws P[:i], and says how many longer borders have scrolled out of view, if any have.
func (ch chain) heading(g widget.Grid, hidden int) canvas.Line {
	words := ch.c.Word("row.length")
	if hidden > 0 {
		words = ch.c.Glyphs.Up + " " + ch.c.Say("label.longer_borders", locale.Args{"n": strconv.Itoa(hidden)})
	}

	line := g.Row("", 0, ch.now.I, func(j int) widget.Cell { return g.Char(ch.pattern, j, canvas.Plain) })
	line.Put(line.Width()+g.Tile/2+1, canvas.Quiet, words)
	return line
}

// row draws one border at both ends of P[:i], then its length, and then what became of it.
func (ch chain) row(g widget.Grid, length int) canvas.Line {
	line := g.AddCells(nil, 0, ch.now.I, func(j int) widget.Cell { return ch.cell(g, length, j) })

	charsEnd := g.Right(min(ch.now.I, g.To) - 1)
	padding := widget.Digits(ch.pattern.Len()) - widget.Digits(length)
	line.Put(charsEnd+1+padding, canvas.Strong, strconv.Itoa(length))

	role, status := ch.status(length)
	line.Put(line.Width()+1, role, status)
	return line
}

// cell returns position j of a border's row.
func (ch chain) cell(g widget.Grid, length, j int) widget.Cell {
	i := ch.now.I
	if length <= j && j < i-length { // between the two ends
		return widget.Cell{Text: g.Glyphs.Track, Role: canvas.Quiet}
	}

	// The border that has just been given up keeps its colour, as it does in the picture.
	switch {
	case nestsBorders(ch.now) && length == ch.current:
		return g.CharTile(ch.pattern, j, canvas.Inner)
	case length == ch.current, nestsBorders(ch.now) && length == ch.now.J:
		return g.CharTile(ch.pattern, j, canvas.Border)
	case length > ch.current:
		return g.CharTile(ch.pattern, j, canvas.Strong)
	default:
		return g.Char(ch.pattern, j, canvas.Quiet)
	}
}

// status says what became of a border. It says nothing of one that is still to be tried.
func (ch chain) status(length int) (canvas.Role, string) {
	c, now := ch.c, ch.now
	isCompared := now.Action == algo.TableCompare || now.Action == algo.TableSet

	switch {
	case length < ch.current:
		return canvas.Plain, ""
	case now.I == ch.pattern.Len(): // there is no P[m] to try a border against
		return canvas.Plain, ""
	case length > ch.current && replay.DerivesNextval(now):
		return canvas.Mismatched, c.Glyphs.Cross + " " + c.Word("label.doomed")
	case length > ch.current, isCompared && !now.Equal:
		return canvas.Mismatched, c.Glyphs.Cross + " " + c.Word("label.cannot_grow")
	case isCompared:
		return canvas.Matched, c.Glyphs.Tick + " " + c.Word("label.grows")
	default:
		return canvas.Accent, c.Glyphs.Left + " " + c.Word("label.trying")
	}
}
