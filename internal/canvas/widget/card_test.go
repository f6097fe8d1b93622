package widget

import (
	"fmt"
	"testing"

	"kmpviz/internal/canvas"
)

// cardOf returns a card that draws the size that it is given.
func cardOf(title string, width, least int) Card {
	return Card{
		Title:         title,
		Width:         width,
		MinRows:       least,
		PreferredRows: least + 1,
		MaxRows:       least + 2,
		Draw: func(width, rows int) canvas.Block {
			return canvas.Block{canvas.Text(canvas.Plain, fmt.Sprintf("%dx%d", width, rows))}
		},
	}
}

func TestABoxHasTwoEdgesOrOneOrNone(t *testing.T) {
	card := cardOf("title", 5, 1)
	card.Foot = canvas.Text(canvas.Plain, "foot")

	checkPicture(t, Boxed(glyphs, card, 12, 4, 2),
		"╭─ title ──╮",
		"│ 8x2      │",
		"│          │",
		"╰─ foot ───╯")
	checkPicture(t, Boxed(glyphs, card, 12, 4, 1),
		"── title ───",
		"12x3")
	checkPicture(t, Boxed(glyphs, card, 12, 4, 0),
		"12x4")
}

func TestALongTitleIsShortened(t *testing.T) {
	card := cardOf("title", 5, 1)

	checkPicture(t, Boxed(glyphs, card, 11, 3, 2)[0], "╭─ title ─╮")
	checkPicture(t, Boxed(glyphs, card, 10, 3, 2)[0], "╭─ tit… ─╮")
}
