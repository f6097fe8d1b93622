// Package lessonscreen plays a lesson: each scene in the player, under its title
// and its note, with its question if it has one.
package lessonscreen

import (
	"cmp"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/examples"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/player"
)

// A Screen is a lesson being played. It is a [tui.Screen], and the player's [player.Guide].
type Screen struct {
	settings *tui.Settings
	player   *player.Player
	lesson   examples.Lesson
	at       int // the index of the current scene
	savedAt  int // the scene at which the lesson opened, or was last saved
	script   script

	// A note with no room above the view opens on a card, once. noteWasShown is set
	// from then until it has room again.
	noteWasShown bool
	noteCard     dialog.Dialog
	wrapped      wrappedNotes
}

// New opens a lesson at a scene, counting from 0.
func New(settings *tui.Settings, lesson examples.Lesson, at int) *Screen {
	s := &Screen{settings: settings, player: player.New(settings), lesson: lesson, savedAt: at}
	s.enterScene(at)
	return s
}

// Update implements [tui.Screen]. The player offers each key back through [Screen.TakeKey].
func (s *Screen) Update(msg tea.Msg) tui.Request { return s.player.Update(msg) }

// TakesText implements [tui.Screen].
func (s *Screen) TakesText() bool { return s.player.TakesText() }

// Settle implements [tui.Screen].
func (s *Screen) Settle() tea.Cmd {
	if hasSize := s.player.Display().Width > 0; hasSize {
		s.findQuestion()
		s.keepNoteInSight()
		s.askIfDue()
	}

	s.savePlace()
	return s.player.Settle()
}

// TakeKey implements [player.Guide]. It makes stepping run on from one scene into the next.
func (s *Screen) TakeKey(msg tea.KeyMsg) bool {
	switch {
	case key.Matches(msg, keys.Onwards, keys.Confirm):
		s.stepOn()
	case key.Matches(msg, keys.Backwards):
		return s.stepBack()
	case key.Matches(msg, keys.NextScene):
		s.turnScene(+1)
	case key.Matches(msg, keys.PreviousScene):
		s.turnScene(-1)
	case key.Matches(msg, keys.Note):
		s.showNote()
	default:
		return false
	}
	return true
}

// Bounds implements [player.Guide]. A scene's steps count only in the view that it came with.
func (s *Screen) Bounds() (first, last int64) {
	if !s.player.InOpeningView() {
		return 0, player.End
	}

	scene := s.player.Scene()
	return scene.Step, cmp.Or(scene.LastStep, player.End)
}

func (s *Screen) hasNextScene() bool { return s.at+1 < len(s.lesson.Scenes) }

func (s *Screen) stepOn() {
	if s.player.RevealMore() {
		return
	}

	if s.player.Step() < s.player.LastStep() || !s.hasNextScene() {
		from := s.player.Step()
		s.player.StepOn()
		if s.player.Step() > from {
			s.beginReveals()
		}
		return
	}

	s.enterScene(s.at + 1)
	if !s.player.IsRevealing() {
		s.player.AnimateFrom(s.player.Step() - 1)
	}
}

// beginReveals has a step's argument take a press for each part, unless a question waits on the whole of it.
func (s *Screen) beginReveals() {
	if !s.awaitsAnswer() || s.player.Step() != s.script.stop.At {
		s.player.BeginReveals()
	}
}

// stepBack goes back from an answer to its question, by a reveal, or from a scene's start to
// the scene before. It reports false where an ordinary step back will do.
func (s *Screen) stepBack() bool {
	first, _ := s.Bounds()

	switch {
	case !s.player.IsPredicting() && s.ShownAnswer() != nil:
		s.script.answer = nil
		s.player.SetStep(s.script.stop.At)
	case !s.awaitsAnswer() && s.player.RevealLess():
	case s.player.Step() <= first && s.at > 0:
		s.enterSceneAtItsEnd(s.at - 1)
	default:
		return false
	}
	return true
}

func (s *Screen) turnScene(by int) {
	if k := s.at + by; 0 <= k && k < len(s.lesson.Scenes) {
		s.enterScene(k)
	}
}

func (s *Screen) enterScene(k int) {
	scene := s.lesson.Scenes[k]

	// Reasons that the reader asked for stay on, except on a slide.
	readerAskedWhy := s.player.Why && !s.script.why
	s.player.Why = scene.Why || readerAskedWhy && scene.Show == nil

	s.player.LoadGuided(scene, s)
	s.at = k
	s.script = scriptOf(scene)
	s.noteWasShown = false
	s.findQuestion()
	s.beginReveals()
}

// enterSceneAtItsEnd is the way back through a lesson. The scene's question counts as answered.
func (s *Screen) enterSceneAtItsEnd(k int) {
	s.enterScene(k)
	s.noteWasShown = true

	// In predict mode, the scene's end would give its answers away.
	if s.player.IsPredicting() {
		return
	}

	end := s.player.LastStep()
	if s.script.stop != nil {
		s.script.answer = &dialog.Answer{Prediction: s.prediction()}
		end = max(end, s.script.answerStep())
	}
	s.player.SetStep(end)
	s.player.ShowLastReveal()
}
