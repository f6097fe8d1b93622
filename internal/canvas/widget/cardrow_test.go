package widget

import "testing"

func TestCardsShareTheWidthIfTheyFit(t *testing.T) {
	a := cardOf("a", 4, 1)
	b := cardOf("b", 5, 1)

	checkPicture(t, CardRow(glyphs, 21, a, b).Draw(3),
		"╭─ a ───╮ ╭─ b ─────╮",
		"│ 5x1   │ │ 7x1     │",
		"╰───────╯ ╰─────────╯")
	checkPicture(t, CardRow(glyphs, 18, a, b).Draw(3),
		"╭─ a ──╮ ╭─ b ───╮",
		"│ 4x1  │ │ 5x1   │",
		"╰──────╯ ╰───────╯")
	checkPicture(t, CardRow(glyphs, 17, a, b).Draw(3),
		"╭─ a ───────────╮",
		"│ 13x1          │",
		"╰───────────────╯")
}

func TestShortRowsCostTheBoxesAndTheTallerCards(t *testing.T) {
	panel := CardRow(glyphs, 26, cardOf("a", 4, 1), cardOf("tall", 4, 2), cardOf("c", 4, 1))

	checkPicture(t, panel.Draw(4)[0], "╭─ a ──╮ ╭─ t… ─╮ ╭─ c ──╮")
	checkPicture(t, panel.Draw(3)[0], "╭─ a ──────╮ ╭─ c ───────╮")
	checkPicture(t, panel.Draw(2)[0], "── a ─────── ── c ────────")
	checkPicture(t, panel.Draw(1), "12x1         13x1")
}

func TestTheHeightsThatCardsAskFor(t *testing.T) {
	low := cardOf("low", 4, 1)
	tall := cardOf("tall", 4, 3)
	titled := low
	titled.NeedsTitle = true

	tests := []struct {
		name                   string
		panel                  Panel
		least, preferred, most int
	}{
		{name: "alone", panel: CardRow(glyphs, 20, low), least: 1, preferred: 4, most: 5},
		{name: "needing its title", panel: CardRow(glyphs, 20, titled), least: 2, preferred: 4, most: 5},
		{name: "beside a tall one", panel: CardRow(glyphs, 20, low, tall), least: 1, preferred: 6, most: 7},
		{name: "with no room for that", panel: CardRow(glyphs, 10, low, tall), least: 1, preferred: 4, most: 5},
	}
	for _, test := range tests {
		if p := test.panel; p.MinRows != test.least || p.PreferredRows != test.preferred || p.MaxRows != test.most {
			t.Errorf("a card %s asks for %d, %d and %d rows", test.name, p.MinRows, p.PreferredRows, p.MaxRows)
		}
	}
}
