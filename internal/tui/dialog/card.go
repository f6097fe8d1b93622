package dialog

import (
	"fmt"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// A card covers the view with text that scrolls. Going on past its end closes
// it, so a presentation clicker can get through.
type card struct {
	page        Page
	beforeStart Result // of going back past its start
	window      viewport.Model
}

// A Page words and wraps a card's text for a display.
type Page func(d screen.Display) (title canvas.Line, text canvas.Block)

// Help returns a card that stands by itself.
func Help(page Page) Dialog { return &card{page, Closed{}, viewport.New(0, 0)} }

// Note returns a card that stands between two steps.
func Note(page Page) Dialog { return &card{page, SteppedBack{}, viewport.New(0, 0)} }

// fit gives the window the text as it is worded and wrapped now.
func (c *card) fit(d screen.Display) (title canvas.Line, text canvas.Block) {
	title, text = c.page(d)

	c.window.Width = d.Width
	c.window.Height = coverRows(d)
	c.window.SetContent(text.String())
	c.window.SetYOffset(c.window.YOffset) // this pulls the window back if it now ends past the text
	return title, text
}

func (c *card) Press(msg tea.KeyMsg, d screen.Display) Result {
	c.fit(d)
	pagesOn := key.Matches(msg, keys.Onwards, keys.Space, keys.Confirm)

	switch {
	case key.Matches(msg, keys.Cancel, keys.Help, keys.Note):
		return Closed{}
	case c.window.AtBottom() && (pagesOn || key.Matches(msg, keys.Down)):
		return Closed{}
	case c.window.AtTop() && key.Matches(msg, keys.Backwards, keys.Up):
		return c.beforeStart
	case pagesOn:
		c.window.PageDown()
	case key.Matches(msg, keys.Backwards):
		c.window.PageUp()
	case key.Matches(msg, keys.Down):
		c.window.ScrollDown(1)
	case key.Matches(msg, keys.Up):
		c.window.ScrollUp(1)
	case key.Matches(msg, keys.Common):
		return PassedOn{msg}
	case !msg.Paste:
		return ClosedWithKey{msg}
	}
	return nil
}

func (c *card) scroll(by int) { c.window.SetYOffset(c.window.YOffset + by) }

// Draw takes the window's lines from the text itself, since the viewport's own
// picture would have lost their roles.
func (c *card) Draw(d screen.Display) (cover, foot canvas.Block) {
	title, text := c.fit(d)
	top := c.window.YOffset
	bottom := min(top+c.window.Height, len(text))

	hints := d.Hints(hint("PgDn", "next"), hint("Esc", "close"))
	if len(text) > c.window.Height {
		hints = d.Hints(hint(d.Glyphs.KeysUp, "scroll"), hint("PgDn", "next"), hint("Esc", "close"))
		d.PutRight(&hints, fmt.Sprintf("%d-%d/%d", top+1, bottom, len(text)))
	}

	return append(canvas.Block{title, nil}, text[top:bottom]...), canvas.Block{hints}
}
