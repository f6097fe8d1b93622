package widget

import (
	"math"

	"kmpviz/internal/canvas"
)

// CardGap is the number of columns between two boxes.
const CardGap = 1

// CardRow returns a panel of cards side by side. The first card is always shown,
// and the others if they fit. Where rows are short, each box shrinks to a title
// above its card, and then to nothing.
func CardRow(glyphs *canvas.Glyphs, width int, cards ...Card) Panel {
	row := cardRow{glyphs, width, cards}
	first := cards[0]

	panel := Panel{MinRows: first.MinRows, Draw: row.draw}
	if first.NeedsTitle {
		panel.MinRows++
	}

	for _, card := range row.choose(math.MaxInt) {
		panel.PreferredRows = max(panel.PreferredRows, card.PreferredRows+BoxRows)
		panel.MaxRows = max(panel.MaxRows, card.MaxRows+BoxRows)
	}
	panel.MaxRows = max(panel.MaxRows, panel.PreferredRows)
	return panel
}

// SpareWidth returns the columns that some cards leave of a width, side by side.
// It is negative if they are too wide.
func SpareWidth(width int, cards ...Card) int {
	spare := width - (len(cards)-1)*CardGap
	for _, card := range cards {
		spare -= card.Width + BoxWidth
	}
	return spare
}

type cardRow struct {
	glyphs *canvas.Glyphs
	width  int
	cards  []Card
}

// choose returns the cards that go side by side when each may take some rows.
func (r cardRow) choose(rows int) []Card {
	chosen := []Card{r.cards[0]}

	for _, card := range r.cards[1:] {
		fits := CardGap+card.Width+BoxWidth <= SpareWidth(r.width, chosen...)
		if fits && card.MinRows <= rows {
			chosen = append(chosen, card)
		}
	}
	return chosen
}

func (r cardRow) draw(rows int) canvas.Block {
	edges := min(rows-r.cards[0].MinRows, BoxRows)
	cards := r.choose(rows - edges)

	block := make(canvas.Block, rows)
	column := 0
	spare := SpareWidth(r.width, cards...)
	for k, card := range cards {
		// The cards share the spare columns evenly, so that they fill the width.
		extra := spare / (len(cards) - k)
		spare -= extra
		width := card.Width + BoxWidth + extra

		box := Boxed(r.glyphs, card, width, rows, edges)
		block = block.Rows(max(len(block), len(box)))
		for y, line := range box {
			block[y].PutLine(column, line)
		}
		column += width + CardGap
	}
	return block
}
