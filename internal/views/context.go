package views

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// margin is the number of blank columns on each side of a page.
const margin = 1

// TallWithoutCards is the height from which a picture with no cards has rows to spare.
const TallWithoutCards = 16

// A Context is the notation and the room that a view draws with.
type Context struct {
	notation.Notation
	Width, Height int // within the margins
	Motion        widget.Motion
	Tall          bool // whether there are rows to spare
	Why           bool // whether the reasons were asked for
	Conceal       bool // whether to hide whatever tells the next step
	Hidden        Parts
}

// NewContext returns the context for some options.
func NewContext(o Options) Context {
	return Context{
		Notation: o.WithChips(),
		Width:    max(o.Width-2*margin, 1),
		Height:   o.Height,
		Motion:   o.Motion,
		Tall:     hasRowsToSpare(o),
		Why:      o.Why && !o.Conceal, // the reasons would give the answer away
		Conceal:  o.Conceal,
		Hidden:   o.Hidden,
	}
}

// hasRowsToSpare reports whether a page is tall. A page without cards is tall
// sooner, because its picture gets their rows.
func hasRowsToSpare(o Options) bool {
	const narrationAndGap = 4

	hasCards := !o.Hidden.Has(Cards|Code|Cost) || o.Why
	switch {
	case hasCards:
		return o.Height >= widget.TallScreen
	case o.Hidden.Has(Narration):
		return o.Height >= TallWithoutCards
	default:
		return o.Height >= TallWithoutCards+narrationAndGap
	}
}

// Using returns the context for a kind of table. If the convention can't write
// that kind, the result has the convention that stands in for it.
func (c Context) Using(kind algo.TableKind) Context {
	c.Notation = c.With(c.Convention, kind)
	return c
}

// Grid returns a grid as wide as the page. Its tiles may be large if the page is tall.
func (c Context) Grid(spec widget.GridSpec) widget.Grid {
	spec.Large = c.Tall
	return widget.NewGrid(c.Glyphs, c.Width, spec)
}

// CharWidth returns the width of the widest character of the texts: 1 or 2.
func (c Context) CharWidth(texts ...*algo.Text) int {
	// A larger alphabet is slow to scan, and is assumed to have a wide character.
	const largestScanned = 512

	for _, text := range texts {
		scanned := 0
		for char := range text.Alphabet() {
			scanned++
			if scanned > largestScanned || canvas.Width(c.Glyphs.Char(char)) > 1 {
				return 2
			}
		}
	}
	return 1
}

// Figure returns a count under the name that a message gives it.
func (c Context) Figure(id string, value int64) widget.Figure {
	return widget.Figure{Name: c.Word(id), Value: locale.Grouped(value)}
}
