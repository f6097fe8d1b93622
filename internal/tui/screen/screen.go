// Package screen puts a whole screen together: the tabs, a view and a footer.
// The player and the exports both draw through it.
package screen

import (
	"strings"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
	"kmpviz/internal/views/slide"
	"kmpviz/internal/words/notation"
)

// Below this height there is no room for the tabs or the bar.
const leastHeightForChrome = 12

// A Display is a size to draw in, and a way to word things.
type Display struct {
	notation.Notation
	Width, Height int
}

// HasChrome reports whether there is room for the tabs and the bar.
func (s Display) HasChrome() bool { return s.Height >= leastHeightForChrome }

// Content is what a screen shows.
type Content struct {
	Scene        examples.Scene // for the tabs and the settings
	View         views.View
	Step         int64
	Why, Conceal bool
	Attempt      *slide.Attempt // if set, takes the place of the view's step
	Hidden       views.Parts
	NoTabs       bool
	Caption      string       // replaces the view's narration
	Head         canvas.Block // between the tabs and the view
	Cover        canvas.Block // takes the place of all of the above
	Motion       widget.Motion
	Progress     *Progress // if set, the bar and the view's counts go above the foot
	Foot         canvas.Block
	// Asks says that the foot, but for its last line, is a question or its answer.
	// That goes up to the picture if there are rows between.
	Asks bool
}

// LayOut gives the view the rows that the tabs, the head and the foot leave.
func (s Display) LayOut(c Content) widget.Layout {
	var head canvas.Block
	if c.Cover == nil && s.HasChrome() {
		if head = c.Head; !c.NoTabs {
			head = append(canvas.Block{s.header(c.Scene)}, head...)
		}
	}
	foot, hidden := c.Foot, c.Hidden
	if c.Progress != nil {
		foot, hidden = append(canvas.Block{nil}, foot...), hidden|views.Counts // they go beside the bar
	}
	rows := max(s.Height-len(head)-len(foot), 0)
	body, counts := widget.Layout{{Width: s.Width, Height: rows, Block: c.Cover}}, []widget.Figure(nil)
	o := views.Options{Notation: s.Notation, Width: s.Width, Height: rows, Why: c.Why, Conceal: c.Conceal, Caption: c.Caption, Motion: c.Motion, Hidden: hidden}
	switch {
	case c.Cover != nil:
	case c.Attempt != nil:
		o.Convention = o.Convention.For(c.Scene.Options.Algorithm.TableKind()) // which may count from another base
		body, _ = views.LayOutPage(c.Attempt.Page, o)
	default:
		body, counts = views.LayOut(c.View, c.Step, o)
	}
	if c.Hidden.Has(views.Counts) {
		counts = nil
	}
	if c.Progress != nil {
		foot[0] = s.progress(*c.Progress, counts)
	}
	layout := append(body.Moved(0, len(head)), widget.Box{Width: s.Width, Height: len(head), Block: head})
	footRow := len(head) + rows
	if c.Asks {
		question := foot[:len(foot)-1]
		layout = append(layout, widget.Box{Row: min(layout.Bottom()+1, footRow), Width: s.Width, Height: len(question), Block: question})
		foot, footRow = foot[len(question):], footRow+len(question)
	}
	return append(layout, widget.Box{Row: footRow, Width: s.Width, Height: len(foot), Block: foot})
}

// Draw returns the finished screen.
func (s Display) Draw(c Content) canvas.Block { return s.LayOut(c).Block(s.Width, s.Height) }

// Heading draws a title.
func (s Display) Heading(title string) (line canvas.Line) {
	line.Put(1, canvas.Strong, title)
	return line
}

// Aside is [Display.Prose] with a bar down its left, for a teacher's words.
func (s Display) Aside(text string) canvas.Block {
	const indent = 2
	s.Width -= indent
	block := s.Prose(canvas.Plain, text).Indent(indent)
	for y := range block {
		block[y].Draw(1, canvas.Text(canvas.Accent, s.Glyphs.Margin))
	}
	return block
}

// Prose wraps a user's text, line breaks and all, within the margins.
func (s Display) Prose(role canvas.Role, text string) canvas.Block {
	lines := strings.Split(strings.TrimSpace(strings.ReplaceAll(text, "\r\n", "\n")), "\n")
	for y, line := range lines {
		lines[y] = s.Glyphs.Safe(line)
	}
	return canvas.Wrap(role, strings.Join(lines, "\n"), min(s.Width-2, canvas.WidestProse)).Indent(1)
}

// Screen is the name by which the exports still know a [Display].
type Screen = Display
