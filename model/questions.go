package model

import (
	"kmpviz/internal/dialog"
	"kmpviz/internal/screen"
	"kmpviz/internal/views/slide"
)

// mark acts on an answer. One that was slid to has a picture of its own,
// which stays until the next move; any other goes to the step that shows it.
func (a *app) mark(answer dialog.Predicted) {
	a.predictor.record(a.scene.View, answer)
	if from := a.step(); !answer.Slides() {
		a.resume(answer.Reveal)
		a.animate(from, unhurried)
	}
}

// attempt returns the learner's own shift, while that is on the screen.
func (a *app) attempt(s screen.Screen) *slide.Attempt {
	if question, isOpen := a.dialog.(*dialog.Question); isOpen {
		return question.Attempt()
	}
	if a.predictor != nil && a.predictor.latest != nil {
		return a.predictor.latest.Attempt(s)
	}
	return nil
}
