// Package table is the view of the table built in linear time, by matching the
// pattern against itself.
package table

import (
	"slices"
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/code"
	"kmpviz/internal/words/narrate"
)

type view struct {
	steps *replay.Table
	chain int // the most borders that any prefix has, with the empty one
}

// New returns the view of a kind of table.
func New(pattern *algo.Pattern, kind algo.TableKind) views.View {
	borders := make([]int, pattern.Len()+1)
	for k, longest := range pattern.Table(algo.Next)[1:] {
		borders[k+1] = borders[longest] + 1
	}
	return view{replay.NewTable(pattern, kind), slices.Max(borders)}
}

func (v view) Timeline() replay.Timeline { return v.steps }

func (v view) Movement(step int64) time.Duration {
	if now, ok := v.steps.At(step).Now(); ok && slides(now) {
		return widget.Slide
	}
	return 0
}

// slides reports whether a step gives up a border for a shorter one.
func slides(s algo.TableStep) bool {
	return s.Action == algo.TableInherit || s.Action == algo.TableFallback && s.Value >= 0
}

func (v view) Page(step int64, c views.Context) views.Page {
	// Under nextval both tables need a convention with a sentinel.
	c = c.Using(v.steps.Kind).Using(algo.Next)
	at := v.steps.At(step)
	return views.Page{
		Picture:   picturePanel(c, v.steps, at, v.chain),
		Narration: narrate.Table(c.Notation, v.steps, at),
		Cards:     []widget.Card{chainCard(c, v.steps.Pattern, at, v.chain)},
		Code:      panels.Code(c.Using(at.Kind()), code.Table(v.steps.Pattern, at)),
		Counts:    []widget.Figure{c.Figure("count.comparisons", at.Comparisons)},
	}
}
