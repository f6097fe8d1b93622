package views

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

const margin = 1

// TallAlone is the height from which a picture with no cards has rows to spare.
const TallAlone = 16

// A Context is the notation and the room that a view draws with.
type Context struct {
	notation.Notation
	Width, Height int // within the margins
	Motion        widget.Motion
	Tall          bool // whether there are rows to spare
	Why           bool // whether the reasons were asked for
	Conceal       bool // whether to hide what tells the next step
	Hidden        Parts
}

// NewContext returns the context for some options.
func NewContext(o Options) Context {
	const narration = 4 // with a gap
	forPicture := o.Height
	if !o.Hidden.Has(Narration) {
		forPicture -= narration
	}
	hasNoCards := o.Hidden.Has(Panel|Code|Cost) && !o.Why
	isTall := o.Height >= widget.Tall || hasNoCards && forPicture >= TallAlone
	return Context{o.WithChips(), max(o.Width-2*margin, 1), o.Height, o.Motion, isTall, o.Why && !o.Conceal, o.Conceal, o.Hidden}
}

// Using returns the context for a kind of table. That changes the convention too,
// if it can't write that kind.
func (c Context) Using(kind algo.TableKind) Context {
	c.Notation = c.With(c.Convention, kind)
	return c
}

// Grid returns a grid across the page, with large tiles on a tall one.
func (c Context) Grid(need widget.Need) widget.Grid {
	need.Large = c.Tall
	return widget.NewGrid(c.Glyphs, c.Width, need)
}

// CharWidth returns the width of the widest character of the texts.
func (c Context) CharWidth(texts ...*algo.Text) int {
	for _, text := range texts {
		distinct := 0
		for char := range text.Alphabet() {
			// So large an alphabet is sure to be wide, and slow to scan.
			if distinct++; distinct > 512 || canvas.Width(c.Glyphs.Char(char)) > 1 {
				return 2
			}
		}
	}
	return 1
}

// Figure returns a count, named by a message.
func (c Context) Figure(id string, value int64) widget.Figure {
	return widget.Figure{Name: c.Word(id), Value: locale.Grouped(value)}
}
