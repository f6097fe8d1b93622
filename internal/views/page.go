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
	// The cards stand side by side, and the last is the first to be shed. Code
	// and Cost may be left unset.
	Cards      []widget.Card
	Code, Cost widget.Card
	// Beside lets the narration stand beside the first card, in place of the
	// others, for a picture that needs the rows.
	Beside bool
	Counts []widget.Figure
}

// layOut shares the rows among a page's parts, and sheds them from the bottom.
func (p Page) layOut(c Context) widget.Layout {
	if c.Height < p.Picture.Least {
		return widget.Layout{{Width: c.Width + margin, Height: c.Height, Block: canvas.Wrap(canvas.Quiet, c.Word("screen.too_small"), c.Width)}}
	}
	cards, reasons := p.shownCards(c), reasonsCard(c, p.Narration.Why)
	hasReasons := p.Narration.Why.Lead != "" && !c.Conceal
	if c.Why && hasReasons && !c.Tall { // room is short, so the reasons take the cards' place
		cards = []widget.Card{reasons}
	}
	s := widget.Stack{Panels: []widget.Panel{p.Picture}}
	if both, fits := p.besideCard(c); fits {
		s.Panels, cards = append(s.Panels, both), nil
	} else if !c.Hidden.Has(Narration) {
		s.Panels = append(s.Panels, p.narrationPanel(c.Width))
	}
	if len(cards) > 0 {
		s.Panels = append(s.Panels, widget.Shelf(c.Glyphs, c.Width, cards...))
	}
	if c.Tall && hasReasons && (c.Why || !c.Hidden.Has(Narration) && !c.Hidden.Has(Panel)) {
		s.Panels = append(s.Panels, reasonsPanel(c, reasons))
	}
	if s.Footed = p.Counts != nil && !c.Hidden.Has(Counts); s.Footed {
		s.Panels = append(s.Panels, widget.Fixed(canvas.Block{widget.Figures(c.Width, p.Counts...)}))
	}
	return s.LayOut(c.Width, c.Height)
}

func (p Page) shownCards(c Context) (cards []widget.Card) {
	add := func(part Parts, more ...widget.Card) {
		if !c.Hidden.Has(part) && len(more) > 0 && more[0].Draw != nil {
			cards = append(cards, more...)
		}
	}
	add(Panel, p.Cards...)
	add(Code, p.Code)
	add(Cost, p.Cost)
	return cards
}

// narrationRows returns what is kept for the narration, however short it is.
func narrationRows(width int) int {
	const longest = 3 * 58 // tests hold every narration to three lines at 60 columns
	return max((longest+width-1)/width, 2)
}

// Sentence sets a narration in a width. The point has lines of its own if
// that takes no more rows than are kept.
func Sentence(n narrate.Narration, width int) canvas.Block {
	width = min(width, canvas.WidestProse)
	if n.Point == "" {
		return canvas.Wrap(canvas.Plain, n.Detail, width)
	}
	point := canvas.Inked(canvas.Strong, n.Point)
	if block := canvas.Wrap(canvas.Plain, point+"\n"+n.Detail, width); len(block) <= narrationRows(width) {
		return block
	}
	return canvas.Wrap(canvas.Plain, point+n.Gap+n.Detail, width)
}

func (p Page) narrationPanel(width int) widget.Panel {
	sentence := Sentence(p.Narration, width)
	panel := widget.Fixed(sentence.Rows(max(narrationRows(width), len(sentence))))
	if p.Legend != nil && p.Legend.Width() <= width {
		panel.Good, panel.Most = panel.Least+1, panel.Least+1
		panel.Draw = func(rows int) canvas.Block {
			if rows == len(sentence) {
				return sentence
			}
			return append(sentence.Rows(rows-1), p.Legend)
		}
	}
	return panel
}

// besideCard returns the first card with the narration at its right.
func (p Page) besideCard(c Context) (both widget.Panel, fits bool) {
	const narrowest = 28
	if !p.Beside || c.Why || c.Tall || c.Hidden.Has(Narration) || c.Hidden.Has(Panel) {
		return both, false
	}
	card := p.Cards[0]
	left := max(min(card.Width+widget.BoxWidth, c.Width/2), c.Width*2/5)
	right := c.Width - left - 2
	if right < narrowest {
		left, right = c.Width-narrowest-2, narrowest
	}
	if left < narrowest*3/4 {
		return both, false
	}
	shelf, words := widget.Shelf(c.Glyphs, left, card), p.narrationPanel(right)
	const rows = 5 // all that the narration of such a view takes, even at its narrowest
	return widget.Panel{Least: rows, Good: max(shelf.Good, rows+1), Most: max(shelf.Most, rows+1), Draw: func(rows int) canvas.Block {
		return shelf.Draw(rows).Beside(left+2, words.Draw(rows))
	}}, len(Sentence(p.Narration, right)) <= rows
}

// reasonsPanel has the reasons on a tall page: all if asked for, and otherwise
// only if the rest has had its fill.
func reasonsPanel(c Context, card widget.Card) widget.Panel {
	panel := widget.Shelf(c.Glyphs, c.Width, card)
	if !c.Why {
		panel.Least, panel.Good = 0, 0
		draw := panel.Draw
		panel.Draw = func(rows int) canvas.Block {
			if rows <= card.Least {
				return nil
			}
			return draw(rows)
		}
	}
	return panel
}

func reasonsCard(c Context, r narrate.Reasons) widget.Card {
	return widget.Card{Title: c.Word("card.why"), Least: 3, Good: 3, Most: 3, Draw: func(width, rows int) canvas.Block {
		role := canvas.Quiet
		if c.Why {
			role = canvas.Plain
		}
		block := canvas.Wrap(role, r.Lead, width)
		if r.Count > 0 && len(block)+r.Count > rows {
			block = block[:min(len(block), rows-2)]
		}
		for k := range r.Count {
			if left := r.Count - k; len(block) == rows-1 && left > 1 {
				return append(block, canvas.Text(canvas.Quiet, "  "+c.Count("why.more", int64(left))))
			}
			block = append(block, canvas.Wrap(role, r.Case(k), width-2).Indent(2)...)
		}
		return block
	}}
}
