package dialog

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/keys"
	"kmpviz/internal/screen"
)

// A picker is a list to choose from.
type picker struct {
	titleID string
	count   int
	at      int
	item    func(s screen.Screen, k int) (name, detail string)
	toggle  func(k int) // nil unless several can be chosen
	choose  func(k int) Result
}

func (p *picker) Press(msg tea.KeyMsg, _ screen.Screen) Result {
	switch {
	case key.Matches(msg, keys.Cancel):
		return Closed{}
	case key.Matches(msg, keys.Down, keys.Onwards):
		p.at = (p.at + 1) % p.count
	case key.Matches(msg, keys.Up, keys.Backwards):
		p.at = (p.at + p.count - 1) % p.count
	case key.Matches(msg, keys.Space) && p.toggle != nil:
		p.toggle(p.at)
	case key.Matches(msg, keys.Confirm, keys.Space):
		return p.choose(p.at)
	case worksAnywhere(msg):
		return PassedOn{msg}
	}
	return nil
}

func (p *picker) Draw(s screen.Screen) (cover, foot canvas.Block) {
	names, details := make([]string, p.count), make([]string, p.count)
	for k := range p.count {
		names[k], details[k] = p.item(s, k)
	}
	cover, rows := canvas.Block{s.Heading(p.titleID), nil}, coverRows(s)
	top, column := max(min(p.at-rows/2, p.count-rows), 0), canvas.Widest(names...)+5
	for k := top; k < min(top+rows, p.count); k++ {
		var line canvas.Line
		role := canvas.Plain
		if k == p.at {
			role = canvas.Accent
			line.Put(1, role, s.Glyphs.Right)
		} else if k == top && k > 0 || k == top+rows-1 && k < p.count-1 {
			line.Put(1, canvas.Quiet, s.Glyphs.Cut)
		}
		line.Put(3, role, names[k])
		line.Put(column, canvas.Quiet, canvas.Shorten(details[k], s.Width-column, s.Glyphs.Cut))
		cover = append(cover, line)
	}
	first := hint(s.Glyphs.KeysUp, "choose")
	if p.toggle != nil {
		first = hint("Space", "toggle")
	}
	return cover, canvas.Block{s.Hints(first, hint("Enter", "apply"), hint("Esc", "cancel"))}
}
