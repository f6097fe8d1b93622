package model

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/replay"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/tui/tty"
	"kmpviz/internal/words/notation"
)

// An app is the whole player. Its parts change its state and return nothing:
// after each message, schedule starts whatever that state needs.
type app struct {
	width, height int
	language      language.Tag
	convention    algo.Convention // the user's own, for scenes that name none
	ascii         bool
	palette       canvas.Palette

	*player
	clock     clock
	animation animation
	indexing  bool // whether a slice of indexing is under way
	why       bool
	joiner    keys.Joiner

	lecture   *lecture      // nil unless a lesson is being played
	predictor *predictor    // nil outside predict mode
	exam      dialog.Dialog // nil outside a quiz
	dialog    dialog.Dialog // nil unless one has the keys

	caption  wording // replaces the narration of the scene's first step
	notice   wording // shown at the foot until the next key
	quitting bool
}

// A wording is put into words as it is drawn, since the language may change.
type wording func(screen.Display) string

func newApp(o Options) *app {
	a := &app{convention: o.Convention, ascii: o.ASCII, clock: newClock()}
	a.language, _ = locale.Match(o.Language)
	if len(o.Lesson.Scenes) == 0 {
		o.Lesson, _ = examples.Named(examples.Names()[0])
	}
	a.open(o.Lesson, o.Lecture)
	if o.Quiz != nil {
		set := quiz.Set{Seed: o.Quiz.Seed, Convention: o.Quiz.Convention, Kinds: o.QuizKinds, Count: o.QuizLength}
		a.beginExam(dialog.Exam(set, a.screen()))
	}
	return a
}

func (a *app) screen() screen.Display {
	convention := a.convention
	if a.scene.Convention != nil {
		convention = *a.scene.Convention
	}
	return screen.Display{Notation: notation.New(a.language, a.ascii, convention), Width: a.width, Height: a.height}
}

func (a *app) say(id string) { a.notice = func(s screen.Display) string { return s.Word(id) } }

func (a *app) Init() tea.Cmd { return a.schedule() }

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.resize(msg.Width, msg.Height)
	case tea.KeyMsg:
		if !key.Matches(msg, keys.Suspend) {
			a.pressAll(msg)
		} else if suspend := a.suspend(); suspend != nil {
			return a, suspend
		}
	case tea.MouseMsg:
		a.point(msg)
	case tea.ResumeMsg:
		return a, tea.EnableMouseCellMotion
	case tick:
		a.play(a.clock.stepsDue(msg))
	case frameTick:
		a.animation.advance(msg)
	case missExplained:
		msg.asker.nearMiss.notice = msg.notice
	case indexed:
		a.indexing = false
		a.pursue()
	}
	if a.quitting {
		return a, tea.Quit
	}
	a.keepLessonInStep()
	return a, a.schedule()
}

func (a *app) suspend() tea.Cmd {
	suspend := tty.Suspend()
	if suspend == nil {
		a.say("notice.no_shell")
	}
	a.clock.pause()
	a.animation.stop()
	return suspend
}

func (a *app) resize(width, height int) {
	if width <= 0 || height <= 0 { // a terminal that doesn't know its size
		width, height = 80, 24
	}
	a.width, a.height = width, height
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
	return tea.Batch(index, a.scheduleNearMiss(), a.clock.schedule(), a.animation.schedule())
}
