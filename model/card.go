package model

import (
	"slices"
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/screen"
)

// cardChrome is the rows of a card that aren't its text: title, gap and hints.
const cardChrome = 3

// A card covers the view with text, a page at a time. Stepping on past its
// last page closes it, so a presentation clicker can get through.
type card struct {
	title  func() canvas.Line
	lines  func() canvas.Block
	before func() // what stepping back from the first page leads to, if anything
	page   int
}

func (c *card) pages(height int) []canvas.Block {
	pages := slices.Collect(slices.Chunk(c.lines(), max(height-cardChrome, 1)))
	if pages == nil {
		return []canvas.Block{nil}
	}
	return pages
}

func (c *card) press(a *app, msg tea.KeyMsg) {
	pages := len(c.pages(a.height))
	switch c.page = min(c.page, pages-1); {
	case key.Matches(msg, onwards, down, space, confirm):
		if c.page++; c.page == pages {
			a.dialog = nil
		}
	case key.Matches(msg, backwards, up):
		if c.page--; c.page < 0 {
			if a.dialog = nil; c.before != nil {
				c.before()
			}
		}
	case key.Matches(msg, cancel, keys("?", "t")):
		a.dialog = nil
	case !a.performAnywhere(msg) && !msg.Paste:
		a.dialog = nil
		a.perform(msg, commands())
	}
}

func (c *card) draw(a *app, rows int) (body, foot canvas.Block) {
	pages := c.pages(rows)
	page := min(c.page, len(pages)-1)
	hints := []screen.Hint{hint("PgDn", "next"), hint("Esc", "close")}
	line := a.screen().Hints(hints...)
	if len(pages) > 1 {
		line.Put(line.Width()+3, canvas.Strong, strconv.Itoa(page+1)+"/"+strconv.Itoa(len(pages)))
	}
	return append(canvas.Block{c.title(), nil}, pages[page]...), canvas.Block{line}
}

func (a *app) heading(id string) (line canvas.Line) {
	line.Put(1, canvas.Strong, a.screen().Word(id))
	return line
}
