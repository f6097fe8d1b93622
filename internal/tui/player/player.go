// Package player is the screen that plays a scene: its keys, its clock and its
// predict mode. A lesson and the quiz show their scenes through it too.
package player

import (
	"cmp"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/render"
)

// A Player is a [tui.Screen]. Its methods change its state and start nothing:
// after each message, [Player.Settle] starts whatever that state needs.
type Player struct {
	navigator
	// Why is whether the reason for each step is shown.
	Why bool

	guide     Guide
	predictor *predictor    // nil outside predict mode
	dialog    dialog.Dialog // nil unless one has the keys

	setAside *dialog.Prediction // a question that waits for the open dialog, or nil
	preview  *playback          // of what has been typed in the editor, or nil
	extras   extras

	caption wording // replaces the narration of the scene's first step
	notice  wording // shown at the foot until the next key
}

// A wording is put into words only as it is drawn, since the language may change.
type wording func(screen.Display) string

// New returns a player. It must load a scene before anything else.
func New(settings *tui.Settings) *Player {
	p := &Player{}
	p.navigator = navigator{
		clock:          newClock(),
		settings:       settings,
		stopAtQuestion: func(step int64) int64 { return p.questioner().StopAtQuestion(step) },
		bounds:         func() (first, last int64) { return p.guide.Bounds() },
		report:         p.say,
	}
	return p
}

// Load puts a scene in the player, paused at its first step, with no guide.
func (p *Player) Load(scene examples.Scene) { p.LoadGuided(scene, noGuide{}) }

// LoadGuided is [Player.Load] for a scene that a guide leads the player through.
func (p *Player) LoadGuided(scene examples.Scene, guide Guide) {
	p.playback = newPlayback(scene)
	p.guide = guide
	p.caption = nil
	p.extras.enter(screen.SceneAsks(scene))
	p.Halt()
	p.forgetQuestions()
}

// LoadExample loads a lesson's first scene by itself, with its note as the first sentence.
func (p *Player) LoadExample(lesson examples.Lesson) {
	scene := lesson.Scenes[0]

	p.Load(scene)
	p.caption = func(d screen.Display) string {
		return cmp.Or(scene.Note.In(d.Language), lesson.Note.In(d.Language))
	}
}

// Halt stops play and motion, and takes any notice off the screen.
func (p *Player) Halt() {
	p.clock.pause()
	p.animation.stop()
	p.notice = nil
}

// say shows a message at the foot, until the next key.
func (p *Player) say(id string) {
	p.notice = func(d screen.Display) string { return d.Word(id) }
}

// Update implements [tui.Screen].
func (p *Player) Update(msg tea.Msg) tui.Request {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		p.notice = nil
		return p.takeInput(msg)
	case tui.Click, tui.Wheel:
		return p.takeInput(msg)
	case tui.Suspend:
		p.Halt()
	}
	return nil
}

// takeInput gives a key or the mouse to the open dialog, or else acts on it.
func (p *Player) takeInput(msg tea.Msg) tui.Request {
	// Motion never delays a key.
	p.animation.stop()

	if p.dialog != nil {
		return p.actOn(dialog.Deliver(p.dialog, msg, p.Display()))
	}

	switch msg := msg.(type) {
	case tea.KeyMsg:
		return p.runCommand(msg)
	case tui.Wheel:
		p.jumpTo(p.Step() + int64(msg.By))
	case tui.Click:
		p.click(msg.Target)
	}
	return nil
}

func (p *Player) click(target canvas.Target) {
	switch target.Action {
	case canvas.ShowView:
		p.switchView(render.View(target.Value))
	case canvas.Seek:
		p.jumpTo(target.Value)
	case canvas.CloseUp:
		p.showCloseUp(int(target.Value))
	default:
	}
}

// TakesText implements [tui.Screen].
func (p *Player) TakesText() bool { return dialog.TakesText(p.dialog) }

// Settle implements [tui.Screen].
func (p *Player) Settle() tea.Cmd { return p.schedule() }

// Whereabouts implements [tui.Resumable].
func (p *Player) Whereabouts(d screen.Display) string {
	return d.Say("home.in_player", locale.Args{
		"pattern": d.Quote(p.scene.Pattern.Text),
		"view":    d.Word("view." + p.scene.View.String()),
		"step":    locale.Grouped(p.Step()),
	})
}
