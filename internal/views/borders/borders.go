// Package borders is the view of the table worked out from its definition, and
// then written as a book does.
package borders

import (
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/code"
	"kmpviz/internal/words/narrate"
)

type view struct{ steps *replay.Borders }

// New returns the view of a pattern.
func New(pattern *algo.Pattern) views.View { return view{replay.NewBorders(pattern)} }

func (v view) Timeline() replay.Timeline { return v.steps }

func (v view) Movement(step int64) time.Duration {
	switch now, conversion := v.steps.At(step); {
	case conversion == replay.MoveEntries, conversion == replay.ChangeValues:
		return 2 * widget.Slide
	case now.Prefix > 1 && !now.Picked: // it passes every length in turn
		return widget.Slide * time.Duration(min(now.Prefix/2, 3))
	default:
		return 0
	}
}

func (v view) Page(step int64, c views.Context) views.Page {
	pattern := v.steps.Pattern
	now, conversion := v.steps.At(step)
	if conversion == 0 {
		return views.Page{
			Picture:   slidesPanel(c, pattern, now),
			Narration: narrate.Borders(c.Notation, pattern, now),
			Cards:     []widget.Card{affixesCard(c, pattern, now)},
			Code:      panels.Code(c, code.Borders(pattern, now)),
		}
	}
	page := views.Page{Narration: narrate.Conversion(c.Notation, pattern, conversion)}
	if conversion == replay.AllConventions {
		page.Picture = conventionsPanel(c, pattern)
		return page
	}
	page.Picture = conversionPanel(c, pattern, conversion)
	page.Cards = []widget.Card{{Title: c.ConventionName(), Least: 2, Good: 2, Draw: func(width, _ int) canvas.Block {
		return canvas.Wrap(canvas.Plain, c.Definition(), width)
	}}}
	return page
}

// patternGrid has a column for each character, and one more for a last entry.
func patternGrid(c views.Context, pattern *algo.Pattern, labels ...string) widget.Grid {
	m := pattern.Len()
	labels = append(labels, panels.PatternLabel(c), c.Word("row.border"), lengthLabel(c, m))
	return c.Grid(widget.Need{Gutter: widget.Gutter(labels...), Columns: m + 1, Char: c.CharWidth(pattern.Text), Digits: widget.Digits(m)})
}
