package model

import (
	"cmp"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
	"kmpviz/internal/replay"
	"kmpviz/internal/screen"
)

// An app is the whole player. Its parts change its state and return nothing:
// after each message, schedule starts whatever that state needs.
type app struct {
	width, height  int
	language       language.Tag
	convention     algo.Convention // the user's own, for scenes that name none
	ascii, noColor bool

	*player
	clock    clock
	indexing bool // whether a slice of indexing is under way
	why      bool

	lecture   *lecture   // nil unless a lesson is being played
	predictor *predictor // nil outside predict mode
	exam      *exam      // nil outside a quiz
	dialog    dialog     // nil unless one has the keys

	caption  func() string // replaces the narration of the scene's first step
	notice   func() string // shown at the foot until the next key
	quitting bool
}

// A dialog takes the keys while it is open.
type dialog interface {
	press(a *app, msg tea.KeyMsg)
	// draw returns the foot of the screen and, if it covers the view, the rest.
	draw(a *app, rows int) (body, foot canvas.Block)
}

func newApp(o Options) *app {
	a := &app{convention: o.Convention, ascii: o.ASCII, noColor: o.NoColor, clock: newClock()}
	a.language, _ = locale.Match(o.Language)
	if len(o.Lesson.Scenes) == 0 {
		o.Lesson, _ = examples.Named(examples.Names()[0])
	}
	a.open(o.Lesson, o.Lecture)
	if o.Quiz != nil {
		a.startQuiz(*o.Quiz)
	}
	return a
}

func (a *app) open(lesson examples.Lesson, asLecture bool) {
	a.lecture, a.exam = nil, nil
	if asLecture {
		a.lecture = &lecture{Lesson: lesson}
		a.enterScene(0)
	} else {
		a.load(lesson.Scenes[0])
		a.caption = func() string { return cmp.Or(lesson.Scenes[0].Note.In(a.language), lesson.Note.In(a.language)) }
	}
	if len(lesson.Notices) > 0 {
		a.notice = func() string {
			var told []string
			for _, notice := range lesson.Notices {
				told = append(told, a.screen().Explain(notice))
			}
			return a.screen().Sentences(told...)
		}
	}
}

func (a *app) load(scene examples.Scene) {
	a.player, a.caption = newPlayer(scene), nil
	a.clock.pause()
	a.predictor.forget()
}

func (a *app) screen() screen.Screen {
	convention := a.convention
	if a.scene.Convention != nil {
		convention = *a.scene.Convention
	}
	return screen.Screen{Notation: notation.New(a.language, a.ascii, convention), Width: a.width, Height: a.height}
}

func (a *app) say(id string) { a.notice = func() string { return a.screen().Word(id) } }

func (a *app) Init() tea.Cmd { return a.schedule() }

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.resize(msg.Width, msg.Height)
	case tea.KeyMsg:
		if key.Matches(msg, suspend) {
			a.clock.pause()
			return a, tea.Suspend
		}
		a.pressAll(msg)
	case tea.MouseMsg:
		a.point(msg)
	case tea.ResumeMsg:
		return a, tea.EnableMouseCellMotion
	case tick:
		a.play(a.clock.stepsDue(msg))
	case indexed:
		a.indexing = false
		a.pursue()
	}
	if a.quitting {
		return a, tea.Quit
	}
	a.skipSpoilers()
	return a, a.schedule()
}

func (a *app) resize(width, height int) {
	if width <= 0 || height <= 0 { // a terminal that doesn't know its size
		width, height = 80, 24
	}
	isFirst := a.width == 0
	if a.width, a.height = width, height; isFirst {
		a.introduceScene()
	}
}

// pressAll splits keys that were typed fast and so arrived as one message.
func (a *app) pressAll(msg tea.KeyMsg) {
	if msg.Type != tea.KeyRunes || msg.Paste {
		a.press(msg)
		return
	}
	for k := 0; k < len(msg.Runes) && !a.quitting; k++ {
		a.press(tea.KeyMsg{Type: tea.KeyRunes, Runes: msg.Runes[k : k+1], Alt: msg.Alt && k == 0})
	}
}

func (a *app) press(msg tea.KeyMsg) {
	a.notice = nil
	switch {
	case key.Matches(msg, interrupt):
		a.quitting = true
	case a.dialog != nil:
		a.dialog.press(a, msg)
	case a.exam != nil && key.Matches(msg, cancel, confirm):
		a.show(a.exam)
	default:
		a.perform(msg, commands())
	}
}

func (a *app) show(d dialog) {
	a.clock.pause()
	a.dialog = d
}

// indexed reports that a slice of indexing is done.
type indexed struct{}

func (a *app) schedule() tea.Cmd {
	var index tea.Cmd
	timeline := a.timeline()
	if _, final := timeline.Last(); !final && !a.indexing {
		a.indexing = true
		index = func() tea.Msg {
			timeline.Index(replay.Slice)
			return indexed{}
		}
	}
	return tea.Batch(index, a.clock.schedule())
}
