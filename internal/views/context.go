package views

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
	"kmpviz/internal/ui"
)

const margin = 1

// noteWidth is the room that a note at the end of a row needs.
const noteWidth = 18

// A Context is the notation and the room that a view draws with.
type Context struct {
	notation.Notation
	Width, Height int  // within the margins
	Tall          bool // whether there are rows to spare
	Why           bool // whether reasons are shown; on a tall frame, unasked
	Conceal       bool // whether to hide what tells the next step
	askedWhy      bool
}

// NewContext returns the context for some options.
func NewContext(o Options) Context {
	tall := o.Height >= ui.Tall
	return Context{o.Notation, max(o.Width-2*margin, 1), o.Height, tall, (o.Why || tall) && !o.Conceal, o.Conceal, o.Why}
}

// Using returns the context for a kind of table.
func (c Context) Using(kind algo.TableKind) Context {
	c.Notation = c.With(c.Convention, kind)
	return c
}

// Grid returns a grid with as many columns as fit. On a tall frame they are
// widened if wanted of them would still leave room for a note.
func (c Context) Grid(gutter, content, wanted int) ui.Grid {
	spread := 0
	if c.Tall {
		spread = min(max((c.Width-gutter-noteWidth)/max(wanted, 1)-ui.Pitch(content), 0), 2)
	}
	return ui.NewGrid(c.Glyphs, c.Width, gutter, content, spread)
}

// CharWidth returns the room that any character of the texts needs in a
// column: wide ones get more than their two cells, or brackets would touch.
func (c Context) CharWidth(texts ...*algo.Text) int {
	for _, text := range texts {
		distinct := 0
		for char := range text.Alphabet() {
			// So large an alphabet is sure to be wide, and slow to scan.
			if distinct++; distinct > 512 || canvas.Width(c.Glyphs.Char(char)) > 1 {
				return 3
			}
		}
	}
	return 1
}

// Figure returns a count, named by a message.
func (c Context) Figure(id string, value int64) ui.Figure {
	return ui.Figure{Name: c.Word(id), Value: locale.Grouped(value)}
}

// NarrationRows returns what is kept for the narration, however short it is.
func (c Context) NarrationRows() int {
	if c.Width >= 100 {
		return 2
	}
	return 3
}

func (c Context) prose(role canvas.Role, text string) canvas.Block {
	return canvas.Wrap(role, text, min(c.Width, canvas.WidestProse))
}
