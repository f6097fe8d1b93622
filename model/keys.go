package model

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/render"
)

func keys(names ...string) key.Binding { return key.NewBinding(key.WithKeys(names...)) }

// The keys that mean the same in the player and its dialogs.
var (
	interrupt = keys("ctrl+c")
	suspend   = keys("ctrl+z")
	cancel    = keys("esc") // never quits: presentation clickers send it
	confirm   = keys("enter", "ctrl+j")
	onwards   = keys("right", "l", "pgdown")
	backwards = keys("left", "h", "pgup")
	down      = keys("down", "j")
	up        = keys("up", "k")
	space     = keys(" ")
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

var (
	quit           = bind(keys("q"), "q", "help.quit", func(a *app) { a.quitting = true })
	changeLanguage = bind(keys("L"), "L", "help.language", (*app).changeLanguage)
)

func commands() []command {
	all := []command{
		bind(space, "Space", "help.play", (*app).togglePlay),
		bind(onwards, "l PgDn", "help.step_on", (*app).stepOn),
		bind(backwards, "h PgUp", "help.step_back", (*app).stepBack),
		bind(down, "j", "help.next_part", (*app).nextPart),
		bind(up, "k", "help.previous_part", (*app).previousPart),
		bind(keys("n"), "n N", "help.matches", (*app).nextMatch),
		{keys("N"), (*app).previousMatch},
		bind(keys("g", "home"), "g G", "help.ends", func(a *app) { a.jumpTo(0) }),
		{keys("G", "end"), func(a *app) { a.jumpTo(theEnd) }},
		bind(keys(":"), ":", "help.go_to", func(a *app) { a.show(&goTo{}) }),
		bind(keys("+", "="), "+ -", "help.speed", func(a *app) { a.clock.changeSpeed(+1) }),
		{keys("-", "_"), func(a *app) { a.clock.changeSpeed(-1) }},
		bind(keys("tab"), "1-5 Tab", "help.views", func(a *app) { a.cycleView(+1) }),
		{keys("shift+tab"), func(a *app) { a.cycleView(-1) }},
		bind(keys("w"), "w", "help.why", (*app).toggleWhy),
		bind(keys("p"), "p", "help.predict", (*app).togglePredict),
		bind(keys("a"), "a", "help.algorithm", (*app).changeAlgorithm),
		bind(keys("c"), "c", "help.convention", (*app).changeConvention),
		bind(keys("m"), "m", "help.all", (*app).toggleAll),
		changeLanguage,
		bind(keys("e"), "e", "help.edit", (*app).edit),
		bind(keys("o"), "o", "help.open", (*app).pickExample),
		bind(keys("]"), "] [", "help.scenes", func(a *app) { a.turnScene(+1) }),
		{keys("["), func(a *app) { a.turnScene(-1) }},
		bind(keys("t"), "t", "help.note", (*app).showNote),
		bind(keys("?", "？"), "? Esc", "help.help", (*app).showHelp),
		{cancel, (*app).closePanels},
		quit,
	}
	for k, view := range render.Views() {
		all = append(all, command{keys(string(rune('1' + k))), func(a *app) { a.switchView(view) }})
	}
	return all
}

// perform does the command, if any, that a key is bound to.
func (a *app) perform(msg tea.KeyMsg, commands []command) (found bool) {
	for _, c := range commands {
		if key.Matches(msg, c.Binding) {
			c.do(a)
			return true
		}
	}
	return false
}

// performAnywhere does the commands that work in any dialog that takes no letters.
func (a *app) performAnywhere(msg tea.KeyMsg) bool {
	return a.perform(msg, []command{quit, changeLanguage})
}

func (a *app) closePanels() {
	a.why, a.predictor = false, nil
	a.resume(a.step())
}
