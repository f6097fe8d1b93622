package views

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/words/narrate"
)

// narrationRows returns how many rows are kept for the narration. Even a short
// one gets them all, so that the panels under it don't jump from step to step.
func narrationRows(width int) int {
	const longest = 3 * 58 // tests hold every narration to three lines at 60 columns
	return max((longest+width-1)/width, 2)
}

// WrapNarration wraps a narration to a width, with its point in bold. The detail
// begins on a new line, unless that would take more rows than are kept.
func WrapNarration(n narrate.Narration, width int) canvas.Block {
	width = min(width, canvas.WidestProse)
	if n.Point == "" {
		return canvas.Wrap(canvas.Plain, n.Detail, width)
	}

	point := canvas.WithRole(canvas.Strong, n.Point)
	onNewLine := canvas.Wrap(canvas.Plain, point+"\n"+n.Detail, width)
	if len(onNewLine) <= narrationRows(width) {
		return onNewLine
	}
	return canvas.Wrap(canvas.Plain, point+n.Gap+n.Detail, width)
}

func (p Page) narrationPanel(width int) widget.Panel {
	sentence := WrapNarration(p.Narration, width)
	return widget.Fixed(sentence.Rows(max(narrationRows(width), len(sentence))))
}

// The sizes of a narration that stands beside a card.
const (
	besideGap          = 2
	narrowestNarration = 28
	narrowestCard      = 21
	besideRows         = 5 // all that such a narration takes, even at its narrowest
)

// narrationBesideCard returns the first card with the narration at its right. It
// reports false if the page doesn't want that, or has no room for it.
func (p Page) narrationBesideCard(c Context) (both widget.Panel, fits bool) {
	if !p.Beside || c.Why || c.Tall || p.hasAskedCard(c) || c.Hidden.Has(Narration) || c.Hidden.Has(Cards) {
		return widget.Panel{}, false
	}

	// The card gets from two fifths to half of the page, if that leaves the narration enough.
	card := p.Cards[0]
	cardWidth := max(min(card.Width+widget.BoxWidth, c.Width/2), c.Width*2/5)
	cardWidth = min(cardWidth, c.Width-besideGap-narrowestNarration)
	narrationWidth := c.Width - besideGap - cardWidth
	if cardWidth < narrowestCard || len(WrapNarration(p.Narration, narrationWidth)) > besideRows {
		return widget.Panel{}, false
	}

	cardRow := widget.CardRow(c.Glyphs, cardWidth, card)
	narration := p.narrationPanel(narrationWidth)
	return widget.Panel{
		MinRows:       besideRows,
		PreferredRows: max(cardRow.PreferredRows, besideRows+1),
		MaxRows:       max(cardRow.MaxRows, besideRows+1),
		Draw: func(rows int) canvas.Block {
			return cardRow.Draw(rows).Beside(cardWidth+besideGap, narration.Draw(rows))
		},
	}, true
}
