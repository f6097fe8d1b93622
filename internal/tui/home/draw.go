package home

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// The heights from which the screen has large tiles, and then blank rows in its menu.
const (
	heightForLargeTiles = 19
	heightForGaps       = 24
)

// LayOut implements [tui.Screen].
func (s *Screen) LayOut() widget.Layout {
	d := s.settings.Display()
	foot := canvas.Block{d.Hints(
		hint(d.Glyphs.KeysUp, "choose"),
		hint("Enter", "open"),
		hint(d.Glyphs.KeyRight, "step"),
		languageHint(d),
		hint("Space", "play"),
		hint("?", "help"),
		hint("q", "quit"),
	)}

	title := d.Heading("kmpviz")
	title.Put(title.Width()+2, canvas.Quiet, d.Word("home.tagline"))

	body := slices.Concat(canvas.Block{title, nil}, s.drawDemo(d), canvas.Block{nil}, s.drawMenu(d))
	return d.LayOutCover(screen.Spaced(d.Height-len(foot), body), foot)
}

// languageHint names the next language in its own script, for someone who can't read this one.
func languageHint(d screen.Display) screen.Hint {
	next := hint("L", "language")
	if !d.Glyphs.IsASCII() {
		next.Words = locale.OwnName(tui.After(d.Language, locale.Languages()))
	}
	return next
}

// drawDemo makes a click on the search take it to the player.
func (s *Screen) drawDemo(d screen.Display) canvas.Block {
	right, _ := keys.CodeOf(d.Glyphs.KeyRight)

	picture := s.demo.draw(d, d.Height >= heightForLargeTiles)
	for y, line := range picture {
		picture[y] = line.Button(canvas.Press, int64(right))
	}
	return picture
}

func (s *Screen) drawMenu(d screen.Display) canvas.Block {
	items := s.items()
	rows := make([]screen.MenuRow, len(items))
	for k, it := range items {
		rows[k] = s.row(d, it)
	}

	var block canvas.Block
	for k, it := range items {
		if k > 0 && d.Height >= heightForGaps {
			block = append(block, nil)
		}

		line := d.DrawMenuRow(rows[k], screen.DetailColumn(rows)+1, it == s.current)
		block = append(block, line.Button(canvas.Choose, int64(it)))
	}
	return block
}
