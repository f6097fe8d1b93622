package model

import (
	"strconv"

	"github.com/charmbracelet/bubbles/key"

	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/keys"
	"kmpviz/render"
)

// A command is a key and what it does. Its help, if it has any, is how the
// help screen writes the key, and the message that describes it.
type command struct {
	key.Binding
	do func(*app)
}

func bind(b key.Binding, label, helpID string, do func(*app)) command {
	b.SetHelp(label, helpID)
	return command{b, do}
}

func commands() []command {
	all := []command{
		bind(keys.Space, "Space", "help.play", (*app).togglePlay),
		bind(keys.Onwards, "l PgDn", "help.step_on", (*app).stepOn),
		bind(keys.Backwards, "h PgUp", "help.step_back", (*app).stepBack),
		bind(keys.Down, "j", "help.next_part", (*app).nextPart),
		bind(keys.Up, "k", "help.previous_part", (*app).previousPart),
		bind(keys.Named("n"), "n N", "help.matches", (*app).nextMatch),
		{keys.Named("N"), (*app).previousMatch},
		bind(keys.Named("g", "home"), "g G", "help.ends", func(a *app) { a.jumpTo(0) }),
		{keys.Named("G", "end"), func(a *app) { a.jumpTo(theEnd) }},
		bind(keys.Named(":"), ":", "help.go_to", func(a *app) { a.show(dialog.GoTo(a.timeline())) }),
		bind(keys.Named("+", "="), "+ -", "help.speed", func(a *app) { a.clock.changeSpeed(+1) }),
		{keys.Named("-", "_"), func(a *app) { a.clock.changeSpeed(-1) }},
		bind(keys.Named("tab"), "1-"+strconv.Itoa(len(render.Views()))+" Tab", "help.views", func(a *app) { a.cycleView(+1) }),
		{keys.Named("shift+tab"), func(a *app) { a.cycleView(-1) }},
		bind(keys.Named("w"), "w", "help.why", (*app).toggleWhy),
		bind(keys.Named("p"), "p", "help.predict", (*app).togglePredict),
		bind(keys.Named("a"), "a", "help.algorithm", (*app).changeAlgorithm),
		bind(keys.Named("A"), "A", "help.naive", (*app).toggleNaive),
		bind(keys.Named("c"), "c", "help.convention", (*app).changeConvention),
		bind(keys.Named("m"), "m", "help.all", (*app).toggleAll),
		bind(keys.Language, "L", "help.language", (*app).changeLanguage),
		bind(keys.Named("e"), "e", "help.edit", func(a *app) { a.show(dialog.Editor(a.scene.Search())) }),
		bind(keys.Named("o"), "o", "help.open", func(a *app) { a.show(dialog.Examples(a.screen())) }),
		bind(keys.Named("]"), "] [", "help.scenes", func(a *app) { a.turnScene(+1) }),
		{keys.Named("["), func(a *app) { a.turnScene(-1) }},
		bind(keys.Named("t"), "t", "help.note", (*app).showNote),
		bind(keys.Named("?"), "? Esc", "help.help", func(a *app) { a.show(dialog.Help(helpPage)) }),
		{keys.Confirm, (*app).goOn},
		{keys.Cancel, (*app).closePanels},
		bind(keys.Quit, "q", "help.quit", func(a *app) { a.quitting = true }),
	}
	for k, view := range render.Views() {
		all = append(all, command{keys.Named(strconv.Itoa(k + 1)), func(a *app) { a.switchView(view) }})
	}
	return all
}
