package dialog

import (
	"slices"
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/keys"
	"kmpviz/internal/screen"
)

// cardChrome is the rows of a card that aren't its text: title, gap and hints.
const cardChrome = 3

// A card covers the view with text, a page at a time. Stepping on past its
// last page closes it, so a presentation clicker can get through.
type card struct {
	page   Page
	before Result // of stepping back from the first page
	at     int
}

// A Page words and wraps a card's text for a screen.
type Page func(s screen.Screen) (title canvas.Line, text canvas.Block)

// Help returns a card that stands by itself.
func Help(page Page) Dialog { return &card{page: page, before: Closed{}} }

// Note returns a card that stands between two steps.
func Note(page Page) Dialog { return &card{page: page, before: SteppedBack{}} }

func (c *card) pages(s screen.Screen) []canvas.Block {
	_, text := c.page(s)
	pages := slices.Collect(slices.Chunk(text, max(s.Height-cardChrome, 1)))
	if pages == nil {
		return []canvas.Block{nil}
	}
	return pages
}

func (c *card) Press(msg tea.KeyMsg, s screen.Screen) Result {
	pages := len(c.pages(s))
	switch c.at = min(c.at, pages-1); {
	case key.Matches(msg, keys.Onwards, keys.Down, keys.Space, keys.Confirm):
		if c.at++; c.at == pages {
			return Closed{}
		}
	case key.Matches(msg, keys.Backwards, keys.Up):
		if c.at--; c.at < 0 {
			return c.before
		}
	case key.Matches(msg, keys.Cancel, keys.Named("?", "t")):
		return Closed{}
	case worksAnywhere(msg):
		return PassedOn{msg}
	case !msg.Paste:
		return Dismissed{msg}
	}
	return nil
}

func (c *card) Draw(s screen.Screen) (cover, foot canvas.Block) {
	title, _ := c.page(s)
	pages := c.pages(s)
	page := min(c.at, len(pages)-1)
	line := s.Hints(hint("PgDn", "next"), hint("Esc", "close"))
	if len(pages) > 1 {
		line.Put(line.Width()+3, canvas.Strong, strconv.Itoa(page+1)+"/"+strconv.Itoa(len(pages)))
	}
	return append(canvas.Block{title, nil}, pages[page]...), canvas.Block{line}
}
