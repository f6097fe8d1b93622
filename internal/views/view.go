// Package views says what a view is, and lays out the page that one makes of a
// step. Each view is a package under this one, and package parts has the panels
// that they share.
package views

import (
	"time"

	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// A View is one way of looking at a search.
type View interface {
	// Timeline numbers the view's steps.
	Timeline() replay.Timeline
	// Page returns what shows one of them. It depends on nothing but its arguments.
	Page(step int64, c Context) Page
	// Movement returns how long things take to move into place at a step, if any do.
	Movement(step int64) time.Duration
}

// Options says how to draw a view. Unlike render.Options, which says what
// each field does, it has no defaults and is no promise.
type Options struct {
	notation.Notation
	Width, Height int
	Why, Conceal  bool
	Caption       string
	Motion        widget.Motion
	Hidden        Parts
}

// LayOut draws a view just after a step, and returns its counts too. Any step
// past the end gives the end.
func LayOut(v View, step int64, o Options) (widget.Layout, []widget.Figure) {
	if last, final := v.Timeline().Last(); final {
		step = min(step, last)
	}
	return LayOutPage(func(c Context) Page { return v.Page(max(step, 0), c) }, o)
}

// LayOutPage is [LayOut] for a page that is no step of a view.
func LayOutPage(draw func(Context) Page, o Options) (widget.Layout, []widget.Figure) {
	c := NewContext(o)
	page := draw(c)
	if o.Caption != "" {
		page.Narration.Point, page.Narration.Detail = "", o.Glyphs.Safe(o.Caption)
	}
	return page.layOut(c).Moved(margin, 0), page.Counts
}
