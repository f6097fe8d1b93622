package lessonscreen

import (
	"kmpviz/algo/exercise"
	"kmpviz/examples"
	"kmpviz/internal/lesson"
	"kmpviz/internal/tui/dialog"
	"kmpviz/render"
)

// A script is how the lesson presents the current scene, and how far its question
// has got. It is dropped if the user changes the search. The zero value is the plain player.
type script struct {
	why         bool
	show        *render.Parts
	question    exercise.Kind
	explanation examples.Prose

	stop   *lesson.Stop       // where the question is asked; nil until the index has reached the scene
	prompt *dialog.Prediction // kept, with what was typed, while another dialog is open
	answer *dialog.Answer     // nil until it is given
}

func scriptOf(scene examples.Scene) script {
	return script{why: scene.Why, show: scene.Show, question: scene.Question, explanation: scene.Explanation}
}

// isExplained reports whether the explanation has taken the note's place.
func (s *script) isExplained() bool { return s.answer != nil && s.explanation != nil }

// answerStep returns the step at which the answer is shown.
func (s *script) answerStep() int64 {
	if s.stop.Slides() {
		return s.stop.At
	}
	return s.stop.Reveal
}
