// Package borders is the view that works out the table from its definition, and
// then writes it as a book does.
package borders

import (
	"strconv"
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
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
	now, conversion := v.steps.At(step)

	switch {
	case conversion == replay.MoveEntries, conversion == replay.ChangeValues:
		return 2 * widget.SlideTime
	case now.Prefix > 1 && !now.Picked:
		// The copy passes every length in turn, so a longer prefix gets more time.
		const mostSlides = 3
		return widget.SlideTime * time.Duration(min(now.Prefix/2, mostSlides))
	default:
		return 0
	}
}

func (v view) Page(step int64, c views.Context) views.Page {
	pattern := v.steps.Pattern
	now, conversion := v.steps.At(step)

	switch conversion {
	case replay.MoveEntries, replay.ChangeValues:
		return views.Page{
			Picture:   conversionPanel(c, pattern, conversion),
			Narration: narrate.Conversion(c.Notation, pattern, conversion),
			Cards:     []widget.Card{definitionCard(c)},
		}
	case replay.AllConventions:
		return views.Page{
			Picture:   conventionsPanel(c, pattern),
			Narration: narrate.Conversion(c.Notation, pattern, conversion),
		}
	default:
		return views.Page{
			Picture:   prefixPanel(c, pattern, now),
			Narration: narrate.Borders(c.Notation, pattern, now),
			Cards:     []widget.Card{affixesCard(c, pattern, now.Prefix)},
			Code:      panels.Code(c, code.Borders(pattern, now)),
		}
	}
}

// definitionCard says what the entries of the chosen convention mean.
func definitionCard(c views.Context) widget.Card {
	return widget.Card{
		Title:         c.ConventionName(),
		MinRows:       2,
		PreferredRows: 2,
		Draw: func(width, _ int) canvas.Block {
			return canvas.Wrap(canvas.Plain, c.Definition(), width)
		},
	}
}

// patternGrid returns a grid with a position for each character, and one more for
// a last entry. Its gutter holds the view's usual labels and those given.
func patternGrid(c views.Context, pattern *algo.Pattern, labels ...string) widget.Grid {
	m := pattern.Len()
	labels = append(labels, panels.PatternLabel(c), c.Word("row.border"), lengthLabel(c, m))

	return c.Grid(widget.GridSpec{
		Gutter:    widget.Gutter(labels...),
		Positions: m + 1,
		CharWidth: c.CharWidth(pattern.Text),
		Digits:    widget.Digits(m),
	})
}

func lengthLabel(c views.Context, length int) string {
	return c.Say("label.length", locale.Args{"b": strconv.Itoa(length)})
}
