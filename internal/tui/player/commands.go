package player

import (
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/keys"
	"kmpviz/render"
)

// A command is a key and what it does.
type command struct {
	keys key.Binding
	// label is how the help writes the key, and helpID the message that describes it.
	// Both are empty where the command before describes this one too.
	label, helpID string
	run           func()
}

// commands returns them in the order of the help. Those with no run make
// a request, in [Player.runCommand].
func (p *Player) commands() []command {
	viewKeys := "1-" + strconv.Itoa(len(render.Views())) + " Tab"

	// A lesson takes its keys before they get here.
	noLesson := func() { p.say("notice.no_lesson") }

	all := []command{
		{keys.Space, "Space", "help.play", p.TogglePlay},
		{keys.Onwards, "l PgDn", "help.step_on", p.StepOn},
		{keys.Confirm, "", "", p.confirm},
		{keys.Backwards, "h PgUp", "help.step_back", p.stepBack},
		{keys.Down, "j", "help.next_part", p.nextPart},
		{keys.Up, "k", "help.previous_part", p.previousPart},
		{keys.Named("n"), "n N", "help.matches", p.nextMatch},
		{keys.Named("N"), "", "", p.previousMatch},
		{keys.Named("g", "home"), "g G", "help.ends", func() { p.jumpTo(0) }},
		{keys.Named("G", "end"), "", "", func() { p.jumpTo(End) }},
		{keys.Named(":"), ":", "help.go_to", func() { p.OpenDialog(dialog.GoTo(p.Timeline())) }},
		{keys.Named("+", "="), "+ -", "help.speed", func() { p.changeSpeed(+1) }},
		{keys.Named("-", "_"), "", "", func() { p.changeSpeed(-1) }},
		{keys.Tab, viewKeys, "help.views", func() { p.cycleView(+1) }},
		{keys.ShiftTab, "", "", func() { p.cycleView(-1) }},
		{keys.Named("w"), "w", "help.why", p.toggleWhy},
		{keys.Named("d"), "d b", "help.extras", p.toggleCode},
		{keys.Named("b"), "", "", p.toggleCost},
		{keys.Named("D"), "D", "help.code_language", p.nextCodeLanguage},
		{keys.Named("z"), "z", "help.code_room", p.toggleCodeRoom},
		{keys.Named("f"), "f", "help.loop", p.toggleLoop},
		{keys.Named("s"), "s", "help.largest", p.nextLargestShift},
		{keys.Named("p"), "p", "help.predict", p.togglePredict},
		{keys.Named("a"), "a", "help.algorithm", p.changeAlgorithm},
		{keys.Named("A"), "A", "help.naive", p.toggleNaive},
		{keys.Named("c"), "c", "help.convention", p.chooseConvention},
		{keys.Named("m"), "m", "help.all", p.toggleAll},
		{keys.Language, "L", "help.language", nil},
		{keys.Marks, "U", "help.marks", nil},
		{keys.Named("e"), "e", "help.edit", func() { p.OpenDialog(dialog.Editor(p.scene.Search())) }},
		{keys.Named("o"), "o", "help.open", func() { p.OpenDialog(dialog.Examples(p.Display())) }},
		{keys.NextScene, "] [", "help.scenes", noLesson},
		{keys.PreviousScene, "", "", noLesson},
		{keys.Note, "t", "help.note", noLesson},
		{keys.Picture, "S", "help.picture", nil},
		{keys.Help, "?", "help.help", func() { p.OpenDialog(dialog.Help(helpPage(p.commands()))) }},
		{keys.Cancel, "Esc", "help.home", nil},
		{keys.Quit, "q", "help.quit", nil},
	}

	for k, view := range render.Views() {
		all = append(all, command{keys: keys.Named(strconv.Itoa(k + 1)), run: func() { p.switchView(view) }})
	}
	return all
}

// runCommand does whatever a key is bound to.
func (p *Player) runCommand(msg tea.KeyMsg) tui.Request {
	switch {
	case key.Matches(msg, keys.Common):
		return p.settings.PressCommonKey(msg)
	case key.Matches(msg, keys.Picture):
		p.Halt()
		return tui.SavePicture{}
	case key.Matches(msg, keys.Cancel):
		return p.cancel()
	case p.guide.TakeKey(msg):
		return nil
	}

	for _, c := range p.commands() {
		if key.Matches(msg, c.keys) {
			c.run()
			break
		}
	}
	return nil
}
