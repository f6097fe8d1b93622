package model

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/keys"
	"kmpviz/render"
)

// pressAll splits keys that were typed fast and so arrived as one message.
func (a *app) pressAll(msg tea.KeyMsg) {
	if msg.Type != tea.KeyRunes || msg.Paste {
		a.press(msg)
		return
	}
	for k, typed := range a.joiner.Join(msg.Runes) {
		if !dialog.TakesText(a.dialog) {
			typed = keys.Behind(typed)
		}
		if !a.quitting {
			a.press(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{typed}, Alt: msg.Alt && k == 0})
		}
	}
}

func (a *app) press(msg tea.KeyMsg) {
	a.notice = nil
	a.animation.stop()
	switch {
	case key.Matches(msg, keys.Interrupt):
		a.quitting = true
	case a.dialog != nil:
		a.conclude(a.dialog.Press(msg, a.screen()))
	case a.exam != nil && key.Matches(msg, keys.Cancel, keys.Confirm):
		a.show(a.exam)
	default:
		a.perform(msg)
	}
}

// perform does the command, if any, that a key is bound to.
func (a *app) perform(msg tea.KeyMsg) {
	for _, c := range commands() {
		if key.Matches(msg, c.Binding) {
			c.do(a)
			return
		}
	}
}

func (a *app) point(msg tea.MouseMsg) {
	if msg.Action == tea.MouseActionRelease {
		return
	}
	a.animation.stop()
	switch msg.Button {
	case tea.MouseButtonWheelDown:
		a.turnWheel(+1)
	case tea.MouseButtonWheelUp:
		a.turnWheel(-1)
	case tea.MouseButtonLeft:
		a.click(a.draw().At(msg.X, msg.Y), msg.Action == tea.MouseActionMotion)
	default:
	}
}

func (a *app) turnWheel(by int) {
	if scroller, ok := a.dialog.(dialog.Scroller); ok {
		scroller.Scroll(by)
	} else if a.dialog == nil {
		a.jumpTo(a.step() + int64(by))
	}
}

func (a *app) click(target canvas.Target, dragged bool) {
	switch chooser, isList := a.dialog.(dialog.Chooser); {
	case isList && target.Action == canvas.Choose && !dragged:
		a.conclude(chooser.Choose(int(target.Value)))
	case a.dialog != nil:
	case target.Action == canvas.ShowView:
		a.switchView(render.View(target.Value))
	case target.Action == canvas.Seek:
		a.jumpTo(target.Value)
	}
}

func (a *app) show(d dialog.Dialog) {
	a.clock.pause()
	a.dialog = d
}

// conclude acts on what a dialog has come to.
func (a *app) conclude(result dialog.Result) {
	if _, staysOpen := result.(dialog.PassedOn); result != nil && !staysOpen {
		a.dialog = nil
	}
	switch r := result.(type) {
	case dialog.PassedOn:
		a.perform(r.Key)
	case dialog.Dismissed:
		a.perform(r.Key)
	case dialog.SteppedBack:
		a.stepBack()
	case dialog.ChoseStep:
		a.jumpTo(r.Step)
	case dialog.ChoseLesson:
		a.open(r.Lesson, len(r.Lesson.Scenes) > 1)
	case dialog.ChoseAlgorithm:
		a.useAlgorithm(r.Algorithm)
	case dialog.ChoseRunners:
		a.scene.Runners = r.Runners
		a.reconfigure(render.Compare)
	case dialog.Edited:
		scene := a.scene
		scene.Text, scene.Pattern, scene.Step, scene.LastStep = r.Text, r.Pattern, 0, 0
		a.load(scene)
	case dialog.Predicted:
		a.mark(r)
	case dialog.BeganExam:
		a.beginExam(r.Exam)
	case dialog.AskedWhy:
		a.predictor = nil
		a.load(r.Scene)
	}
}
