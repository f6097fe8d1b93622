package widget

import (
	"math"
	"slices"

	"kmpviz/internal/canvas"
)

const (
	// CardGap is the number of columns between two boxes.
	CardGap     = 1
	dividerRows = 1 // the rows between two cards in one box
)

// CardRow returns a panel of cards side by side. The first card is always shown,
// and the others if they fit. Where rows are short, each box shrinks to a title
// above its card, and then to nothing.
func CardRow(glyphs *canvas.Glyphs, width int, cards ...Card) Panel {
	row := cardRow{glyphs, width, cards}
	first := cards[0]

	panel := Panel{MinRows: first.MinRows, Draw: row.draw}
	if first.NeedsBox {
		panel.MinRows += BoxRows
	}

	beside, under := row.choose(math.MaxInt)
	for _, card := range beside {
		panel.PreferredRows = max(panel.PreferredRows, card.PreferredRows+BoxRows)
		panel.MaxRows = max(panel.MaxRows, card.MaxRows+BoxRows)
	}
	if under != nil {
		panel.PreferredRows = max(panel.PreferredRows, sharedBoxRows(first.MinRows, under.MinRows))
		panel.MaxRows = max(panel.MaxRows, sharedBoxRows(first.PreferredRows, under.MinRows))
	}
	panel.MaxRows = max(panel.MaxRows, panel.PreferredRows)
	return panel
}

// sharedBoxRows returns the height of a box that holds one card above another.
func sharedBoxRows(upper, lower int) int { return upper + dividerRows + lower + BoxRows }

type cardRow struct {
	glyphs *canvas.Glyphs
	width  int
	cards  []Card
}

// choose returns the cards that go side by side when each may take some rows, and
// the card that goes under the first, if there is one.
func (r cardRow) choose(rows int) ([]Card, *Card) {
	first := r.cards[0]
	beside := []Card{first}
	var under *Card

	for _, card := range r.cards[1:] {
		spare := r.spareWidth(beside)
		fitsBeside := CardGap+card.Width+BoxWidth <= spare && card.MinRows <= rows
		fitsUnder := card.Width <= first.Width+max(spare, 0) && card.Width+BoxWidth <= r.width

		if fitsBeside {
			beside = append(beside, card)
		} else if card.MayGoUnder && fitsUnder {
			under = &card
		}
	}
	return beside, under
}

// spareWidth returns the columns that some cards leave. It is negative if they are too wide.
func (r cardRow) spareWidth(cards []Card) int {
	spare := r.width - (len(cards)-1)*CardGap
	for _, card := range cards {
		spare -= card.Width + BoxWidth
	}
	return spare
}

func (r cardRow) draw(rows int) canvas.Block {
	edges := min(rows-r.cards[0].MinRows, BoxRows)
	cards, under := r.choose(rows - edges)

	sharesFirstBox := under != nil && sharedBoxRows(cards[0].MinRows, under.MinRows) <= rows
	if sharesFirstBox {
		cards[0].Width = max(cards[0].Width, under.Width)
	}

	block := make(canvas.Block, rows)
	column := 0
	spare := r.spareWidth(cards)
	for k, card := range cards {
		// The cards share the spare columns evenly, so that they fill the width.
		extra := spare / (len(cards) - k)
		spare -= extra
		width := card.Width + BoxWidth + extra

		var box canvas.Block
		if k == 0 && sharesFirstBox {
			box = r.sharedBox(card, *under, width, rows)
		} else {
			box = Boxed(r.glyphs, card, width, rows, edges)
		}

		block = block.Rows(max(len(block), len(box)))
		for y, line := range box {
			block[y].PutLine(column, line)
		}
		column += width + CardGap
	}
	return block
}

// sharedBox draws two cards in one box. The lower one gets only the rows that it
// needs, and its title is set into the line between them.
func (r cardRow) sharedBox(upper, lower Card, width, rows int) canvas.Block {
	top := Boxed(r.glyphs, upper, width, rows-lower.MinRows-dividerRows, BoxRows)
	bottom := Boxed(r.glyphs, lower, width, lower.MinRows+BoxRows, BoxRows)

	title := canvas.Text(canvas.Strong, lower.Title)
	divider := boxEdge(r.glyphs, r.glyphs.Box.MiddleLeft, title, r.glyphs.Box.MiddleRight, width)
	return slices.Concat(top[:len(top)-1], canvas.Block{divider}, bottom[1:])
}
