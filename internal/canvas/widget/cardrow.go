package widget

import (
	"slices"

	"kmpviz/internal/canvas"
)

// Shelf sets cards side by side. The first is always there; of the others, those
// that fit. Where rows are short, boxes shrink to a title and then to nothing.
func Shelf(glyphs *canvas.Glyphs, width int, cards ...Card) Panel {
	s := shelf{glyphs, width, cards}
	beside, under := s.choose(func(Card) bool { return true })
	p := Panel{Least: cards[0].Least, Draw: s.draw}
	if cards[0].NeedsBox {
		p.Least += BoxRows
	}
	for _, card := range beside {
		p.Good, p.Most = max(p.Good, card.Good+BoxRows), max(p.Most, card.Most+BoxRows)
	}
	if under != nil {
		p.Good = max(p.Good, cards[0].Least+1+under.Least+BoxRows)
		p.Most = max(p.Most, cards[0].Good+1+under.Least+BoxRows)
	}
	p.Most = max(p.Most, p.Good)
	return p
}

type shelf struct {
	glyphs *canvas.Glyphs
	width  int
	cards  []Card
}

// choose returns the cards that go side by side, and any that tucks under the first.
func (s shelf) choose(isLowEnough func(Card) bool) (beside []Card, under *Card) {
	spare := s.width + 1
	for k, card := range s.cards {
		if width := card.Width + BoxWidth + 1; k == 0 || width <= spare && isLowEnough(card) {
			beside, spare = append(beside, card), spare-width
		} else if card.Tucks && card.Width <= s.cards[0].Width+max(spare, 0) && card.Width+BoxWidth <= s.width {
			under = &card
		}
	}
	return beside, under
}

func (s shelf) draw(rows int) canvas.Block {
	edges := min(rows-s.cards[0].Least, BoxRows)
	cards, under := s.choose(func(card Card) bool { return card.Least <= rows-edges })
	if under != nil && cards[0].Least+1+under.Least > rows-BoxRows {
		under = nil
	} else if under != nil {
		cards[0].Width = max(cards[0].Width, under.Width)
	}
	spare := s.width + 1
	for _, card := range cards {
		spare -= card.Width + BoxWidth + 1
	}
	block, column := make(canvas.Block, rows), 0
	for k, card := range cards {
		more := spare / (len(cards) - k)
		width := card.Width + BoxWidth + more
		var box canvas.Block
		if k == 0 && under != nil {
			box = s.stacked(card, *under, width, rows)
		} else {
			box = Boxed(s.glyphs, card, width, rows, edges)
		}
		block = block.Rows(max(len(block), len(box)))
		for y, line := range box {
			block[y].PutLine(column, line)
		}
		column, spare = column+width+1, spare-more
	}
	return block
}

// stacked draws two cards in one box.
func (s shelf) stacked(upper, lower Card, width, rows int) canvas.Block {
	box := s.glyphs.Box
	top := Boxed(s.glyphs, upper, width, rows-lower.Least-1, BoxRows)
	bottom := Boxed(s.glyphs, lower, width, lower.Least+BoxRows, BoxRows)
	bottom[0] = edge(s.glyphs, box.MiddleLeft, canvas.Text(canvas.Strong, lower.Title), box.MiddleRight, width)
	return slices.Concat(top[:len(top)-1], bottom)
}
