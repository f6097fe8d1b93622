package views

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/words/narrate"
)

// A CostPicture shows why a loop is linear, with a sentence of its own. On a tall
// page it is a card. On a short one it takes the place of the step's picture.
type CostPicture struct {
	Staircase widget.Card
	Narration narrate.Narration
	// Aside is a small card that goes under the sentence. It may be left unset.
	Aside widget.Card
}

// costNarrationRows are kept for the cost's sentence.
const costNarrationRows = 3

// page returns the cost as a page by itself.
func (cost *CostPicture) page(c Context, counts []widget.Figure) Page {
	stairs := cost.Staircase
	page := Page{Narration: cost.Narration, AlwaysNarrates: true, Counts: counts}

	// The staircase takes its usual rows first, and grows beyond those only if the aside still fits.
	room := c.Height - costNarrationRows - 1 // with its title
	spare := room - 1                        // with the gap above the sentence
	if cost.Aside.Draw != nil {
		page.Cards = []widget.Card{cost.Aside}
		spare -= cost.Aside.MinRows + widget.BoxRows
	}
	rows := max(stairs.MinRows, min(stairs.PreferredRows, room), min(stairs.MaxRows, spare))

	title := canvas.Block{canvas.Text(canvas.Quiet, stairs.Title)}
	page.Picture = widget.Fixed(append(title, stairs.Draw(c.Width, rows)...))
	return page
}

// card returns the cost as one card, with the sentence and the aside under the staircase.
func (cost *CostPicture) card() widget.Card {
	under := costNarrationRows + 1 // with a gap
	if cost.Aside.Draw != nil {
		under += 1 + cost.Aside.MinRows // with its title
	}

	card := cost.Staircase
	card.MinRows += costNarrationRows
	card.PreferredRows += under
	card.MaxRows = card.PreferredRows

	card.Draw = func(width, rows int) canvas.Block {
		words := WrapNarration(cost.Narration, width).Rows(costNarrationRows)
		if rows >= card.PreferredRows {
			words = append(canvas.Block{nil}, words...)
		}
		if cost.Aside.Draw != nil && rows >= card.PreferredRows-1 {
			title := canvas.Block{canvas.Text(canvas.Strong, cost.Aside.Title)}
			words = slices.Concat(words, title, cost.Aside.Draw(width, cost.Aside.MinRows))
		}

		stairRows := rows - len(words)
		return append(cost.Staircase.Draw(width, stairRows).Rows(stairRows), words...)
	}
	return card
}
