package views

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/words/narrate"
)

// A Page is what a view makes of a step, from top to bottom.
type Page struct {
	Picture   widget.Panel
	Narration narrate.Narration
	// AlwaysNarrates shows the narration even where that part is hidden, for a picture that needs it.
	AlwaysNarrates bool

	// Cards, Code and Cost stand side by side in that order. Code may be left unset.
	// Cost may be nil, and a view needn't work it out while it is hidden.
	Cards []widget.Card
	Code  widget.Card
	Cost  *CostPicture
	// Beside lets the narration stand beside the first card, in place of the
	// other cards. It is for a picture that needs the rows.
	Beside bool

	Counts []widget.Figure
}

// layOut shares the rows among a page's parts. The upper parts are served
// first, and a part that doesn't fit in what remains is left out.
func (p Page) layOut(c Context, covered int) widget.Layout {
	if rows := c.Height - covered; rows < p.Picture.MinRows {
		notice := canvas.Wrap(canvas.Quiet, c.Word("screen.too_small"), c.Width)
		return widget.Layout{{Width: c.Width + margin, Height: max(rows, 0), Block: notice}}
	}

	stack := widget.Stack{Panels: []widget.Panel{p.Picture}, Covered: covered}
	if both, fits := p.narrationBesideCard(c); fits {
		stack.Panels = append(stack.Panels, both)
	} else {
		stack.HasCaption = p.narrates(c)
		stack.Panels = append(stack.Panels, p.narrationAndCards(c)...)
	}

	if p.Counts != nil && !c.Hidden.Has(Counts) {
		counts := canvas.Block{widget.Figures(c.Width, p.Counts...)}
		stack.Panels = append(stack.Panels, widget.Fixed(counts))
		stack.HasFooter = true
	}
	return stack.LayOut(c.Width, c.Height)
}

func (p Page) narrates(c Context) bool {
	return p.Narration.String() != "" && (p.AlwaysNarrates || !c.Hidden.Has(Narration))
}

// narrationAndCards returns the panels that go under the picture. A short page has no
// room for both the cards and the reasons, so reasons that were asked for replace them.
func (p Page) narrationAndCards(c Context) []widget.Panel {
	var panels []widget.Panel
	rowsLeft := c.Height - p.Picture.MinRows
	if p.narrates(c) {
		panels = append(panels, p.narrationPanel(c.Width))
		rowsLeft -= panels[0].MinRows
	}

	hasReasons := c.Why && p.Narration.Why.Lead != ""
	if cards := p.shownCards(c); len(cards) > 0 && (c.Tall || !hasReasons) {
		row := widget.CardRow(c.Glyphs, c.Width, cards...)
		if p.hasAskedCard(c) { // it gets its rows before the picture grows
			row.MinRows = max(row.MinRows, min(row.PreferredRows, rowsLeft-2))
		}
		panels = append(panels, row)
	}

	if hasReasons {
		panels = append(panels, widget.CardRow(c.Glyphs, c.Width, reasonsCard(c, p.Narration.Why)))
	}
	return panels
}

func (p Page) hasAskedCard(c Context) bool {
	return c.Asked.Has(Code) && p.Code.Draw != nil || c.Asked.Has(Cost) && p.Cost != nil
}

// shownCards returns the cards that are set and not hidden. If they don't all fit,
// those that weren't asked for give way to those that were.
func (p Page) shownCards(c Context) []widget.Card {
	var cards []widget.Card
	var unasked []int // indices into cards
	add := func(part Parts, card widget.Card) {
		if c.Hidden.Has(part) || card.Draw == nil {
			return
		}
		if part == Cards || !c.Asked.Has(part) {
			unasked = append(unasked, len(cards))
		}
		cards = append(cards, card)
	}

	for _, card := range p.Cards {
		add(Cards, card)
	}
	add(Code, p.Code)
	if p.Cost != nil {
		add(Cost, p.Cost.card())
	}

	for _, k := range slices.Backward(unasked) {
		if len(cards) > 1 && widget.SpareWidth(c.Width, cards...) < 0 {
			cards = slices.Delete(cards, k, k+1)
		}
	}
	return cards
}
