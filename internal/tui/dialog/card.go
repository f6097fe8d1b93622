package dialog

import (
	"fmt"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"
)

// coverRows returns the rows that a title, a gap and the hints leave.
func coverRows(s screen.Display) int { return max(s.Height-3, 1) }

// A card covers the view with text that scrolls. Going on past its end closes
// it, so a presentation clicker can get through.
type card struct {
	page   Page
	before Result // of going back past its start
	window viewport.Model
}

// A Page words and wraps a card's text for a screen.
type Page func(s screen.Display) (title canvas.Line, text canvas.Block)

// Help returns a card that stands by itself.
func Help(page Page) Dialog { return &card{page, Closed{}, viewport.New(0, 0)} }

// Note returns a card that stands between two steps.
func Note(page Page) Dialog { return &card{page, SteppedBack{}, viewport.New(0, 0)} }

// fit gives the window the text as it is worded and wrapped now.
func (c *card) fit(s screen.Display) (title canvas.Line, text canvas.Block) {
	title, text = c.page(s)
	c.window.Width, c.window.Height = s.Width, coverRows(s)
	c.window.SetContent(text.String())
	c.window.SetYOffset(c.window.YOffset) // a larger screen may need less
	return title, text
}

func (c *card) Press(msg tea.KeyMsg, s screen.Display) Result {
	c.fit(s)
	pageOn := key.Matches(msg, keys.Onwards, keys.Space, keys.Confirm)
	switch {
	case c.window.AtBottom() && (pageOn || key.Matches(msg, keys.Down)), key.Matches(msg, keys.Cancel, keys.Named("?", "t")):
		return Closed{}
	case c.window.AtTop() && key.Matches(msg, keys.Backwards, keys.Up):
		return c.before
	case pageOn:
		c.window.PageDown()
	case key.Matches(msg, keys.Backwards):
		c.window.PageUp()
	case key.Matches(msg, keys.Down):
		c.window.ScrollDown(1)
	case key.Matches(msg, keys.Up):
		c.window.ScrollUp(1)
	case worksAnywhere(msg):
		return PassedOn{msg}
	case !msg.Paste:
		return Dismissed{msg}
	}
	return nil
}

func (c *card) Scroll(by int) { c.window.SetYOffset(c.window.YOffset + by) }

// Draw takes the window's lines from the text itself, since the viewport's own
// picture would have lost their roles.
func (c *card) Draw(s screen.Display) (cover, foot canvas.Block) {
	title, text := c.fit(s)
	top, bottom := c.window.YOffset, min(c.window.YOffset+c.window.Height, len(text))
	line := s.Hints(hint("PgDn", "next"), hint("Esc", "close"))
	if len(text) > c.window.Height {
		line = s.Hints(hint(s.Glyphs.KeysUp, "scroll"), hint("PgDn", "next"), hint("Esc", "close"))
		s.PutRight(&line, fmt.Sprintf("%d-%d/%d", top+1, bottom, len(text)))
	}
	return append(canvas.Block{title, nil}, text[top:bottom]...), canvas.Block{line}
}
