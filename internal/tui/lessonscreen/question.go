package lessonscreen

import (
	"kmpviz/algo/exercise"
	"kmpviz/internal/lesson"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui/dialog"
)

// findQuestion looks up where the scene asks its question, once the index has got that far.
func (s *Screen) findQuestion() {
	isWanted := s.script.question != exercise.None && s.script.stop == nil
	if !isWanted || !s.player.InOpeningView() || s.player.IsSeeking() {
		return
	}

	// A lesson file has been checked, but a program may have built a scene that can't ask it.
	scene := s.player.Scene()
	if stop, found := lesson.FindStop(s.script.question, s.player.Timeline(), scene.Step, scene.LastStep); found {
		s.script.stop = &stop
	}
}

func (s *Screen) prediction() quiz.Prediction {
	return quiz.Prediction{Decision: s.script.stop.Decision, Pattern: s.player.Scene().Pattern}
}

// awaitsAnswer reports whether the question is still to be answered in the view in front.
func (s *Screen) awaitsAnswer() bool {
	isOpen := s.script.stop != nil && s.script.answer == nil
	return isOpen && s.player.InOpeningView() && !s.player.IsPredicting()
}

// askIfDue opens the question at its step, once no other dialog is open.
func (s *Screen) askIfDue() {
	if !s.awaitsAnswer() || s.player.Dialog() != nil || s.player.Step() != s.script.stop.At {
		return
	}

	if s.script.prompt == nil {
		s.script.prompt = dialog.Ask(s.prediction(), nil)
	}
	s.player.OpenDialog(s.script.prompt)
}

// StopAtQuestion implements [player.Questioner].
func (s *Screen) StopAtQuestion(step int64) int64 {
	if s.awaitsAnswer() && s.player.Step() <= s.script.stop.At {
		return min(step, s.script.stop.At)
	}
	return step
}

// Record implements [player.Questioner].
func (s *Screen) Record(answer dialog.Answer) {
	s.script.answer = &answer
	s.script.prompt = nil

	// The explanation is a new note, which may need a card of its own.
	if s.script.isExplained() {
		s.noteWasShown = false
	}
}

// ShownAnswer implements [player.Questioner].
func (s *Screen) ShownAnswer() *dialog.Answer {
	if s.script.answer == nil || !s.player.InOpeningView() || s.player.Step() != s.script.answerStep() {
		return nil
	}
	return s.script.answer
}

// SearchChanged implements [player.Questioner].
func (s *Screen) SearchChanged() { s.script = script{} }

// ConventionChanged implements [player.Questioner]. The right answer stays, without the learner's.
func (s *Screen) ConventionChanged() {
	if s.script.answer != nil {
		s.script.answer = &dialog.Answer{Prediction: s.script.answer.Prediction}
	}
}
