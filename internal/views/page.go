package views

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/words/narrate"
)

// A Page is what a view makes of a step, from top to bottom.
type Page struct {
	Picture   widget.Panel
	Narration narrate.Narration
	Legend    canvas.Line // under the narration, if there is room

	// Cards, Code and Cost stand side by side in that order. One that
	// doesn't fit beside those before it is left out. Code and Cost may be left unset.
	Cards      []widget.Card
	Code, Cost widget.Card
	// Beside lets the narration stand beside the first card, in place of the
	// other cards. It is for a picture that needs the rows.
	Beside bool

	Counts []widget.Figure
}

// layOut shares the rows among a page's parts. The upper parts are served
// first, and a part that doesn't fit in what remains is left out.
func (p Page) layOut(c Context) widget.Layout {
	if c.Height < p.Picture.MinRows {
		notice := canvas.Wrap(canvas.Quiet, c.Word("screen.too_small"), c.Width)
		return widget.Layout{{Width: c.Width + margin, Height: c.Height, Block: notice}}
	}

	stack := widget.Stack{Panels: []widget.Panel{p.Picture}}
	stack.Panels = append(stack.Panels, p.narrationAndCards(c)...)
	if p.hasReasonsUnderCards(c) {
		stack.Panels = append(stack.Panels, reasonsPanel(c, p.Narration.Why))
	}
	if p.Counts != nil && !c.Hidden.Has(Counts) {
		counts := canvas.Block{widget.Figures(c.Width, p.Counts...)}
		stack.Panels = append(stack.Panels, widget.Fixed(counts))
		stack.HasFooter = true
	}

	return stack.LayOut(c.Width, c.Height)
}

// narrationAndCards returns the panels that go straight under the picture.
func (p Page) narrationAndCards(c Context) []widget.Panel {
	if both, fits := p.narrationBesideCard(c); fits {
		return []widget.Panel{both}
	}

	var panels []widget.Panel
	if !c.Hidden.Has(Narration) {
		panels = append(panels, p.narrationPanel(c.Width))
	}
	if cards := p.shownCards(c); len(cards) > 0 {
		panels = append(panels, widget.CardRow(c.Glyphs, c.Width, cards...))
	}
	return panels
}

// shownCards returns the cards that are set and not hidden. A short page has no
// room for both them and the reasons, so reasons that were asked for replace them.
func (p Page) shownCards(c Context) []widget.Card {
	if c.Why && !c.Tall && p.hasReasons(c) {
		return []widget.Card{reasonsCard(c, p.Narration.Why)}
	}

	var cards []widget.Card
	if !c.Hidden.Has(Cards) {
		cards = append(cards, p.Cards...)
	}
	if !c.Hidden.Has(Code) && p.Code.Draw != nil {
		cards = append(cards, p.Code)
	}
	if !c.Hidden.Has(Cost) && p.Cost.Draw != nil {
		cards = append(cards, p.Cost)
	}
	return cards
}

func (p Page) hasReasons(c Context) bool { return p.Narration.Why.Lead != "" && !c.Conceal }

// hasReasonsUnderCards reports whether the reasons get a panel of their own. A
// tall page offers them unasked, unless its narration or its own cards are hidden.
func (p Page) hasReasonsUnderCards(c Context) bool {
	isOffered := !c.Hidden.Has(Narration) && !c.Hidden.Has(Cards)
	return c.Tall && p.hasReasons(c) && (c.Why || isOffered)
}
